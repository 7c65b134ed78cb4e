package dev.pleat.internal;

import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lends scratch objects of one kind to any thread, without locks.
 *
 * <p>It keeps a few for each core, and only softly, so the garbage collector takes them before memory runs out. It does
 * not know what is out on loan: an object that never comes back is simply garbage. Nothing hangs on a thread, so virtual
 * threads share the objects and a class loader can be unloaded.
 *
 * <p>An object comes as its last borrower left it. So no result may depend on what it holds, and it must not keep a
 * caller's array.
 */
public final class Pool<T> {
    /** Two or more for each core, since a borrower may be descheduled. A power of two. */
    static final int SLOTS = 2 * Integer.highestOneBit(2 * Runtime.getRuntime().availableProcessors() - 1);

    /** Keeps the slots in different cache lines. */
    private static final int STRIDE = 16;

    private final AtomicReferenceArray<@Nullable SoftReference<Loan<T>>> slots =
            new AtomicReferenceArray<>(SLOTS * STRIDE);
    private final Supplier<T> factory;

    public Pool(Supplier<T> factory) {
        this.factory = factory;
    }

    /** Lends an idle object, or a new one if there is none. */
    public Loan<T> borrow() {
        int home = homeSlot();
        for (int i = 0; i < SLOTS; i++) {
            int index = index(home + i);
            SoftReference<Loan<T>> idle = slots.getOpaque(index) == null ? null : slots.getAndSet(index, null);
            Loan<T> loan = idle == null ? null : idle.get();
            if (loan != null) {
                return loan;
            }
        }
        return new Loan<>(this, factory.get());
    }

    private void keep(SoftReference<Loan<T>> idle) {
        int home = homeSlot();
        for (int i = 0; i < SLOTS; i++) {
            int index = index(home + i);
            if (slots.getOpaque(index) == null) {
                // If another thread picks the same slot at once, one of the two objects is dropped, which is harmless.
                slots.setRelease(index, idle);
                return;
            }
        }
    }

    /** A thread looks in the same slot first each time, and so mostly gets what is still in its core's cache. */
    private static int homeSlot() {
        return (int) Thread.currentThread().getId();
    }

    private static int index(int slot) {
        return (slot & (SLOTS - 1)) * STRIDE;
    }

    /** An object on loan. Close it at most once, and use neither it nor the object afterwards. */
    public static final class Loan<T> implements AutoCloseable {
        private final Pool<T> pool;
        private final T item;

        /** Made once, so that giving back allocates nothing. */
        private final SoftReference<Loan<T>> softly = new SoftReference<>(this);

        private Loan(Pool<T> pool, T item) {
            this.pool = pool;
            this.item = item;
        }

        public T item() {
            return item;
        }

        /** Gives the object back. */
        @Override
        public void close() {
            pool.keep(softly);
        }
    }
}
