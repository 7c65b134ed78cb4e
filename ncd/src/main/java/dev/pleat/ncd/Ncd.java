package dev.pleat.ncd;

import dev.pleat.Deflate;
import dev.pleat.PresetDictionary;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;

/**
 * The normalized compression distance, (C(xy) - min(C(x), C(y))) / max(C(x), C(y)): near 0 for inputs that say the same,
 * and near 1 for those that share nothing.
 *
 * <p>Immutable and thread-safe. Results are the same on every JDK and CPU and with any number of threads. A later release
 * may count better, so compare only distances from one release. Inputs past a measure's limit, and matrices that would not
 * fit the heap, get an {@link IllegalArgumentException}. An interrupt ends a call with a
 * {@link java.util.concurrent.CancellationException}.
 */
public final class Ncd {
    private static final Ncd LZ = new Ncd(new LzMeasure(new byte[0], Edition.CURRENT), true);
    private static final Ncd CONTEXT = new Ncd(new ContextMeasure(new byte[0], Edition.CURRENT), true);
    private static final Ncd TEXT = new Ncd(new TextMeasure(List.of()), true);

    /** The measures of the classifiers that were saved in version 1 of their file. */
    static final Ncd FIRST_LZ = new Ncd(new LzMeasure(new byte[0], Edition.FIRST), true);

    static final Ncd FIRST_CONTEXT = new Ncd(new ContextMeasure(new byte[0], Edition.FIRST), true);

    private static final long MAX_CELLS = 100_000_000;
    private static final int MAX_THREADS = 1024;

    /** Pairs are handed to threads in runs of up to this many. */
    private static final int RUN = 64;

    /** A matrix is worked out in squares of this side, whose models stay in the cache. */
    private static final int TILE = 20;

    private final Measure measure;
    private final boolean isSymmetric;
    private final int threads;
    private final DoubleConsumer listener;

    private Ncd(Measure measure, boolean isSymmetric) {
        this(measure, isSymmetric, Runtime.getRuntime().availableProcessors(), done -> {});
    }

    private Ncd(Measure measure, boolean isSymmetric, int threads, DoubleConsumer listener) {
        this.measure = measure;
        this.isSymmetric = isSymmetric;
        this.threads = threads;
        this.listener = listener;
    }

    /** Returns the distance by LZ77 with a window as long as the inputs, which may have 16 MiB each. It is the fastest. */
    public static Ncd lz() {
        return LZ;
    }

    /** Returns the distance by an adaptive context model, for short strings, language and DNA, of up to 4 MiB each. */
    public static Ncd context() {
        return CONTEXT;
    }

    /**
     * Returns the distance for names, titles and addresses in UTF-8, of up to 4 MiB each. Letter case, accents, normal
     * forms and punctuation do not count, and the order of words, slips of the pen and an added word count for little. It
     * is best through {@link #index}, which learns what is common.
     *
     * <p>It weighs what each input adds to the other, C(x|y) and C(y|x), where the usual formula takes the greater alone.
     * Characters that Unicode added after version 13 may count differently on later JDKs.
     */
    public static Ncd text() {
        return TEXT;
    }

    /** Returns the distance by the size that this configuration writes. */
    public static Ncd of(Deflate codec) {
        Objects.requireNonNull(codec, "codec");
        return of(input -> codec.compress(input).length);
    }

    /**
     * Returns the distance by any compressor, for inputs of up to 256 MiB. Of two inputs the longer comes first, so the
     * distance is symmetric.
     *
     * @param compressedLength gives the bytes that an input becomes; it must be thread-safe unless there is one thread
     */
    public static Ncd of(ToLongFunction<byte[]> compressedLength) {
        return new Ncd(new CompressorMeasure(Objects.requireNonNull(compressedLength), new byte[0]), true);
    }

    /**
     * Returns the distance as most papers compute it: xy is x, the separator and y, in that order. This repeats their
     * results, and is the one distance here that is not symmetric.
     */
    public static Ncd of(ToLongFunction<byte[]> compressedLength, byte[] separator) {
        return new Ncd(new CompressorMeasure(Objects.requireNonNull(compressedLength), separator.clone()), false);
    }

