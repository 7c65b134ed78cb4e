package dev.pleat.internal;

import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;

/** The checksum of the data so far. It takes bytes, or the checksum of bytes that were summed elsewhere. */
public final class RunningChecksum {
    /** Raw DEFLATE has none, and its value is always 0. */
    public enum Kind {
        NONE,
        ADLER_32,
        CRC_32
    }

    private final Kind kind;

    /** The JDK's classes are fast but cannot be set to a value. So this sums only what came after the last join. */
    private final @Nullable Checksum latest;

    private long latestLength;
    private int earlier;
    private boolean hasEarlier;

    public RunningChecksum(Kind kind) {
        this.kind = kind;
        latest = kind == Kind.NONE ? null : kind == Kind.CRC_32 ? new CRC32() : new Adler32();
    }

    public Kind kind() {
        return kind;
    }

    public void reset() {
        if (latest != null) {
            latest.reset();
        }
        latestLength = 0;
        hasEarlier = false;
    }

    public void update(byte[] bytes, int from, int to) {
        if (latest != null && from < to) {
            latest.update(bytes, from, to - from);
            latestLength += to - from;
        }
    }

    /** Goes on as if given {@code length} bytes that have this checksum. */
    public void join(int checksum, long length) {
        int joined = hasEarlier || latestLength > 0 ? joined(value(), checksum, length) : checksum;
        reset();
        earlier = joined;
        hasEarlier = true;
    }

    public int value() {
        if (latest == null) {
            return 0;
        }
        return hasEarlier ? joined(earlier, (int) latest.getValue(), latestLength) : (int) latest.getValue();
    }

    private int joined(int first, int second, long secondLength) {
        return kind == Kind.CRC_32
                ? Checksums.joinCrc32(first, second, secondLength)
                : Checksums.joinAdler32(first, second, secondLength);
    }
}
