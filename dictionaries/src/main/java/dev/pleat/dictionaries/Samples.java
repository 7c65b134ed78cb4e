package dev.pleat.dictionaries;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;

/** Draws a fair sample of bounded size from any number of values, in one pass. */
final class Samples {
    static final int MAX_BYTES = 4 << 20;

    /** Of a longer value only the start is kept, so that a few long ones cannot fill the sample. */
    static final int MAX_VALUE_LENGTH = 256 << 10;

    /** Added to each value's length, which also bounds their number. */
    private static final int OVERHEAD = 8;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Ticket(long number, byte[] value) {}

    private Samples() {}

    /** Each value gets a seeded random number, and the lowest that fit are kept. So the result is also shuffled. */
    static List<byte[]> draw(Iterable<byte[]> values, int maxBytes) {
        Comparator<Ticket> byNumber = Comparator.comparingLong(Ticket::number);
        PriorityQueue<Ticket> kept = new PriorityQueue<>(byNumber.reversed());
        Random random = new Random(1);
        long cutoff = Long.MAX_VALUE;
        int bytes = 0;
        for (byte[] value : values) {
            int length = Math.min(value.length, MAX_VALUE_LENGTH);
            long number = random.nextLong();
            if (number < cutoff) {
                kept.add(new Ticket(number, Arrays.copyOf(value, length)));
                bytes += length + OVERHEAD;
            }
            while (bytes > maxBytes) {
                Ticket highest = kept.remove();
                cutoff = highest.number;
                bytes -= highest.value.length + OVERHEAD;
            }
        }
        return kept.stream().sorted(byNumber).map(Ticket::value).toList();
    }

    static int totalLength(List<byte[]> samples) {
        return samples.stream().mapToInt(sample -> sample.length).sum();
    }
}
