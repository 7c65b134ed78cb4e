package dev.pleat.dictionaries;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Draws a fair sample of bounded size from any number of values, in one pass. */
final class Samples {
    static final int MAX_BYTES = 4 << 20;

    /** Of a longer value only the start is kept, so that a few long ones cannot fill the sample. */
    static final int MAX_VALUE_LENGTH = 256 << 10;

    /** Added to each value's length, which also bounds their number. */
    private static final int OVERHEAD = 8;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Ticket(long number, byte[] value) {
        long cost() {
            return (long) value.length + OVERHEAD;
        }
    }

    private Samples() {}

    /** Each value gets a seeded random number, and the lowest that fit are kept. So the result is also shuffled. */
    static List<byte[]> draw(Iterable<byte[]> values, int maxBytes) {
        List<Ticket> kept = new ArrayList<>();
        Random random = new Random(1);
        long cutoff = Long.MAX_VALUE;
        long bytes = 0;
        for (byte[] value : values) {
            long number = random.nextLong();
            if (number < cutoff) {
                Ticket ticket = new Ticket(number, Arrays.copyOf(value, Math.min(value.length, MAX_VALUE_LENGTH)));
                kept.add(ticket);
                bytes += ticket.cost();
            }
            if (bytes > maxBytes + maxBytes / 2L) {
                cutoff = keepLowest(kept, maxBytes);
                bytes = kept.stream().mapToLong(Ticket::cost).sum();
            }
        }
        keepLowest(kept, maxBytes);
        return kept.stream().map(Ticket::value).toList();
    }

    /** Sorts the tickets, drops those that do not fit, and returns the lowest number among the dropped. */
    private static long keepLowest(List<Ticket> tickets, int maxBytes) {
        sort(tickets);
        long bytes = 0;
        for (int i = 0; i < tickets.size(); i++) {
            bytes += tickets.get(i).cost();
            if (bytes > maxBytes) {
                long cutoff = tickets.get(i).number;
                tickets.subList(i, tickets.size()).clear();
                return cutoff;
            }
        }
        return Long.MAX_VALUE;
    }

    /** The numbers are spread evenly, so each one's size all but tells its place. That leaves little to the true sort. */
    private static void sort(List<Ticket> tickets) {
        Ticket[] all = tickets.toArray(Ticket[]::new);
        double span = tickets.stream().mapToLong(Ticket::number).max().orElse(0) - (double) Long.MIN_VALUE + 1;
        int[] buckets = new int[all.length];
        int[] places = new int[all.length + 2];
        for (int i = 0; i < all.length; i++) {
            buckets[i] = (int) ((all[i].number - (double) Long.MIN_VALUE) / span * all.length);
            places[buckets[i] + 1]++;
        }
        for (int bucket = 1; bucket < places.length; bucket++) {
            places[bucket] += places[bucket - 1];
        }
        for (int i = 0; i < all.length; i++) {
            tickets.set(places[buckets[i]]++, all[i]);
        }
        for (int i = 1; i < all.length; i++) {
            for (int at = i; at > 0 && tickets.get(at - 1).number > tickets.get(at).number; at--) {
                Collections.swap(tickets, at - 1, at);
            }
        }
    }

    static int totalLength(List<byte[]> samples) {
        return samples.stream().mapToInt(sample -> sample.length).sum();
    }
}
