package dev.pleat.jpa;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.dictionaries.StringTrainer;
import dev.pleat.strings.ModelRegistry;
import dev.pleat.strings.StringCodec;
import dev.pleat.strings.StringMode;
import java.util.Collections;

/** A model before and after retraining. */
final class Models {
    static final StringCodec OLD = trained("Bern");
    static final StringCodec NEW = trained("Street 1234567890");
    static final ModelRegistry BOTH = ModelRegistry.of(1, OLD).with(2, NEW);

    private Models() {}

    private static StringCodec trained(String sample) {
        return StringTrainer.train(StringMode.SUCCESSOR, Collections.nCopies(50, sample.getBytes(UTF_8)));
    }
}
