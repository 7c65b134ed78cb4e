package dev.pleat.internal.strings;

import dev.pleat.internal.stored.ContentReader;
import java.util.ArrayList;
import java.util.List;

/**
 * The prefix codes of the mode {@code SUCCESSOR}, and which of them serves after each byte.
 *
 * <p>Symbol 0 is the end of the value, and byte b is symbol b + 1. The codes are alphabetic: codewords ascend with their
 * symbols. So the lengths alone fix a code, as each codeword starts where the one before it ends.
 */
public final class SuccessorCodes {
    public static final int SYMBOLS = 257;
    public static final int MAX_LENGTH = 16;

    /** The context is the symbol before. That of a value's first byte is the end symbol. */
    public static final int END = 0;

    /** For each context, an index of {@link #lengths}. */
    final int[] codeOfContext;

    final List<byte[]> lengths;

    public SuccessorCodes(int[] codeOfContext, List<byte[]> lengths) {
        this.codeOfContext = codeOfContext;
        this.lengths = lengths;
    }

    static SuccessorCodes read(ContentReader in) {
        int count = in.number(1, SYMBOLS, "its number of codes");
        int[] codeOfContext = new int[SYMBOLS];
        for (int context = 0; context < SYMBOLS; context++) {
            codeOfContext[context] = in.number(0, count - 1, "a context's code");
        }
        List<byte[]> lengths = new ArrayList<>();
        for (int code = 0; code < count; code++) {
            lengths.add(in.bytes(SYMBOLS));
            in.require(isAlphabetic(lengths.get(code)), "a code's lengths");
        }
        return new SuccessorCodes(codeOfContext, lengths);
    }

    public byte[] toFile() {
        ContentWriter out = new ContentWriter();
        out.number(lengths.size());
        for (int code : codeOfContext) {
            out.number(code);
        }
        lengths.forEach(out::bytes);
        return out.toFile(ModelFile.Kind.SUCCESSOR);
    }

    /** Returns each symbol's codeword, with zeros after it up to {@link #MAX_LENGTH} bits. */
    static char[] starts(byte[] lengths) {
        char[] starts = new char[SYMBOLS];
        for (int symbol = 1; symbol < SYMBOLS; symbol++) {
            starts[symbol] = (char) (starts[symbol - 1] + stretch(lengths[symbol - 1]));
        }
        return starts;
    }

    /** How many of the numbers of {@link #MAX_LENGTH} bits begin with a codeword of this length. */
    private static int stretch(int length) {
        return 1 << (MAX_LENGTH - length);
    }

    private static boolean isAlphabetic(byte[] lengths) {
        int start = 0;
        for (byte length : lengths) {
            if (length < 1 || length > MAX_LENGTH || start % stretch(length) != 0) {
                return false;
            }
            start += stretch(length);
        }
        return start == stretch(0);
    }
}
