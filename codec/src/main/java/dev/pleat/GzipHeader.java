package dev.pleat;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The optional fields of a gzip member. Immutable and thread-safe; arrays are copied on the way in and out.
 *
 * <p>RFC 1952 asks for ISO 8859-1 in names and comments, but GNU gzip stores the file system's bytes, which today are
 * UTF-8. So text is written as UTF-8, and read as UTF-8 where it is valid and as ISO 8859-1 where it is not. The
 * {@code Bytes} methods bypass both.
 *
 * <p>A name comes from whoever wrote the file. Do not use it as a path without checking it.
 */
public final class GzipHeader {
    /** The most bytes in a name or a comment, written or read: 1 MiB. */
    public static final int MAX_TEXT_LENGTH = 1 << 20;

    private static final int MAX_EXTRA_LENGTH = 0xFFFF;
    private static final long MAX_TIME = 0xFFFF_FFFFL;
    private static final int UNKNOWN_SYSTEM = 255;
    private static final GzipHeader EMPTY = new GzipHeader(null, null, null, 0, UNKNOWN_SYSTEM, false);

    private final byte @Nullable [] name;
    private final byte @Nullable [] comment;
    private final byte @Nullable [] extra;
    private final long seconds;
    private final int system;
    private final boolean crc;

    private GzipHeader(
            byte @Nullable [] name,
            byte @Nullable [] comment,
            byte @Nullable [] extra,
            long seconds,
            int system,
            boolean crc) {
        this.name = name;
        this.comment = comment;
        this.extra = extra;
        this.seconds = seconds;
        this.system = system;
        this.crc = crc;
    }

    /** Returns the default header: no fields, no time and an unknown system, so that output is reproducible. */
    public static GzipHeader empty() {
        return EMPTY;
    }

    /**
     * Returns a copy with the original file's name.
     *
     * @throws IllegalArgumentException if it holds a NUL or an unpaired surrogate, or is too long
     */
    public GzipHeader withName(String name) {
        return withNameBytes(encode(name, "name"));
    }

    /** As {@link #withName}, with the exact bytes to store. */
    public GzipHeader withNameBytes(byte[] name) {
        return new GzipHeader(checkedCopy(name, "name"), comment, extra, seconds, system, crc);
    }

    /**
     * Returns a copy with a comment.
     *
     * @throws IllegalArgumentException if it holds a NUL or an unpaired surrogate, or is too long
     */
    public GzipHeader withComment(String comment) {
        return withCommentBytes(encode(comment, "comment"));
    }

    /** As {@link #withComment}, with the exact bytes to store. */
    public GzipHeader withCommentBytes(byte[] comment) {
        return new GzipHeader(name, checkedCopy(comment, "comment"), extra, seconds, system, crc);
    }

    /**
     * Returns a copy with an extra field: all its subfields, without the two bytes of its own length.
     *
     * @throws IllegalArgumentException if it is longer than 65,535 bytes
     */
    public GzipHeader withExtra(byte[] extra) {
        requireLength(extra, MAX_EXTRA_LENGTH, "extra field");
        return new GzipHeader(name, comment, extra.clone(), seconds, system, crc);
    }

    /**
     * Returns a copy with a modification time, cut to whole seconds. {@link Instant#EPOCH} means none.
     *
     * @throws IllegalArgumentException if it is before 1970 or after 2106-02-07T06:28:15Z
     */
    public GzipHeader withTime(Instant time) {
        if (time.getEpochSecond() < 0 || time.getEpochSecond() > MAX_TIME) {
            throw new IllegalArgumentException("gzip holds times from 1970 to 2106, not " + time);
        }
        return new GzipHeader(name, comment, extra, time.getEpochSecond(), system, crc);
    }

    /**
     * Returns a copy with RFC 1952's code for the writer's system, such as 3 for Unix.
     *
     * @throws IllegalArgumentException if it is not from 0 to 255
     */
    public GzipHeader withOperatingSystem(int code) {
        if (code < 0 || code > UNKNOWN_SYSTEM) {
            throw new IllegalArgumentException("the operating system's code must be 0 to 255, not " + code);
        }
        return new GzipHeader(name, comment, extra, seconds, code, crc);
    }

    /** Returns a copy that is written with, or without, a checksum of the header itself. */
    public GzipHeader withHeaderCrc(boolean present) {
        return new GzipHeader(name, comment, extra, seconds, system, present);
    }

    /** Returns the original file's name. */
    public Optional<String> name() {
        return name == null ? Optional.empty() : Optional.of(decode(name));
    }

    /** Returns the name as stored. */
    public Optional<byte[]> nameBytes() {
        return copyOf(name);
    }

    /** Returns the comment. */
    public Optional<String> comment() {
        return comment == null ? Optional.empty() : Optional.of(decode(comment));
    }

    /** Returns the comment as stored. */
    public Optional<byte[]> commentBytes() {
        return copyOf(comment);
    }

    /** Returns the extra field, without the two bytes of its own length. */
    public Optional<byte[]> extra() {
        return copyOf(extra);
    }

    /** Returns the modification time. */
    public Optional<Instant> time() {
        return seconds == 0 ? Optional.empty() : Optional.of(Instant.ofEpochSecond(seconds));
    }

    /** Returns RFC 1952's code for the writer's system; 255 is unknown. */
    public int operatingSystem() {
        return system;
    }

    /** Returns whether the header has a checksum of its own. One that was read has been verified. */
    public boolean hasHeaderCrc() {
        return crc;
    }

    @Override
    @SuppressWarnings("exports") // Exporting JSpecify would make every user's build need it.
    public boolean equals(@Nullable Object other) {
        return other instanceof GzipHeader that
                && Arrays.equals(name, that.name)
                && Arrays.equals(comment, that.comment)
                && Arrays.equals(extra, that.extra)
                && seconds == that.seconds
                && system == that.system
                && crc == that.crc;
    }

    @Override
    public int hashCode() {
        return Objects.hash(
                Arrays.hashCode(name), Arrays.hashCode(comment), Arrays.hashCode(extra), seconds, system, crc);
    }

    @Override
    public String toString() {
        return "GzipHeader[name=" + name().orElse(null) + ", comment="
                + comment().orElse(null)
                + ", extra=" + (extra == null ? null : extra.length + " bytes") + ", time=" + time().orElse(null)
                + ", operatingSystem=" + system + ", headerCrc=" + crc + "]";
    }

    private static Optional<byte[]> copyOf(byte @Nullable [] field) {
        return field == null ? Optional.empty() : Optional.of(field.clone());
    }

    private static byte[] checkedCopy(byte[] text, String field) {
        requireLength(text, MAX_TEXT_LENGTH, field);
        byte[] copy = text.clone();
        for (byte b : copy) {
            if (b == 0) {
                throw new IllegalArgumentException("a gzip " + field + " cannot hold a NUL, which would end it");
            }
        }
        return copy;
    }

    private static void requireLength(byte[] bytes, int limit, String field) {
        if (bytes.length > limit) {
            throw new IllegalArgumentException(
                    "the gzip " + field + " has " + bytes.length + " bytes, and the limit is " + limit);
        }
    }

    private static byte[] encode(String text, String field) {
        if (!StandardCharsets.UTF_8.newEncoder().canEncode(text)) {
            throw new IllegalArgumentException("the gzip " + field + " holds an unpaired surrogate");
        }
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static String decode(byte[] text) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(text))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(text, StandardCharsets.ISO_8859_1);
        }
    }
}
