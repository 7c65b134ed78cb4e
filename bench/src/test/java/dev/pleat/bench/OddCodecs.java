package dev.pleat.bench;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;

/** Codecs as a user might add them. Each level of {@link Faulty} goes wrong in its own way. */
public final class OddCodecs {
    private static final Coder COPY = (src, dst, room) -> {
        System.arraycopy(src, 0, dst, 0, src.length);
        return src.length;
    };

    private OddCodecs() {}

    /** Allocates 100,000 bytes to compress, and nothing to decompress. */
    public static class Copy implements BenchCodec {
        static volatile byte[] garbage;

        @Override
        public String name() {
            return getClass().getSimpleName().toLowerCase(Locale.ROOT);
        }

        @Override
        public String library() {
            return "=<b>mine</b> 1.0";
        }

        @Override
        public Coders open(int level, List<byte[]> samples) {
            return Coders.of(
                    (src, dst, room) -> {
                        garbage = new byte[100_000];
                        return COPY.apply(src, dst, room);
                    },
                    COPY);
        }
    }

    public static final class Unlinked extends Copy {
        @Override
        public Coders open(int level, List<byte[]> samples) {
            throw new ExceptionInInitializerError(new UnsatisfiedLinkError("no odd in java.library.path"));
        }
    }

    /** Like a class whose native library did not load, it tells why only once. */
    public static final class Forgetful extends Copy {
        private boolean hasFailed;

        @Override
        public Coders open(int level, List<byte[]> samples) {
            String reason = hasFailed ? "could not initialize class" : "no odd in java.library.path";
            hasFailed = true;
            throw new UnsatisfiedLinkError(reason);
        }
    }

    public static final class Faulty extends Copy {
        @Override
        public List<Integer> levels() {
            return List.of(1, 2, 3, 4, 5);
        }

        @Override
        public Coders open(int level, List<byte[]> samples) {
            var calls = new AtomicInteger();
            return switch (level) {
                case 1 -> Coders.of(COPY, (src, dst, room) -> room);
                case 2 -> Coders.of((src, dst, room) -> -1, COPY);
                case 3 -> Coders.of((src, dst, room) -> ++src[0], COPY);
                case 4 ->
                    Coders.of(COPY, (src, dst, room) -> calls.getAndIncrement() < 2 ? COPY.apply(src, dst, room) : 0);
                default ->
                    Coders.of(
                            (src, dst, room) -> {
                                throw new OutOfMemoryError("Java heap space");
                            },
                            COPY);
            };
        }
    }

    /** Fails on any value that it was trained on. */
    public static final class Learner extends Copy {
        @Override
        public boolean needsSamples() {
            return true;
        }

        @Override
        public Coders open(int level, List<byte[]> samples) {
            Set<ByteBuffer> seen = samples.stream().map(ByteBuffer::wrap).collect(Collectors.toSet());
            return Coders.of(
                            (src, dst, room) -> seen.contains(ByteBuffer.wrap(src)) ? -1 : COPY.apply(src, dst, room),
                            COPY)
                    .withModel(seen.size());
        }
    }
}
