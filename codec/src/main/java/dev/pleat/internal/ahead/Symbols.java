package dev.pleat.internal.ahead;

import static dev.pleat.internal.Alphabet.MAX_DISTANCE;
import static dev.pleat.internal.decoder.WideDecoder.FIRST_UNKNOWN;

import dev.pleat.internal.Words;
import dev.pleat.internal.decoder.WideDecoder;

/** Turns a {@link WideDecoder}'s symbols into bytes, once the history is known. Positions count bytes of the array. */
final class Symbols {
    /** The byte for each symbol. It has a place for every char, so that no index needs a check. */
    private final byte[] table = new byte[1 << Character.SIZE];

    Symbols() {
        for (int value = 0; value < FIRST_UNKNOWN; value++) {
            table[value] = (byte) value;
        }
    }

    /** Returns the position after the last symbol in a range that is not a plain byte, or {@code otherwise}. */
    static int afterLastUnknown(byte[] symbols, int from, int to, int otherwise) {
        for (int end = to; end > from; end -= Character.BYTES) {
            if (symbols[end - 1] != 0) {
                return end;
            }
        }
        return otherwise;
    }

    /** Whether no symbol stands for a byte from before a history of this length. Such a symbol shows early, or never. */
    static boolean fitHistory(byte[] symbols, int end, int historyLength) {
        int firstReal = FIRST_UNKNOWN + MAX_DISTANCE - historyLength;
        int stop = historyLength == MAX_DISTANCE ? 0 : Math.min(end, 2 * WideDecoder.START);
        for (int at = WideDecoder.START; at < stop; at += Character.BYTES) {
            int symbol = Words.getChar(symbols, at);
            if (symbol >= FIRST_UNKNOWN && symbol < firstReal) {
                return false;
            }
        }
        return true;
    }

    void setHistory(byte[] history) {
        System.arraycopy(history, 0, table, FIRST_UNKNOWN + MAX_DISTANCE - history.length, history.length);
    }

    /** Writes the bytes of the symbols in a range to another place. */
    void narrow(byte[] symbols, int from, int to, byte[] target, int offset) {
        for (int i = 0; i < (to - from) / Character.BYTES; i++) {
            target[offset + i] = table[Words.getChar(symbols, from + Character.BYTES * i)];
        }
    }

    /** Replaces all decoded symbols. With one array and a constant start, this compiles to a much tighter loop. */
    void narrowInPlace(byte[] symbols, int end) {
        byte[] values = table;
        int count = (end - WideDecoder.START) / Character.BYTES;
        for (int i = 0; i < count; i++) {
            int symbol = Words.getChar(symbols, WideDecoder.START + Character.BYTES * i);
            symbols[WideDecoder.START + i] = values[symbol & (values.length - 1)];
        }
    }
}
