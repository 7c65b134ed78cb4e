package dev.pleat.trie.packed;

import dev.pleat.Deflate;
import dev.pleat.internal.stored.ContentReader;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * The codes of one trie: the phrases in which its labels and suffixes are spelled, and the lengths that keys share.
 *
 * @param phrases in order, each with a byte in each character, and {@link #END} last if it ends a text
 */
record Phrases(List<String> phrases, PrefixCode phraseCode, PrefixCode sharedCode) {
    static final char END = 256;
    static final int MAX_LENGTH = 63;
    static final int MAX_COUNT = 1 << 14;

    /** A shared length this large, or larger, is sent as this symbol and {@link #LONG_SHARE_BITS} more bits. */
    static final int LONG_SHARE = 255;

    static final int LONG_SHARE_BITS = 24;

    private static final int ENDS = 0x80;
    private static final int MAX_CONTENT = Integer.BYTES + MAX_COUNT * (3 + MAX_LENGTH) + LONG_SHARE + 1;

    static boolean ends(String phrase) {
        return phrase.charAt(phrase.length() - 1) == END;
    }

    static String withoutEnd(String phrase) {
        return ends(phrase) ? phrase.substring(0, phrase.length() - 1) : phrase;
    }

    static Phrases read(byte[] packed) {
        ContentReader in =
                new ContentReader(TrieFile.KIND, ByteBuffer.wrap(TrieFile.ENVELOPE.inflate(packed, MAX_CONTENT)));
        int count = in.number(2, MAX_COUNT, "its number of phrases");
        byte[] kept = in.bytes(count);
        byte[] added = in.bytes(count);
        List<String> phrases = new ArrayList<>(count);
        StringBuilder phrase = new StringBuilder();
        for (int i = 0; i < count; i++) {
            in.require(kept[i] >= 0 && kept[i] <= phrase.length(), "a phrase");
            phrase.setLength(kept[i]);
            for (byte next : in.bytes(added[i] & (ENDS - 1))) {
                phrase.append((char) Byte.toUnsignedInt(next));
            }
            phrases.add((added[i] & ENDS) == 0 ? phrase.toString() : phrase.toString() + END);
            in.require(!phrases.get(i).isEmpty() && phrase.length() <= MAX_LENGTH, "a phrase");
        }
        Phrases read = new Phrases(phrases, PrefixCode.read(in, count), PrefixCode.read(in, LONG_SHARE + 1));
        in.requireEnd();
        return read;
    }

    byte[] toBytes() {
        BitSink out = new BitSink();
        BitSink added = new BitSink();
        BitSink text = new BitSink();
        out.number(phrases.size());
        String previous = "";
        for (String phrase : phrases) {
            String bytes = withoutEnd(phrase);
            int kept = 0;
            while (kept < Math.min(bytes.length(), previous.length()) && bytes.charAt(kept) == previous.charAt(kept)) {
                kept++;
            }
            out.bits(kept, Byte.SIZE);
            added.bits((bytes.length() - kept) | (ends(phrase) ? ENDS : 0), Byte.SIZE);
            bytes.substring(kept).chars().forEach(next -> text.bits(next, Byte.SIZE));
            previous = bytes;
        }
        out.bytes(added.toBuffer());
        out.bytes(text.toBuffer());
        phraseCode.writeLengths(out);
        sharedCode.writeLengths(out);
        return Deflate.raw().level(9).compress(BitSink.toArray(out.toBuffer()));
    }
}
