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

/** A checked file: the keys, and after them the values if there are any. */
public record TrieFile(
        ByteBuffer bytes, PackedKeys keys, @Nullable ValueLists lists) {
    static final String KIND = "trie";
    static final Envelope ENVELOPE = new Envelope(KIND, "PTR", 1);

    /** What an array and a memory map can both hold. */
    static final int MAX_BYTES = Integer.MAX_VALUE - 16;

    static final int MAGIC_BYTES = Envelope.VERSION_AT;

    static boolean isMagic(byte[] start) {
        return ByteBuffer.wrap(start).equals(ENVELOPE.start(0).slice(0, MAGIC_BYTES));
    }

    public static TrieFile read(ByteBuffer bytes) {
        ContentReader in = ENVELOPE.open(bytes);
        PackedKeys keys = new PackedKeys(in);
        ValueLists lists = in.remaining() == 0 ? null : new ValueLists(in, keys.size());
        in.requireEnd();
        return new TrieFile(bytes, keys, lists);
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

    static byte[] join(List<ByteBuffer> pieces) {
        long length = pieces.stream().mapToLong(ByteBuffer::remaining).sum();
        requireRoom(length + Envelope.OVERHEAD);
        ByteBuffer file = ENVELOPE.start((int) length);
        pieces.forEach(file::put);
        return ENVELOPE.seal(file);
    }

    /** Returns the size of each part. */
    public Map<String, Integer> parts() {
        Map<String, Integer> parts = new LinkedHashMap<>();
        addParts("key", keys, parts);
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
