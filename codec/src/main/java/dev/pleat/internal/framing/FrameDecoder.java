package dev.pleat.internal.framing;

import static dev.pleat.CorruptDataException.Reason.CHECKSUM_MISMATCH;
import static dev.pleat.CorruptDataException.Reason.LENGTH_MISMATCH;
import static dev.pleat.CorruptDataException.Reason.TRAILING_DATA;
import static dev.pleat.CorruptDataException.Reason.TRUNCATED;
import static dev.pleat.internal.decoder.Progress.DONE;
import static dev.pleat.internal.decoder.Progress.NEEDS_INPUT;
import static dev.pleat.internal.decoder.Progress.NEEDS_OUTPUT;

import dev.pleat.CorruptDataException;
import dev.pleat.GzipHeader;
import dev.pleat.OutputLimitException;
import dev.pleat.internal.RunningChecksum;
import dev.pleat.internal.decoder.BitReader;
import dev.pleat.internal.decoder.Decoder;
import dev.pleat.internal.decoder.Output;
import dev.pleat.internal.decoder.Progress;
import dev.pleat.internal.lz77.Dictionary;
import java.util.HexFormat;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Reads headers, trailers and members around the {@link Decoder}, and like it stops and resumes at any byte.
 *
 * <p>Threads and seeking have one seam here: decoding can {@link #pauseAt} a block, and then {@link #skipBlocks} that were
 * decoded elsewhere. Everything else, and so every error, is left to this class.
 */
public final class FrameDecoder {
    private enum Step {
        DETECT,
        HEADER,
        BODY,
        CHECKSUM,
        LENGTH,
        AFTER_MEMBER,
        PADDING,
        END
    }

    private final Settings settings;
    private final BitReader in = new BitReader();
    private final Decoder decoder = new Decoder();
    private final GzipHeaderReader firstHeader = new GzipHeaderReader();

    /** That of the member being read. It is the first one's, until a second member comes. */
    private GzipHeaderReader header = firstHeader;

    private @Nullable GzipHeaderReader laterHeader;
    private RunningChecksum checksum;
    private Format format = Format.AUTO;
    private Step step = Step.DETECT;
    private long headersRead;
    private long memberLength;
    private long totalLength;
    private long dataEnd;
    private long memberStart;
    private boolean lastWasEndOfFile;

    /** Whether a part of this member was skipped unseen, so that its trailer cannot be checked. */
    private boolean isPartial;

    public FrameDecoder(Settings settings) {
        this.settings = settings;
        checksum = new RunningChecksum(settings.format.checksum());
        reset();
    }

    public void reset() {
        format = settings.format == Format.BGZF ? Format.GZIP : settings.format;
        step = format == Format.AUTO ? Step.DETECT : Step.HEADER;
        headersRead = 0;
        totalLength = 0;
        memberStart = 0;
        lastWasEndOfFile = false;
        isPartial = false;
        header = firstHeader;
        header.start();
        in.reset();
        decoder.reset();
        decoder.pauseAt(Decoder.NEVER);
    }

    /** Makes decoding return {@code PAUSED} before any block that starts at or after this bit of the input. */
    public void pauseAt(long bit) {
        decoder.pauseAt(bit);
    }

    /**
     * Goes on as if it had decoded some whole blocks. It must be paused, or new; then the first header is skipped too. The
     * caller moves the {@link #input} past them, and supplies the history.
     *
     * @param length how many bytes they hold, which must not pass {@link #outputAllowed}
     * @param sum the checksum of those; without it, the member's trailer is not checked
     * @param endMember whether the last of them is the member's last
     */
    public void skipBlocks(long length, OptionalInt sum, boolean endMember) {
        if (step == Step.HEADER) {
            startMember();
        }
        memberLength += length;
        totalLength += length;
        isPartial |= sum.isEmpty();
        checksum.join(sum.orElse(0), length);
        decoder.skipBlocks(endMember);
    }

    /** The format of the data, once {@link #isPastFirstHeader}. */
    public Format format() {
        return format;
    }

    /** Whether the data goes on to the end of the input, since another member may always follow. */
    public boolean readsToEnd() {
        return format == Format.GZIP && !settings.singleMember;
    }

    /** The bytes decoded since the last reset. */
    public long outputLength() {
        return totalLength;
    }

    /** How many more bytes the limit on output allows. */
    public long outputAllowed() {
        return settings.maxOutput - totalLength;
    }

    /** How many dynamic blocks this has ever begun to decode. Skipped ones do not count. */
    public long dynamicBlocks() {
        return decoder.dynamicBlocks();
    }

    /** Whether no block is under way. */
    public boolean isBetweenBlocks() {
        return step != Step.BODY || decoder.isBetweenBlocks();
    }

    /** Whether matches may yet copy from the output. Raw data may always be followed by more that does. */
    boolean needsHistory() {
        return step == Step.BODY || format == Format.RAW;
    }

    /** Gives back the tables of a block that will not be decoded to its end. */
    public void releaseTables() {
        decoder.releaseTables();
    }

    /** Whether the last member was an empty one of the size that ends a {@link Bgzf} file. */
    public boolean lastWasEndOfFile() {
        return lastWasEndOfFile;
    }

    /** Where the caller sets each range of input, and sees how much of it was used. */
    public BitReader input() {
        return in;
    }

    /**
     * Decodes as far as it can. When it throws, the output's position is just past the last good byte.
     *
     * @param endOfInput whether no input follows the current range
     */
    public Progress decode(Output out, boolean endOfInput) {
        Progress progress = DONE;
        while (progress == DONE && step != Step.END) {
            progress = switch (step) {
                case DETECT -> detectFormat();
                case HEADER -> readHeader(out);
                case BODY -> readBody(out);
                case CHECKSUM -> readChecksum();
                case LENGTH -> readLength();
                case AFTER_MEMBER, PADDING -> readAfterMember(endOfInput);
                case END -> DONE;
            };
        }
        if (progress != NEEDS_INPUT) {
            in.giveBack();
        } else if (endOfInput) {
            throw truncated();
        }
        return progress;
    }

    /** For callers whose input is whole, of the given length: refuses what is left of it after {@code DONE}. */
    public void checkNothingFollows(long inputLength) {
        long left = inputLength - in.offset();
        if (left > 0 && !settings.ignoreTrailingData) {
            throw trailingData(left + (left == 1 ? " byte follows" : " bytes follow") + " the compressed data");
        }
    }

    /** Whether the first header is behind us, or there is none to wait for. */
    public boolean isPastFirstHeader() {
        return headersRead > 0 || format == Format.RAW;
    }

    /** The first gzip member's header, once it has been read. */
    public Optional<GzipHeader> header() {
        return format == Format.GZIP && headersRead > 0 ? Optional.of(firstHeader.header()) : Optional.empty();
    }

    /** The input used so far, without any padding after the last member. */
    public long bytesRead() {
        return step == Step.PADDING || step == Step.END ? dataEnd : in.offset();
    }

    /** No raw data is shorter than two bytes, so waiting for two never waits past the end. */
    private Progress detectFormat() {
        if (!in.has(Short.SIZE)) {
            return NEEDS_INPUT;
        }
        // As raw DEFLATE, gzip's first byte would name the reserved block type.
        format = in.peek(Short.SIZE) == GzipFormat.MAGIC
                ? Format.GZIP
                : ZlibHeader.isNext(in) ? Format.ZLIB : Format.RAW;
        return advanceTo(Step.HEADER);
    }

    private Progress readHeader(Output out) {
        Dictionary dictionary =
                switch (format) {
                    case GZIP -> header.read(in) ? Dictionary.NONE : null;
                    case ZLIB -> ZlibHeader.read(in, settings.dictionaries);
                    case RAW, BGZF, AUTO -> settings.dictionary();
                };
        if (dictionary == null) {
            return NEEDS_INPUT;
        }
        out.dictionary = dictionary;
        if (format == Format.GZIP) {
            out.historyStart = out.position; // A member cannot copy from the one before it.
        }
        return startMember();
    }

    private Progress startMember() {
        headersRead++;
        memberLength = 0;
        if (checksum.kind() != format.checksum()) {
            checksum = new RunningChecksum(format.checksum());
        }
        checksum.reset();
        decoder.reset();
        return advanceTo(Step.BODY);
    }

    private Progress readBody(Output out) {
        int start = out.position;
        int end = out.end;
        out.end = start + (int) Math.min(end - start, outputAllowed());
        Progress progress;
        try {
            progress = decoder.decode(in, out);
        } finally {
            out.end = end;
        }
        int length = out.position - start;
        memberLength += length;
        totalLength += length;
        checksum.update(out.bytes, start, out.position);
        if (progress == NEEDS_OUTPUT && totalLength == settings.maxOutput) {
            throw new OutputLimitException(
                    "the data is longer than the limit of " + totalLength + " bytes set by maxOutput", totalLength);
        }
        if (progress != DONE) {
            return progress;
        }
        in.skipToByteBoundary();
        return format == Format.RAW ? endMember(Step.END) : advanceTo(Step.CHECKSUM);
    }

    private Progress readChecksum() {
        if (!in.has(Integer.SIZE)) {
            return NEEDS_INPUT;
        }
        int actual = checksum.value();
        int expected = format == Format.ZLIB ? Integer.reverseBytes(in.peek(Integer.SIZE)) : in.peek(Integer.SIZE);
        if (actual != expected && !isPartial) {
            HexFormat hex = HexFormat.of();
            throw in.corrupt(
                    CHECKSUM_MISMATCH,
                    "checksum of " + subject() + " is " + hex.toHexDigits(actual) + ", expected "
                            + hex.toHexDigits(expected));
        }
        in.skip(Integer.SIZE);
        return format == Format.ZLIB ? endMember(Step.END) : advanceTo(Step.LENGTH);
    }

    private Progress readLength() {
        if (!in.has(Integer.SIZE)) {
            return NEEDS_INPUT;
        }
        int expected = in.peek(Integer.SIZE);
        if ((int) memberLength != expected && !isPartial) {
            throw in.corrupt(
                    LENGTH_MISMATCH,
                    "length of " + subject() + " is " + memberLength + ", expected "
                            + Integer.toUnsignedString(expected));
        }
        in.skip(Integer.SIZE);
        return endMember(settings.singleMember ? Step.END : Step.AFTER_MEMBER);
    }

    /** What follows a member is another, or zeros up to the end of the input, or trailing data. */
    private Progress readAfterMember(boolean endOfInput) {
        while (in.has(Byte.SIZE) && in.peek(Byte.SIZE) == 0) {
            in.skip(Byte.SIZE);
            step = Step.PADDING;
        }
        if (!in.has(Byte.SIZE)) {
            return endOfInput ? advanceTo(Step.END) : NEEDS_INPUT;
        }
        if (step == Step.AFTER_MEMBER && in.peek(Byte.SIZE) == (GzipFormat.MAGIC & 0xFF)) {
            if (!in.has(Short.SIZE)) {
                return NEEDS_INPUT;
            }
            if (in.peek(Short.SIZE) == GzipFormat.MAGIC) {
                laterHeader = laterHeader == null ? new GzipHeaderReader() : laterHeader;
                header = laterHeader;
                header.start();
                memberStart = in.offset();
                return advanceTo(Step.HEADER);
            }
        }
        if (!settings.ignoreTrailingData) {
            throw trailingData("other bytes follow the last gzip member");
        }
        return advanceTo(Step.END);
    }

    private Progress endMember(Step next) {
        dataEnd = in.offset();
        lastWasEndOfFile = memberLength == 0 && dataEnd - memberStart == Bgzf.END_OF_FILE_BYTES;
        isPartial = false;
        return advanceTo(next);
    }

    private Progress advanceTo(Step next) {
        step = next;
        return DONE;
    }

    private String subject() {
        return format == Format.GZIP ? "member " + headersRead : "the data";
    }

    private CorruptDataException trailingData(String detail) {
        return in.corrupt(TRAILING_DATA, detail + "; call ignoreTrailingData() to accept that");
    }

    private CorruptDataException truncated() {
        long length = in.offset() + in.unusedBytes().length;
        String place =
                switch (step) {
                    case BODY -> "inside " + subject();
                    case CHECKSUM, LENGTH -> "inside the trailer of " + subject();
                    default -> "inside a header";
                };
        String detail = length == 0 ? "the input is empty" : "unexpected end of input " + place;
        return new CorruptDataException(TRUNCATED, detail, length);
    }
}
