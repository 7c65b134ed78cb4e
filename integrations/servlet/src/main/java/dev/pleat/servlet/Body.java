package dev.pleat.servlet;

import dev.pleat.Flush;
import dev.pleat.PushCompressor;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * The body of a response. Its first bytes are held, and meanwhile the container's response knows nothing of compression, so
 * a reset or an error page has nothing to undo. Compression commits the response as it starts.
 *
 * <p>The compressed data gets its last byte only from {@link #end}, not from {@link #close}: a handler that fails inside
 * try-with-resources closes its stream too.
 */
final class Body extends ServletOutputStream {
    private enum State {
        /** Undecided, with all bytes so far in {@link #held}. */
        HOLDING,
        PLAIN,
        COMPRESSING,
        /** Compressed to its end, whose last byte waits in {@link #packed}. */
        SEALED,
        /** Compressed in part, and never to be ended. */
        CUT,
        /** The request's body was bad. Whatever the handler writes is dropped. */
        REFUSED,
        DONE
    }

    /** A body of up to this length is compressed whole, and gets a {@code Content-Length}. */
    private static final int WHOLE_SIZE = 32 * 1024;

    /** Bounds the memory that one long write needs. */
    private static final int STEP = 64 * 1024;

    final Forwards forwards = new Forwards();

    private final HttpServletResponse response;
    private final Policy policy;

    /** A container calls from threads of its own. Not a monitor, which would pin a virtual thread as it blocks. */
    private final Lock lock = new ReentrantLock();

    private final Outlet outlet;
    private final Bytes held = new Bytes();
    private final Bytes packed = new Bytes();
    private final byte[] oneByte = new byte[1];
    private volatile State state = State.HOLDING;
    private @Nullable PushCompressor compressor;
    private @Nullable RefusedBodyException refusal;
    private long declaredLength = Policy.UNKNOWN_LENGTH;
    private long length;
    private boolean isClosed;
    private boolean hasUnflushedInput;
    private volatile boolean isAsync;

    /** Whether {@link #end} is sure to be called. If not, nothing may be held. */
    private volatile boolean isAttended;

    Body(HttpServletResponse response, Policy policy) {
        this.response = response;
        this.policy = policy;
        outlet = new Outlet(response, lock);
    }

    private interface Step {
        void run() throws IOException;
    }

    @Override
    public void write(int b) throws IOException {
        oneByte[0] = (byte) b;
        write(oneByte, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int count) throws IOException {
        Objects.checkFromIndexSize(offset, count, bytes.length);
        locked(() -> {
            if (state == State.CUT) {
                throw new IOException("the response failed earlier");
            }
            if (!isClosed) {
                take(bytes, offset, count);
            }
        });
    }

    @Override
    public void flush() throws IOException {
        locked(() -> {
            if (state == State.HOLDING) {
                start();
            }
            if (state == State.COMPRESSING && hasUnflushedInput) {
                compress(oneByte, 0, 0, Flush.SYNC);
            }
            if (state == State.PLAIN || state == State.COMPRESSING) {
                outlet.flush();
            }
        });
    }

    @Override
    public void close() throws IOException {
        locked(() -> {
            if (isClosed) {
                return;
            }
            isClosed = true;
            finish();
            if (state == State.PLAIN) {
                outlet.close();
            } else if (state == State.SEALED && isAttended) {
                outlet.flush();
            } else if (state == State.SEALED) {
                unseal();
            }
        });
    }

    @Override
    public boolean isReady() {
        lock.lock();
        try {
            return outlet.isReady();
        } catch (IOException e) {
            // The container tells the listener.
            return false;
        } finally {
            lock.unlock();
        }
    }

    @Override
    public void setWriteListener(WriteListener listener) {
        Objects.requireNonNull(listener, "listener");
        unchecked(() -> outlet.listen(listener));
    }

    /** The filter is about to call the handler. */
    void beginDispatch() {
        isAttended = true;
        isAsync = false;
    }

    /** From now on the body ends when the asynchronous request completes. */
    void beginAsync() {
        isAttended = true;
        isAsync = true;
    }

    boolean isAsync() {
        return isAsync;
    }

    /** The container takes over, and the filter may not be mapped for what it does next. */
    void leaveUnattended() {
        isAttended = false;
        unchecked(() -> {
            if (state == State.HOLDING && held.length() > 0) {
                startPlain(declaredLength);
            }
        });
    }

    boolean isAttended() {
        return isAttended;
    }

    /** The handler has succeeded. The task runs when the container has all of the body, which may be later. */
    void end(Runnable then) throws IOException {
        boolean isDrained = true;
        lock.lock();
        try {
            if (state == State.REFUSED) {
                state = State.DONE;
                Objects.requireNonNull(refusal).answer(response);
                return;
            }
            finish();
            if (state == State.SEALED) {
                unseal();
            }
            isDrained = outlet.isDrainedOrElse(then);
        } finally {
            lock.unlock();
            if (isDrained) {
                then.run();
            }
        }
    }

    /** The handler has failed. What is held is dropped, and what is compressed gets no valid end. */
    void fail() {
        isAttended = false;
        if (state == State.COMPRESSING || state == State.SEALED) {
            state = State.CUT;
        }
        // Without waiting, since a thread that is blocked in a write may hold it.
        if (lock.tryLock()) {
            try {
                releaseCompressor();
                if (state == State.HOLDING) {
                    forgetContent();
                    declaredLength = Policy.UNKNOWN_LENGTH;
                }
            } finally {
                lock.unlock();
            }
        }
    }

    /** The container writes the response itself, as for {@code sendError}. */
    void handOver() {
        fail();
        if (state == State.HOLDING || state == State.PLAIN) {
            state = State.PLAIN;
            declaredLength = Policy.UNKNOWN_LENGTH;
        }
    }

    void restartForErrorPage() {
        fail();
        if (!response.isCommitted()) {
            state = State.HOLDING;
            isClosed = false;
            forgetContent();
        }
    }

    /** The request's body is bad. That is the answer, unless it is too late for one. */
    void refuse(RefusedBodyException reason) {
        unchecked(() -> {
            if (isCommitted()) {
                fail();
            } else {
                refusal = reason;
                state = State.REFUSED;
            }
        });
    }

    boolean isRefused() {
        return state == State.REFUSED;
    }

    boolean isCommitted() {
        return isClosed
                || (state != State.HOLDING && state != State.PLAIN && state != State.REFUSED)
                || response.isCommitted();
    }

    boolean isEmpty() {
        return length == 0;
    }

    /** Drops the content, after the container has dropped its own. */
    void reset(boolean headersToo) {
        unchecked(() -> {
            forgetContent();
            if (headersToo) {
                declaredLength = Policy.UNKNOWN_LENGTH;
            }
            // Otherwise the container may have a length, which would be wrong for a compressed body.
            if (state == State.PLAIN && (headersToo || declaredLength == Policy.UNKNOWN_LENGTH)) {
                state = State.HOLDING;
            }
        });
    }

    long declaredLength() {
        return declaredLength;
    }

    /** The container learns the length only if the body goes as it is. */
    void declareLength(long bytes) {
        if (state == State.HOLDING || state == State.PLAIN) {
            declaredLength = Math.max(bytes, Policy.UNKNOWN_LENGTH);
        }
        if (state == State.PLAIN) {
            response.setContentLengthLong(bytes);
        }
    }

    private void take(byte[] bytes, int offset, int count) throws IOException {
        if (state != State.PLAIN && declaredLength != Policy.UNKNOWN_LENGTH) {
            count = (int) Math.max(0, Math.min(count, declaredLength - length));
        }
        length += count;
        if (state == State.HOLDING) {
            int capacity = holdingCapacity();
            // One byte more than fits, so that there is a start to look at.
            int holding = (int) Math.max(0, Math.min(count, capacity + 1L - held.length()));
            held.add(bytes, offset, holding);
            offset += holding;
            count -= holding;
            if (count > 0 || (held.length() > capacity && length != declaredLength)) {
                start();
            }
        }
        if (state == State.PLAIN) {
            outlet.write(bytes, offset, count);
        } else if (state == State.COMPRESSING) {
            compress(bytes, offset, count, Flush.NONE);
        }
        // The Servlet specification ends a response that has reached its length.
        if (length == declaredLength && length > 0 && state != State.PLAIN) {
            finish();
            if (state == State.SEALED) {
                unseal();
            }
        }
    }

    private boolean isSureToEnd() {
        return isAttended && (isAsync || !forwards.isUnfiltered());
    }

    private int holdingCapacity() {
        if (!isSureToEnd()) {
            return 0;
        }
        int buffer = response.getBufferSize();
        return policy.mayCompress() ? Math.max(Math.max(buffer, WHOLE_SIZE), policy.minSize()) : buffer;
    }

    private @Nullable Coding choose(long wholeLength) {
        return isSureToEnd() && !response.isCommitted()
                ? policy.choose(response, wholeLength, held.array(), held.length())
                : null;
    }

    /** Decides on a body of which more may come. */
    private void start() throws IOException {
        Coding coding = choose(declaredLength);
        if (coding == null) {
            startPlain(declaredLength);
            return;
        }
        policy.labelCompressed(response, coding);
        // An earlier filter may have set one.
        response.setContentLengthLong(-1);
        compressor = policy.newCompressor(coding);
        state = State.COMPRESSING;
        compress(held.array(), 0, held.length(), Flush.NONE);
        held.release();
        outlet.flush();
    }

    private void startPlain(long contentLength) throws IOException {
        state = State.PLAIN;
        policy.labelPlain(response);
        if (contentLength != Policy.UNKNOWN_LENGTH) {
            response.setContentLengthLong(contentLength);
        }
        outlet.write(held.array(), 0, held.length());
        held.release();
    }

    /** No more will come. Sends all but the last byte of a compressed body. */
    private void finish() throws IOException {
        boolean isShort = length < declaredLength;
        if (state == State.HOLDING) {
            Coding coding = isShort ? null : choose(length);
            if (coding == null || !sealWhole(coding)) {
                startPlain(declaredLength);
            }
        } else if (state == State.COMPRESSING && isShort) {
            fail();
        } else if (state == State.COMPRESSING) {
            packed.addCompressed(Objects.requireNonNull(compressor), oneByte, 0, 0, Flush.FINISH);
            releaseCompressor();
            seal();
        }
    }

    private boolean sealWhole(Coding coding) throws IOException {
        compressor = policy.newCompressor(coding);
        packed.addCompressed(compressor, held.array(), 0, held.length(), Flush.FINISH);
        releaseCompressor();
        if (!policy.isWorthIt(held.length(), packed.length())) {
            packed.release();
            return false;
        }
        held.release();
        policy.labelCompressed(response, coding);
        // Trailer fields need chunks.
        response.setContentLengthLong(response.getTrailerFields() == null ? packed.length() : -1);
        seal();
        return true;
    }

    private void seal() throws IOException {
        if (state != State.CUT) {
            state = State.SEALED;
            outlet.write(packed.array(), 0, packed.length() - 1);
            packed.keepLast(1);
        }
    }

    private void unseal() throws IOException {
        state = State.DONE;
        outlet.write(packed.array(), 0, packed.length());
        if (declaredLength != Policy.UNKNOWN_LENGTH || isClosed) {
            outlet.close();
        }
    }

    private void compress(byte[] bytes, int offset, int count, Flush flush) throws IOException {
        hasUnflushedInput = flush == Flush.NONE && (hasUnflushedInput || count > 0);
        int done = 0;
        do {
            int step = Math.min(count - done, STEP);
            packed.addCompressed(Objects.requireNonNull(compressor), bytes, offset + done, step, flush);
            outlet.write(packed.array(), 0, packed.length());
            packed.keepLast(0);
            done += step;
        } while (done < count);
    }

    private void forgetContent() {
        held.release();
        length = 0;
    }

    private void releaseCompressor() {
        if (compressor != null) {
            compressor.reset();
            compressor = null;
        }
    }

    private void locked(Step step) throws IOException {
        lock.lock();
        try {
            step.run();
        } catch (IOException | RuntimeException | Error e) {
            // Bytes may be lost, and a handler that goes on must not get a valid end after the hole.
            if (state == State.COMPRESSING || state == State.SEALED) {
                fail();
            }
            throw e;
        } finally {
            lock.unlock();
        }
    }

    private void unchecked(Step step) {
        try {
            locked(step);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