    /**
     * Takes the samples as known before every input, so that what all inputs share with them counts for little.
     *
     * <p>With {@link #lz} and {@link #context} the samples must not hold the inputs themselves. Such an input costs next to
     * nothing, and its distances mean little. {@link #text} may be primed with them.
     *
     * @throws IllegalArgumentException if together they are longer than an input may be
     * @throws IllegalStateException if this distance is from {@code of}
     */
    public Ncd primed(List<byte[]> samples) {
        requireLength(totalLength(samples), "the priming");
        return new Ncd(measure.primedWith(samples), isSymmetric, threads, listener);
    }

    /** As {@link #primed(List)}, with a dictionary's bytes. */
    public Ncd primed(PresetDictionary dictionary) {
        return primed(List.of(dictionary.bytes()));
    }

    /**
     * Sets the threads of {@link #matrix}, {@link #nearest} and {@link #index}. The default is all cores.
     *
     * @throws IllegalArgumentException if the number is not from 1 to 1024
     */
    public Ncd threads(int count) {
        if (count < 1 || count > MAX_THREADS) {
            throw new IllegalArgumentException("threads must be from 1 to " + MAX_THREADS + ", not " + count);
        }
        return new Ncd(measure, isSymmetric, count, listener);
    }

    /** Has {@link #matrix}, {@link #nearest} and {@link #index} report the share of their work that is done, one call at a time. */
    public Ncd onProgress(DoubleConsumer shareDone) {
        return new Ncd(measure, isSymmetric, threads, Objects.requireNonNull(shareDone));
    }

    /** Returns the distance. Except with {@code of} it is from 0 to 1, and 0 for equal inputs. */
    public double distance(byte[] x, byte[] y) {
        requireFit(List.of(x, y), 0);
        return between(model(x), model(y));
    }

    /** Returns each row's {@link #distance} to each column. There may be 100 million of those. */
    public double[][] matrix(List<byte[]> rows, List<byte[]> columns) {
        boolean isSquare = rows.equals(columns);
        long cells = (long) rows.size() * columns.size();
        if (cells > MAX_CELLS) {
            throw new IllegalArgumentException(
                    "a matrix may have " + MAX_CELLS + " cells, not " + cells + "; use nearest");
        }
        requireFit(columns, cells * Double.BYTES + (isSquare ? 0 : requireFit(rows, 0)));
        Modelled[] across = modelAll(columns);
        Modelled[] down = isSquare ? across : modelAll(rows);
        double[][] matrix = new double[down.length][across.length];
        boolean mirrors = isSquare && isSymmetric;
        // Smaller tiles where there would be too few to go round.
        int side = (int) Math.max(1, Math.min(TILE, Math.sqrt((double) cells / threads) / 4));
        int tilesAcross = (across.length + side - 1) / side;
        Tally tally = new Tally(mirrors ? (cells + down.length) / 2 : cells, listener);
        Parallel.forEach((down.length + side - 1) / side * tilesAcross, threads, tile -> {
            int top = tile / tilesAcross * side;
            int left = tile % tilesAcross * side;
            int pairs = 0;
            for (int column = left; column < Math.min(left + side, across.length); column++) {
                for (int row = top; row < Math.min(top + side, mirrors ? column + 1 : down.length); row++, pairs++) {
                    matrix[row][column] = between(down[row], across[column]);
                    if (mirrors) {
                        matrix[column][row] = matrix[row][column];
                    }
                }
            }
            tally.add(pairs);
        });
        return matrix;
    }

    /**
     * Returns the k candidates nearest to the query, nearest first, and of equally near ones the earlier. It holds only
     * those, and a model for each thread.
     *
     * @throws IllegalArgumentException if k is not positive
     */
    public List<Neighbour> nearest(byte[] query, List<byte[]> candidates, int k) {
        byte[][] all = candidates.toArray(byte[][]::new);
        candidates.forEach(this::requireLength);
        return nearest(query, all.length, index -> model(all[index]), k);
    }

    /**
     * Prepares to answer many queries about the same candidates, without measuring them all for each. With {@link #text}
     * the index also learns what is common among them, so its distances are not those of {@link #distance}: a shared rare
     * word counts for more than a shared "Street". With other measures they are the same, and rarity counts only for which
     * candidates are measured.
     */
    public NeighbourIndex index(List<byte[]> candidates) {
        return new NeighbourIndex(this, candidates);
    }

