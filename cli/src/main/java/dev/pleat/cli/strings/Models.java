package dev.pleat.cli.strings;

import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.FileFailure;
import dev.pleat.cli.io.SmallFiles;
import dev.pleat.dictionaries.BuiltIn;
import dev.pleat.strings.StringCodec;
import java.nio.file.NoSuchFileException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the model that {@code --model} names. */
final class Models {
    static final String DEFAULT = "general";

    private static final String SHIPPED = "general, worldwide, english-codebook or english-successor";

    static final String HELP = "a model's file, or " + SHIPPED + "; " + DEFAULT + " by default";

    private Models() {}

    /** A shipped model's name wins over a file's, so that it means the same in every folder. */
    static StringCodec load(@Nullable String given, Environment environment) {
        String name = given == null ? DEFAULT : given;
        return shipped(name).orElseGet(() -> read(name, environment));
    }

    static Optional<StringCodec> shipped(String name) {
        return switch (name) {
            case DEFAULT -> Optional.of(BuiltIn.general());
            case "worldwide" -> Optional.of(BuiltIn.worldwide());
            case "english-codebook" -> Optional.of(BuiltIn.englishCodebook());
            case "english-successor" -> Optional.of(BuiltIn.englishSuccessor());
            default -> Optional.empty();
        };
    }

    private static StringCodec read(String name, Environment environment) {
        try {
            return SmallFiles.load(name, "a model", StringCodec.MAX_MODEL_BYTES, StringCodec::fromBytes, environment);
        } catch (FileFailure e) {
            throw e.failure() instanceof NoSuchFileException
                    ? new FileFailure(name, "No such file or directory; --model takes a file, or " + SHIPPED)
                    : e;
        }
    }
}
