package dev.pleat.internal.framing;

import dev.pleat.CorruptDataException;
import java.io.EOFException;
import java.io.IOException;
import java.util.zip.ZipException;

/**
 * Decodes a {@link Source} piece by piece, and keeps a {@link FrameDecoder} up to date with it. The bytes that have been
 * decoded and not yet taken start at {@link #position} of {@link #bytes}.
 */
public interface StreamDecoder {
    /**
     * Decodes some more, which may give no bytes. Call it only when none are {@link #available} and the data has not
     * ended. After a {@link java.net.SocketTimeoutException} it may be called again.
     *
     * @return the decoder to go on with, which is usually this one
     * @throws dev.pleat.CorruptDataException once the good bytes before the fault have been taken
     */
    StreamDecoder decodeSome() throws IOException;

    /** Whether all is decoded. Bytes may still be available. */
    boolean hasEnded();

    int available();

    byte[] bytes();

    int position();

    void skip(int count);

    /** Once the data has ended, the bytes that were read past it. */
    byte[] unusedInput();

    /** Keeps the array of {@link #bytes} from ever being lent again, since someone else may still be using it. */
    void abandonBytes();

    /** Drops the bytes that are available, ends any threads, and gives back what is borrowed. */
    void stop();

    /** What a stream throws for a fault in the data. */
    static IOException toIoException(RuntimeException fault) {
        boolean cut = fault instanceof CorruptDataException e && e.reason() == CorruptDataException.Reason.TRUNCATED;
        IOException checked = cut ? new EOFException(fault.getMessage()) : new ZipException(fault.getMessage());
        checked.initCause(fault);
        return checked;
    }
}