    /** An input and its model. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Modelled(byte[] input, Item item) {}

    List<Neighbour> nearest(byte[] query, int count, IntFunction<Modelled> candidates, int k) {
        requirePositive(k);
        requireLength(query);
        Modelled target = model(query);
        PriorityQueue<Neighbour> kept = new PriorityQueue<>(Comparator.reverseOrder());
        Tally tally = new Tally(count, listener);
        int run = Math.max(1, Math.min(RUN, count / threads / 4));
        Parallel.forEach((count + run - 1) / run, threads, task -> {
            Neighbour[] found = new Neighbour[Math.min(run, count - task * run)];
            Arrays.setAll(found, i -> new Neighbour(task * run + i, between(target, candidates.apply(task * run + i))));
            synchronized (kept) {
                kept.addAll(Arrays.asList(found));
                while (kept.size() > k) {
                    kept.remove();
                }
            }
            tally.add(found.length);
        });
        return kept.stream().sorted().toList();
    }

    Modelled[] modelAll(List<byte[]> inputs) {
        byte[][] all = inputs.toArray(byte[][]::new);
        Modelled[] models = new Modelled[all.length];
        Parallel.forEach(all.length, threads, index -> models[index] = model(all[index]));
        return models;
    }

    /** Returns the memory that the inputs' models may take, if the heap has that and {@code more}. */
    long requireFit(List<byte[]> inputs, long more) {
        inputs.forEach(this::requireLength);
        long needed = memoryOfModels(inputs);
        requireHeap(needed + more);
        return needed;
    }

    long memoryOfModels(List<byte[]> inputs) {
        return (totalLength(inputs) + 8L * inputs.size()) * measure.memoryPerByte();
    }

    static void requireHeap(long needed) {
        if (needed > Runtime.getRuntime().maxMemory()) {
            throw new IllegalArgumentException("this needs about " + (needed >> 20) + " MiB, and the heap has "
                    + (Runtime.getRuntime().maxMemory() >> 20));
        }
    }

    static void requirePositive(int k) {
        if (k < 1) {
            throw new IllegalArgumentException("k must be positive, not " + k);
        }
    }

    /** Runs a loop in this distance's threads, and reports its progress. */
    void forEach(int count, IntConsumer body) {
        Tally tally = new Tally(count, listener);
        int run = Math.max(1, Math.min(RUN, count / threads / RUN));
        Parallel.forEach((count + run - 1) / run, threads, task -> {
            int end = Math.min(count, (task + 1) * run);
            for (int index = task * run; index < end; index++) {
                body.accept(index);
            }
            tally.add(end - task * run);
        });
    }

    Ncd learnedFrom(List<byte[]> candidates) {
        return new Ncd(measure.learnedFrom(candidates), isSymmetric, threads, listener);
    }

    int[] substringsOf(byte[] input) {
        return measure.substringsOf(input);
    }

    /** Whether another has the same measure, as opposed to the same settings. */
    boolean measuresAs(Ncd other) {
        return measure == other.measure;
    }

    Modelled model(byte[] input) {
        return new Modelled(input, measure.model(input));
    }

    double between(Modelled x, Modelled y) {
        int order =
                x.input.length != y.input.length ? y.input.length - x.input.length : Arrays.compare(x.input, y.input);
        double most = Math.max(x.item.bits(), y.item.bits());
        if (most == 0 || (order == 0 && measure.isIdeal())) {
            return 0;
        }
        double distance = order > 0 && isSymmetric ? y.item.distanceTo(x.item) : x.item.distanceTo(y.item);
        return measure.isIdeal() ? Math.max(0, Math.min(distance, 1)) : distance;
    }

    void requireLength(byte[] input) {
        requireLength(input.length, "an input");
    }

    private void requireLength(long length, String what) {
        if (length > measure.maxLength()) {
            throw new IllegalArgumentException(
                    what + " has " + length + " bytes, and this measure takes at most " + measure.maxLength());
        }
    }

    private static long totalLength(List<byte[]> inputs) {
        return inputs.stream().mapToLong(input -> input.length).sum();
    }
}
