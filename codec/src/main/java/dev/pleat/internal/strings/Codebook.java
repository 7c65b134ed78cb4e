package dev.pleat.internal.strings;

import dev.pleat.internal.stored.ContentReader;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The symbols of the mode {@code CODEBOOK}, which are strings of bytes. With s short symbols, a code's first byte says:
 *
 * <pre>
 * below s     that short symbol
 * s           the byte that follows, as it is
 * s+1 to 254  a page of 256 long symbols, of which the byte that follows picks one
 * </pre>
 *
 * <p>A symbol's index counts through these in order.
 */
public final class Codebook {
    public static final int MAX_SYMBOL_LENGTH = 32;
    public static final int PAGE_SIZE = 256;

    /** The first bytes that are left for short symbols and pages. */
    public static final int FREE_BYTES = 254;

    private static final List<byte[]> SINGLE_BYTES = IntStream.range(0, PAGE_SIZE)
            .mapToObj(value -> new byte[] {(byte) value})
            .toList();

    private final List<byte[]> symbols;
    private final int shortCount;

    /** No symbol may come twice, and long ones need two bytes or more. The file has them sorted, whatever their order here. */
    public Codebook(List<byte[]> shortSymbols, List<byte[]> longSymbols) {
        shortCount = shortSymbols.size();
        symbols = new ArrayList<>(shortCount + PAGE_SIZE + longSymbols.size());
        symbols.addAll(shortSymbols);
        symbols.addAll(SINGLE_BYTES);
        symbols.addAll(longSymbols);
    }

    static Codebook read(ContentReader in) {
        List<byte[]> shortSymbols = readSorted(in, FREE_BYTES, 1);
        return new Codebook(shortSymbols, readSorted(in, (FREE_BYTES - shortSymbols.size()) * PAGE_SIZE, 2));
    }

    public byte[] toFile() {
        ContentWriter out = new ContentWriter();
        writeSorted(symbols.subList(0, shortCount), out);
        writeSorted(symbols.subList(shortCount + PAGE_SIZE, size()), out);
        return out.toFile(ModelFile.Kind.CODEBOOK);
    }

    public int size() {
        return symbols.size();
    }

    public int shortCount() {
        return shortCount;
    }

    public byte[] symbol(int index) {
        return symbols.get(index);
    }

    /** Each symbol is the start of the one before it and a tail. Like fields stand together, which suits DEFLATE. */
    private static void writeSorted(List<byte[]> symbols, ContentWriter out) {
        List<byte[]> sorted =
                Arrays.stream(StringOrder.of(symbols)).mapToObj(symbols::get).toList();
        byte[] sharedLengths = new byte[sorted.size()];
        byte[] tailLengths = new byte[sorted.size()];
        ByteArrayOutputStream tails = new ByteArrayOutputStream();
        for (int i = 0; i < sorted.size(); i++) {
            byte[] symbol = sorted.get(i);
            int shared = i == 0 ? 0 : Arrays.mismatch(sorted.get(i - 1), symbol);
            sharedLengths[i] = (byte) shared;
            tailLengths[i] = (byte) (symbol.length - shared);
            tails.write(symbol, shared, symbol.length - shared);
        }
        out.number(sorted.size());
        out.bytes(sharedLengths);
        out.bytes(tailLengths);
        out.bytes(tails.toByteArray());
    }

    private static List<byte[]> readSorted(ContentReader in, int maxCount, int minLength) {
        int count = in.number(0, maxCount, "its number of symbols");
        byte[] sharedLengths = in.bytes(count);
        byte[] tailLengths = in.bytes(count);
        List<byte[]> sorted = new ArrayList<>();
        byte[] previous = {};
        for (int i = 0; i < count; i++) {
            int shared = Byte.toUnsignedInt(sharedLengths[i]);
            byte[] tail = in.bytes(Byte.toUnsignedInt(tailLengths[i]));
            int length = shared + tail.length;
            in.require(shared <= previous.length && length >= minLength && length <= MAX_SYMBOL_LENGTH, "a symbol");
            byte[] symbol = Arrays.copyOf(previous, length);
            System.arraycopy(tail, 0, symbol, shared, tail.length);
            in.require(Arrays.compareUnsigned(previous, symbol) < 0, "the order of its symbols");
            sorted.add(symbol);
            previous = symbol;
        }
        return sorted;
    }
}
