package dev.pleat.cli.gzip;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.attribute.FileTime;
import org.jspecify.annotations.Nullable;

/** One input on its way to being compressed or decompressed. */
interface Conversion {
    /** Returns the name of the file that the result belongs in. */
    String outputName();

    /** Returns the modification time that the result should have, if any is known. */
    @Nullable
    FileTime outputTime();

    /** Converts all of the input, and leaves {@code sink} open. */
    Sizes writeTo(OutputStream sink) throws IOException;

    /** After {@link #writeTo}, returns whether the input may hold data that the result lacks. */
    default boolean leftDataBehind() {
        return false;
    }
}
