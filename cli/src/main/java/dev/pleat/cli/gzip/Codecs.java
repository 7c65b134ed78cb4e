package dev.pleat.cli.gzip;

import dev.pleat.Deflate;
import dev.pleat.PresetDictionary;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.FileFailure;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/** The library's configuration that the flags ask for. */
final class Codecs {
    private static final int MAX_DICTIONARY_BYTES = 16 << 20;

    private final GzipOptions options;
    private final @Nullable PresetDictionary dictionary;

    Codecs(GzipOptions options, Environment environment) {
        this.options = options;
        dictionary = options.dictionaryFile == null ? null : read(options.dictionaryFile, environment);
    }

    Deflate of(Format format) {
        Deflate codec = format.codec().level(options.level);
        return dictionary == null || format == Format.GZIP ? codec : codec.dictionary(dictionary);
    }

    private static PresetDictionary read(String name, Environment environment) {
        try (InputStream file = Files.newInputStream(environment.path(name))) {
            byte[] bytes = file.readNBytes(MAX_DICTIONARY_BYTES + 1);
            if (bytes.length > MAX_DICTIONARY_BYTES) {
                throw new FileFailure(name, "a dictionary may have 16 MiB, and only its last 32 KiB are used");
            }
            return PresetDictionary.of(bytes);
        } catch (IOException e) {
            throw new FileFailure(name, e);
        }
    }
}
