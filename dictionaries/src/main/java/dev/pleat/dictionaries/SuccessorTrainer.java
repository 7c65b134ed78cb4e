package dev.pleat.dictionaries;

import static dev.pleat.internal.strings.SuccessorCodes.END;
import static dev.pleat.internal.strings.SuccessorCodes.SYMBOLS;

import dev.pleat.internal.strings.SuccessorCodes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Counts which byte follows which, and gives each context that was seen a code of its own. The others share one. */
final class SuccessorTrainer {
    /** The weight of one occurrence. */
    private static final long ONCE = 1 << 16;

    private SuccessorTrainer() {}

    static byte[] train(List<byte[]> samples, int maxBytes) {
        long[][] counts = new long[SYMBOLS][SYMBOLS];
        long[] anywhere = new long[SYMBOLS];
        for (byte[] sample : samples) {
            // The end is not counted, since its codeword is never written.
            int context = END;
            for (byte value : sample) {
                int symbol = Byte.toUnsignedInt(value) + 1;
                counts[context][symbol]++;
                anywhere[symbol]++;
                context = symbol;
            }
        }
        List<Integer> commonestFirst = IntStream.range(0, SYMBOLS)
                .filter(context -> sum(counts[context]) > 0)
                .boxed()
                .sorted(Comparator.comparingLong(context -> -sum(counts[context])))
                .toList();
        AlphabeticCode builder = new AlphabeticCode(SYMBOLS);
        long[] general = blend(anywhere, new long[SYMBOLS]);
        List<byte[]> codes = new ArrayList<>(List.of(builder.lengths(general, SuccessorCodes.MAX_LENGTH)));
        for (int context : commonestFirst) {
            codes.add(builder.lengths(blend(counts[context], general), SuccessorCodes.MAX_LENGTH));
        }
        for (int own = Math.min(commonestFirst.size(), SYMBOLS - 1); ; own = own * 7 / 8) {
            int[] codeOfContext = new int[SYMBOLS];
            for (int rank = 0; rank < own; rank++) {
                codeOfContext[commonestFirst.get(rank)] = 1 + rank;
            }
            byte[] file = new SuccessorCodes(codeOfContext, codes.subList(0, 1 + own)).toFile();
            if (file.length <= maxBytes || own == 0) {
                return file;
            }
        }
    }

    /** The more different bytes a context has had, the likelier a new one is, and that follows the general weights. */
    private static long[] blend(long[] counts, long[] general) {
        long novelty = ONCE * Arrays.stream(counts).filter(count -> count > 0).count();
        double scale = (double) novelty / (double) (sum(general) + 1);
        long[] weights = new long[SYMBOLS];
        Arrays.setAll(weights, s -> counts[s] * ONCE + (long) ((double) general[s] * scale) + ONCE / SYMBOLS);
        return weights;
    }

    private static long sum(long[] counts) {
        return Arrays.stream(counts).sum();
    }
}
