package dev.pleat.strings;

import dev.pleat.BufferTooSmallException;
import dev.pleat.CorruptDataException;
import dev.pleat.OutputLimitException;
import dev.pleat.internal.Ranges;
import dev.pleat.internal.strings.Coder;
import dev.pleat.internal.strings.ModelFile;
import dev.pleat.internal.strings.Utf8;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Compresses short values, each on its own and with no header, by means of a model. Trainers and ready models are in
 * the module {@code dev.pleat.dictionaries}.
 *
 * <p>Any bytes can be compressed with any model. With one model, equal values give equal codes in every release, and
 * the empty value gives the empty code. A code has no checksum: <b>with the wrong model it may give wrong text</b>.
 *
 * <p>Immutable and thread-safe. The methods that take a destination allocate nothing after a thread's first call.
 */
public final class StringCodec {
    /** The size of the largest model file. */
    public static final int MAX_MODEL_BYTES = ModelFile.MAX_BYTES;

    private static final int FIRST_ROOM = 64;
    private static final int USUAL_MAX_RATIO = 8;

    private final byte[] file;
    private final StringMode mode;
    private final Coder coder;

    private StringCodec(byte[] file) {
        ModelFile model = ModelFile.parse(file);
        this.file = file;
        mode = model.mode();
        coder = model.newCoder();
    }

    /**
     * Loads what {@link #toBytes} gave, in this release or an earlier one.
     *
     * @throws CorruptDataException if it is no model, is damaged, or comes from a later version of the format
     */
    public static StringCodec fromBytes(byte[] model) {
        ModelFile.checkLength(model.length);
        return new StringCodec(model.clone());
    }

    /** Returns the model's file. Keep it for as long as you keep any of its codes. */
    public byte[] toBytes() {
        return file.clone();
    }

    /** Returns how this model compresses. */
    public StringMode mode() {
        return mode;
    }

    /** Returns 16 hex digits that stand for the model's content, the same in every release. */
    public String id() {
        return ModelFile.idOf(file);
    }

    /**
     * Returns the most bytes that a value of this length can become.
     *
     * @throws IllegalArgumentException if the length is negative, or the result would not fit an int
     */
    public int maxCompressedLength(int length) {
        return maxCompressedLength(length, 1);
    }

    /**
     * Returns the most bytes that a column of {@code count} values can become, given their lengths' sum.
     *
     * @throws IllegalArgumentException if a number is negative, or the result would not fit an int
     */
    public int maxCompressedLength(int totalLength, int count) {
        long bound = coder.maxLength(totalLength, count);
        if (totalLength < 0 || count < 0 || bound > Integer.MAX_VALUE) {
            throw new IllegalArgumentException(
                    "no buffer is sure to hold " + totalLength + " bytes in " + count + " values compressed");
        }
        return (int) bound;
    }

    /**
     * Returns the code of the value's UTF-8.
     *
     * @throws IllegalArgumentException if the value has an unpaired surrogate
     */
    public byte[] compress(String value) {
        return compress(Utf8.encode(value));
    }

    /**
     * Returns the value's code.
     *
     * @throws BufferTooSmallException if the code is too long for an array
     */
    public byte[] compress(byte[] value) {
        byte[] code = new byte[(int) Math.min(coder.maxLength(value.length, 1), Ranges.MAX_ARRAY_LENGTH)];
        return Arrays.copyOf(code, compress(value, 0, value.length, code, 0, code.length));
    }

    /**
     * Returns the code's value as text.
     *
     * @throws CorruptDataException if this is no code of this model, or its value is not UTF-8
     */
    public String decompressString(byte[] code) {
        return Utf8.decode(decompress(code));
    }

    /**
     * Returns the code's value. It can be about 1,400 times as long: for codes that you do not trust, give a destination.
     *
     * @throws CorruptDataException if this is no code of this model
     * @throws OutputLimitException if the value is too long for an array
     */
    public byte[] decompress(byte[] code) {
        for (long room = FIRST_ROOM + Math.min((long) USUAL_MAX_RATIO * code.length, 1 << 20); ; room *= 4) {
            byte[] value = new byte[(int) Math.min(room, Ranges.MAX_ARRAY_LENGTH)];
            int end = coder.decode(code, 0, code.length, value, 0, value.length);
            if (end != Coder.NO_ROOM) {
                return Arrays.copyOf(value, end);
            }
            if (value.length == Ranges.MAX_ARRAY_LENGTH) {
                throw new OutputLimitException("the value is too long for an array", value.length);
            }
        }
    }

    /**
     * Compresses one range into another, and returns the code's length. A destination of the exact size is enough. The
     * rest of its range may be used as scratch; nothing outside the range changes.
     *
     * @throws BufferTooSmallException if the code does not fit
     * @throws IndexOutOfBoundsException if a range is not inside its array
     * @throws IllegalArgumentException if the ranges overlap
     */
    public int compress(byte[] src, int srcOffset, int srcLength, byte[] dst, int dstOffset, int dstLength) {
        Ranges.check(src, srcOffset, srcLength, dst, dstOffset, dstLength);
        int end = coder.encode(src, srcOffset, srcOffset + srcLength, dst, dstOffset, dstOffset + dstLength);
        return fitted(end, "the code does", dstLength) - dstOffset;
    }

