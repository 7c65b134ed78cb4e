package dev.pleat.zip;

import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Shows parts of arrays as buffers. Callers mostly pass one array again and again, and then this allocates nothing. */
final class ArrayViews {
    /** Weak, so that an idle connection does not keep its last message alive. */
    private @Nullable WeakReference<ByteBuffer> last;

    /** Returns a view that is valid until the next call. A bad range gets the exception type of the JDK's classes. */
    @SuppressWarnings("ByteBufferBackingArray") // The view is of the whole array.
    ByteBuffer of(byte[] bytes, int offset, int length) {
        Buffers.checkRange(bytes, offset, length);
        ByteBuffer view = last == null ? null : last.get();
        if (view == null || view.array() != bytes) {
            view = ByteBuffer.wrap(bytes);
            last = new WeakReference<>(view);
        }
        return view.limit(offset + length).position(offset);
    }
}
