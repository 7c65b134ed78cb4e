package dev.pleat;

/** The input is not valid compressed data. Streams carry it as the cause of their {@code IOException}. */
public final class CorruptDataException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** What is wrong with the input. Later releases may add reasons. */
    public enum Reason {
        /** The input is empty, or ends before the compressed data does. */
        TRUNCATED,
        /** The input does not start as the expected format does. */
        WRONG_FORMAT,
        /** A header names an unknown method, version, flag or window size. */
        BAD_HEADER,
        /** A gzip name or comment is longer than {@link GzipHeader#MAX_TEXT_LENGTH}. */
        HEADER_TOO_LONG,
        /** The data was compressed with a preset dictionary that the reader does not have. */
        MISSING_DICTIONARY,
        /** A block has the reserved type 3. */
        BAD_BLOCK_TYPE,
        /** A stored block's length disagrees with its complement. */
        BAD_STORED_LENGTH,
        /** A block's code lengths do not describe usable Huffman codes. */
        BAD_HUFFMAN_CODE,
        /** The bits match no codeword, or that of a reserved symbol. */
        BAD_SYMBOL,
        /** A match reaches back before the start of the data. */
        DISTANCE_TOO_FAR,
        /** A stored checksum disagrees with the bytes that it covers. */
        CHECKSUM_MISMATCH,
        /** A stored length disagrees with the data. */
        LENGTH_MISMATCH,
        /** Other bytes follow the compressed data, which is itself whole. */
        TRAILING_DATA,
        /** The data was compressed with a string model that the registry does not have. */
        MISSING_MODEL,
        /** A file of Pleat's own has a right checksum, and content that breaks its format. */
        BAD_CONTENT,
        /** A value that was asked for as text is not UTF-8. */
        NOT_UTF8,
        /** The index of a gzip file is damaged, or was made for other data. */
        BAD_INDEX
    }

    private final Reason reason;
    private final long offset;

    /** Creates an exception whose message is {@code detail} followed by the offset. */
    public CorruptDataException(Reason reason, String detail, long offset) {
        super(detail + " (at byte " + offset + ")");
        this.reason = reason;
        this.offset = offset;
    }

    /** Returns what is wrong. */
    public Reason reason() {
        return reason;
    }

    /** Returns where the fault showed, in bytes from the start of the compressed data. The damage may lie earlier. */
    public long offset() {
        return offset;
    }
}
