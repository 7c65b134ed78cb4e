package dev.pleat.cli.io;

import dev.pleat.CorruptDataException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.function.Function;

/** Reads files that are needed whole, such as models, and never more of one than its limit. */
public final class SmallFiles {
    private SmallFiles() {}

    /** Returns what the parser makes of a file, which is {@code what} to the user. Failures are {@link FileFailure}s. */
    public static <T> T load(String name, String what, int limit, Function<byte[], T> parser, Environment environment) {
        try (InputStream file = Files.newInputStream(environment.path(name))) {
            return parser.apply(read(file, what, limit));
        } catch (IOException e) {
            throw new FileFailure(name, e);
        } catch (CorruptDataException e) {
            throw new FileFailure(name, String.valueOf(e.getMessage()));
        }
    }

    /** Returns the rest of a stream. */
    public static byte[] read(InputStream in, String what, int limit) throws IOException {
        byte[] bytes = in.readNBytes(limit + 1);
        if (bytes.length > limit) {
            throw new IOException(what + " may have " + (limit >> 20) + " MiB at most");
        }
        return bytes;
    }
}
