package dev.pleat.trie.packed;

import dev.pleat.CorruptDataException;
import dev.pleat.internal.stored.ContentReader;
import dev.pleat.internal.stored.Envelope;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A checked file.
 *
 * @param spellings how the keys of a case-blind trie were written, if any differs from its stored form
 * @param order each key's place in the order of insertion, if that is kept
 * @param lists the values, if there are any
 */
public record TrieFile(
        ByteBuffer bytes,
        Traits traits,
        PackedKeys keys,
        @Nullable ValueLists spellings,
        @Nullable Numbers order,
        @Nullable ValueLists lists) {
    static final String KIND = "trie";
    static final Envelope ENVELOPE = new Envelope(KIND, "PTR", 1);

    /** Only a trie with traits is written so, which lets earlier releases open all others. */
    private static final Envelope WITH_TRAITS = new Envelope(KIND, "PTR", 2);

    /** What an array and a memory map can both hold. */
    static final int MAX_BYTES = Integer.MAX_VALUE - 16;

    static final int MAGIC_BYTES = Envelope.VERSION_AT;

    static boolean isMagic(byte[] start) {
        return ByteBuffer.wrap(start).equals(ENVELOPE.start(0).slice(0, MAGIC_BYTES));
    }

    public static TrieFile read(ByteBuffer bytes) {
        boolean hasTraits =
                bytes.limit() > Envelope.VERSION_AT && bytes.get(Envelope.VERSION_AT) == WITH_TRAITS.version();
        ContentReader in = (hasTraits ? WITH_TRAITS : ENVELOPE).open(bytes);
        Traits traits = hasTraits ? readTraits(in) : Traits.NONE;
        PackedKeys keys = new PackedKeys(in);
        ValueLists spellings = traits.hasSpellings() ? new ValueLists(in, keys.size()) : null;
        Numbers order = traits.hasOrder() ? new Numbers(in, keys.size(), keys.size()) : null;
        ValueLists lists = in.remaining() == 0 ? null : new ValueLists(in, keys.size());
        in.requireEnd();
        return new TrieFile(bytes, traits, keys, spellings, order, lists);
    }

    private static Traits readTraits(ContentReader in) {
        int bits = in.number(Integer.MIN_VALUE, Integer.MAX_VALUE, "its options");
        if ((bits & ~Traits.ALL_BITS) != 0) {
            throw WITH_TRAITS.tooNew("an unknown option");
        }
        Traits traits = Traits.of(bits);
        in.require(traits.isCaseBlind() || !traits.hasSpellings(), "its options");
        return traits;
    }

    static void checkLength(long length) {
        if (length > MAX_BYTES) {
            throw new CorruptDataException(
                    CorruptDataException.Reason.WRONG_FORMAT, "not a trie: none is over " + MAX_BYTES + " bytes", 0);
        }
    }

    static void requireRoom(long bytes) {
        if (bytes > MAX_BYTES) {
            throw new IllegalArgumentException("a trie has at most " + MAX_BYTES + " bytes; split the keys");
        }
    }

    static byte[] join(Traits traits, List<ByteBuffer> pieces) {
        boolean hasTraits = traits.bits() != 0;
        Envelope envelope = hasTraits ? WITH_TRAITS : ENVELOPE;
        long length = pieces.stream().mapToLong(ByteBuffer::remaining).sum() + (hasTraits ? Integer.BYTES : 0);
        requireRoom(length + Envelope.OVERHEAD);
        ByteBuffer file = envelope.start((int) length);
        if (hasTraits) {
            file.putInt(traits.bits());
        }
        pieces.forEach(file::put);
        return envelope.seal(file);
    }

    /** Returns the size of each part. */
    public Map<String, Integer> parts() {
        Map<String, Integer> parts = new LinkedHashMap<>();
        addParts("key", keys, parts);
        if (spellings != null) {
            PackedKeys set = spellings.values();
            parts.put("key spellings", set.codeBytes + set.tree.limit() + spellings.listBytes());
        }
        if (order != null) {
            parts.put("key order", order.byteCount());
        }
        if (lists != null) {
            addParts("value", lists.values(), parts);
            parts.put("value lists", lists.listBytes());
        }
        parts.put(
                "headers",
                bytes.limit() - parts.values().stream().mapToInt(part -> part).sum());
        return Collections.unmodifiableMap(parts);
    }

    private static void addParts(String role, PackedKeys set, Map<String, Integer> parts) {
        parts.put(role + " phrases", set.codeBytes);
        parts.put(role + " branches", set.branchBytes);
        parts.put(role + " text", set.tree.limit() - set.branchBytes);
    }
}
