package dev.pleat.internal.framing;

import static dev.pleat.CorruptDataException.Reason.BAD_HEADER;
import static dev.pleat.CorruptDataException.Reason.MISSING_DICTIONARY;
import static dev.pleat.CorruptDataException.Reason.WRONG_FORMAT;

import dev.pleat.internal.decoder.BitReader;
import dev.pleat.internal.encoder.BitWriter;
import dev.pleat.internal.lz77.Dictionary;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The two bytes that open zlib data (RFC 1950), as one big-endian number that is a multiple of 31.
 *
 * <pre>
 * windowBits-8:4  method:4  effort:2  dictionary:1  check:5     then the dictionary's Adler-32, if there is one
 * </pre>
 */
public final class ZlibHeader {
    public static final int MAX_WINDOW_BITS = 15;

    private static final int BYTES = 2;
    private static final int BITS = BYTES * Byte.SIZE;

    private static final int DEFLATE_METHOD = 8;
    private static final int MIN_WINDOW_BITS = 8;
    private static final int HAS_DICTIONARY = 1 << 5;
    private static final int CHECK_DIVISOR = 31;

    private ZlibHeader() {}

    /** As in zlib, an empty dictionary is not named. */
    static int length(Settings settings) {
        return BYTES + (settings.dictionary().length() > 0 ? Integer.BYTES : 0);
    }

    public static int of(int level, int windowBits, boolean hasDictionary) {
        int effort = level < 2 ? 0 : level < 6 ? 1 : level == 6 ? 2 : 3;
        int header = (windowBits - MIN_WINDOW_BITS) << 12 | DEFLATE_METHOD << 8 | effort << 6;
        header |= hasDictionary ? HAS_DICTIONARY : 0;
        return header + CHECK_DIVISOR - header % CHECK_DIVISOR;
    }

    public static boolean hasRightCheck(int header) {
        return header % CHECK_DIVISOR == 0;
    }

    public static boolean namesDeflate(int header) {
        return method(header) == DEFLATE_METHOD;
    }

    public static boolean namesDictionary(int header) {
        return (header & HAS_DICTIONARY) != 0;
    }

    public static int windowBits(int header) {
        return MIN_WINDOW_BITS + (header >>> 12);
    }

    static void write(Settings settings, BitWriter out) {
        boolean hasDictionary = length(settings) > BYTES;
        int header = of(settings.level, settings.windowBits, hasDictionary);
        out.reserve(length(settings));
        out.write(Character.reverseBytes((char) header), BITS);
        if (hasDictionary) {
            out.write(Integer.reverseBytes(settings.dictionary().id()), Integer.SIZE);
        }
    }

    /**
     * Whether the next two bytes are a zlib header. As raw DEFLATE they would open a stored block with a bit set in its
     * padding, which encoders leave clear.
     */
    static boolean isNext(BitReader in) {
        int header = peek(in);
        return hasRightCheck(header) && namesDeflate(header) && windowBits(header) <= MAX_WINDOW_BITS;
    }

    /**
     * Returns the dictionary that the header names, {@link Dictionary#NONE} if it names none, or null if it is not all
     * there yet. Like zlib, this does not hold the data to the window that it names.
     */
    static @Nullable Dictionary read(BitReader in, List<Dictionary> known) {
        if (!in.has(BITS)) {
            return null;
        }
        int header = peek(in);
        if (!hasRightCheck(header)) {
            throw in.corrupt(
                    WRONG_FORMAT,
                    "not in zlib format: it starts with " + HexFormat.of().toHexDigits((char) header));
        }
        if (!isNext(in)) {
            throw in.corrupt(
                    BAD_HEADER,
                    "the zlib header has method " + method(header) + " and a window of " + windowBits(header)
                            + " bits, expected 8 and at most 15");
        }
        if (!namesDictionary(header)) {
            in.skip(BITS);
            return Dictionary.NONE;
        }
        if (!in.has(BITS + Integer.SIZE)) {
            return null;
        }
        in.skip(BITS);
        return readDictionaryId(in, known);
    }

    private static Dictionary readDictionaryId(BitReader in, List<Dictionary> known) {
        int id = Integer.reverseBytes(in.peek(Integer.SIZE));
        for (int i = 0; i < known.size(); i++) {
            if (known.get(i).id() == id) {
                in.skip(Integer.SIZE);
                return known.get(i);
            }
        }
        HexFormat hex = HexFormat.of();
        List<String> given =
                known.stream().map(other -> hex.toHexDigits(other.id())).toList();
        throw in.corrupt(
                MISSING_DICTIONARY,
                "the data needs the preset dictionary with id " + hex.toHexDigits(id)
                        + (given.isEmpty() ? "" : ", not " + String.join(" or ", given)));
    }

    private static int peek(BitReader in) {
        return Character.reverseBytes((char) in.peek(BITS));
    }

    private static int method(int header) {
        return header >>> 8 & 0xF;
    }
}
