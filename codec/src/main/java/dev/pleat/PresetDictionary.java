package dev.pleat;

import dev.pleat.internal.lz77.Dictionary;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that matches can refer to from the first byte of the data on, as with {@code Deflater.setDictionary}. Only the
 * last 32 KiB are in reach, so the most useful bytes belong at the end.
 *
 * <p>Immutable and thread-safe. It is indexed once, when first compressed with, so keep it and share it.
 */
public final class PresetDictionary {
    private final byte[] bytes;
    private final Dictionary indexed;

    private PresetDictionary(byte[] bytes) {
        this.bytes = bytes;
        indexed = new Dictionary(bytes);
    }

    /** Returns a dictionary of a copy of the bytes. */
    public static PresetDictionary of(byte[] bytes) {
        return new PresetDictionary(bytes.clone());
    }

    /** Returns a copy of all the bytes. Any zlib takes them as they are. */
    public byte[] bytes() {
        return bytes.clone();
    }

    /** Returns the Adler-32 of all the bytes, by which zlib data names its dictionary. */
    public int id() {
        return indexed.id();
    }

    /** Returns whether the other is a dictionary of the same bytes. */
    @Override
    @SuppressWarnings("exports") // Exporting JSpecify would make every user's build need it.
    public boolean equals(@Nullable Object other) {
        return other instanceof PresetDictionary dictionary && Arrays.equals(bytes, dictionary.bytes);
    }

    @Override
    public int hashCode() {
        return id();
    }

    @Override
    public String toString() {
        return "PresetDictionary[id " + HexFormat.of().toHexDigits(id()) + ", " + bytes.length + " bytes]";
    }

    Dictionary indexed() {
        return indexed;
    }
}
