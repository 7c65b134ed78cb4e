package dev.pleat.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Positive;

class Log2Test {
    @Property(seed = "2", tries = 5000)
    void agreesWithTheJdkToWithinTwoUnits(@ForAll @Positive int n) {
        assertEquals(Math.log(n) / Math.log(2) * Log2.ONE, Log2.of(n), 2.0);
    }
}