    /**
     * Decompresses one range into another, and returns the value's length. A destination of the exact size is enough.
     * The rest of its range may be used as scratch; nothing outside the range changes.
     *
     * @throws CorruptDataException if this is no code of this model
     * @throws BufferTooSmallException if the value does not fit
     * @throws IndexOutOfBoundsException if a range is not inside its array
     * @throws IllegalArgumentException if the ranges overlap
     */
    public int decompress(byte[] src, int srcOffset, int srcLength, byte[] dst, int dstOffset, int dstLength) {
        Ranges.check(src, srcOffset, srcLength, dst, dstOffset, dstLength);
        int end = coder.decode(src, srcOffset, srcOffset + srcLength, dst, dstOffset, dstOffset + dstLength);
        return fitted(end, "the value does", dstLength) - dstOffset;
    }

    /**
     * Compresses a column laid out as in Apache Arrow: value i is {@code values[valueOffsets[i]..valueOffsets[i + 1])}.
     * The codes are laid out likewise from the start of {@code codes}, all of which may be used as scratch.
     *
     * @param codeOffsets receives {@code count + 1} offsets
     * @return the length of all codes
     * @throws BufferTooSmallException if the codes do not fit
     * @throws IndexOutOfBoundsException if there are too few offsets, or they descend or leave their array
     * @throws IllegalArgumentException if one array is given twice
     */
    public int compressColumn(byte[] values, int[] valueOffsets, int count, byte[] codes, int[] codeOffsets) {
        checkColumn(values, valueOffsets, count, codes, codeOffsets);
        int end = 0;
        codeOffsets[0] = 0;
        for (int i = 0; i < count; i++) {
            end = coder.encode(values, valueOffsets[i], valueOffsets[i + 1], codes, end, codes.length);
            codeOffsets[i + 1] = fitted(end, "the codes do", codes.length);
        }
        return end;
    }

    /**
     * Reverses {@link #compressColumn}, and returns the length of all values.
     *
     * @throws CorruptDataException if one is no code of this model; the offset is an index of {@code codes}
     * @throws BufferTooSmallException if the values do not fit
     * @throws IndexOutOfBoundsException if there are too few offsets, or they descend or leave their array
     * @throws IllegalArgumentException if one array is given twice
     */
    public int decompressColumn(byte[] codes, int[] codeOffsets, int count, byte[] values, int[] valueOffsets) {
        checkColumn(codes, codeOffsets, count, values, valueOffsets);
        valueOffsets[0] = 0;
        for (int i = 0; (i = coder.decodeRows(codes, codeOffsets, i, count, values, valueOffsets)) < count; i++) {
            try {
                int end =
                        coder.decode(codes, codeOffsets[i], codeOffsets[i + 1], values, valueOffsets[i], values.length);
                valueOffsets[i + 1] = fitted(end, "the values do", values.length);
            } catch (CorruptDataException e) {
                throw new CorruptDataException(
                        e.reason(), "row " + i + " holds no code of this model", codeOffsets[i] + e.offset());
            }
        }
        return valueOffsets[count];
    }

    /**
     * Returns the range of the codes whose values start with this text, for {@code LIKE 'abc%'}.
     *
     * @throws IllegalStateException if the mode is not {@link StringMode#SUCCESSOR}
     * @throws IllegalArgumentException if the prefix has an unpaired surrogate
     */
    public CodeRange prefixRange(String prefix) {
        return prefixRange(Utf8.encode(prefix));
    }

    /**
     * Returns the range of the codes whose values start with these bytes.
     *
     * @throws IllegalStateException if the mode is not {@link StringMode#SUCCESSOR}
     */
    public CodeRange prefixRange(byte[] prefix) {
        if (mode != StringMode.SUCCESSOR) {
            throw new IllegalStateException("codes keep their values' order in the mode SUCCESSOR, not " + mode);
        }
        int length = prefix.length;
        while (length > 0 && prefix[length - 1] == (byte) 0xFF) {
            length--;
        }
        if (length == 0) {
            return new CodeRange(compress(prefix), null);
        }
        byte[] firstAfter = Arrays.copyOf(prefix, length);
        firstAfter[length - 1]++;
        return new CodeRange(compress(prefix), compress(firstAfter));
    }

    /** Returns whether the other is a codec with the same {@link #id}. */
    @Override
    @SuppressWarnings("exports") // Exporting JSpecify would make every user's build need it.
    public boolean equals(@Nullable Object other) {
        return other instanceof StringCodec codec && id().equals(codec.id());
    }

    @Override
    public int hashCode() {
        return id().hashCode();
    }

    @Override
    public String toString() {
        return "StringCodec[" + mode + ", " + id() + "]";
    }

    private static int fitted(int end, String subject, int room) {
        if (end == Coder.NO_ROOM) {
            throw new BufferTooSmallException(subject + " not fit in " + room + " bytes");
        }
        return end;
    }

    private static void checkColumn(byte[] src, int[] srcOffsets, int count, byte[] dst, int[] dstOffsets) {
        Objects.checkIndex(count, srcOffsets.length);
        Objects.checkIndex(count, dstOffsets.length);
        if ((src == dst && src.length > 0) || srcOffsets == dstOffsets) {
            throw new IllegalArgumentException("the source and the destination are the same array");
        }
        for (int i = 0; i < count; i++) {
            Objects.checkFromToIndex(srcOffsets[i], srcOffsets[i + 1], src.length);
        }
    }
}
