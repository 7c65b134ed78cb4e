package dev.pleat.cli.flags;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ByteSizeTest {
    private final FlagParser parser = new FlagParser("pleat test", "", "");

    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "020000, 20000",
        "16k, 16384",
        "16KB, 16384",
        "100M, 104857600",
        "5GiB, 5368709120",
        "2t, 2199023255552",
        "8589934591G, 9223372035781033984",
        "8589934592G, 9223372036854775807",
        "99999999999999999999, 9223372036854775807"
    })
    void unitsArePowersOf1024AndNothingOverflows(String text, long bytes) throws UsageException {
        assertEquals(bytes, ByteSize.parse("--size", text, parser));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "K", "-1", "1.5M", "1 K", "1X", "1Ki", "0x10", "１"})
    void anythingElseIsRefusedWithExamples(String text) {
        assertEquals(
                "--size takes a number of bytes, as in 20000, 16K or 100M, not '" + text + "'",
                assertThrows(UsageException.class, () -> ByteSize.parse("--size", text, parser))
                        .getMessage());
    }
}
