package dev.pleat.internal.framing;

import dev.pleat.GzipHeader;

/** Everything that a user can set, already checked. */
public record Settings(
        Format format,
        int level,
        int windowBits,
        GzipHeader header,
        long maxOutput,
        boolean ignoreTrailingData,
        boolean singleMember) {

    public Settings forWriting(int newLevel, int newWindowBits, GzipHeader newHeader) {
        return new Settings(format, newLevel, newWindowBits, newHeader, maxOutput, ignoreTrailingData, singleMember);
    }

    public Settings forReading(long newMaxOutput, boolean newIgnoreTrailingData, boolean newSingleMember) {
        return new Settings(format, level, windowBits, header, newMaxOutput, newIgnoreTrailingData, newSingleMember);
    }
}
