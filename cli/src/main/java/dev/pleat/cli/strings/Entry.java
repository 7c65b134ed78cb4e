package dev.pleat.cli.strings;

import dev.pleat.cli.strings.Contender.Coder;
import dev.pleat.cli.timing.Rounds;
import dev.pleat.cli.timing.Timing;
import dev.pleat.dictionaries.ColumnPacker;
import dev.pleat.strings.StringColumn;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;

/** A codec that has made its round trip on the held-back values, and is ready to be timed. */
final class Entry implements Rounds.Entrant {
    /** The slowest codecs take a microsecond a byte, so they are timed on so much at most, and one value more. */
    private static final int TIMED_BYTES = 32 << 10;

    private final Measurement sizes;
    private final long bytesPerPass;
    private final Rounds.Pass compress;
    private final Rounds.Pass decompress;
    private final Timing compression = new Timing();
    private final Timing decompression = new Timing();

    /** Values end to end, with the offset of each and of the end. */
    private static final class Column {
        final byte[] bytes;
        final int[] offsets;

        Column(int capacity, int values) {
            bytes = new byte[capacity];
            offsets = new int[values + 1];
        }

        static Column of(List<byte[]> values) {
            Column column =
                    new Column(values.stream().mapToInt(value -> value.length).sum(), values.size());
            for (int i = 0; i < values.size(); i++) {
                byte[] value = values.get(i);
                System.arraycopy(value, 0, column.bytes, column.offsets[i], value.length);
                column.offsets[i + 1] = column.offsets[i] + value.length;
            }
            return column;
        }

        int count() {
            return offsets.length - 1;
        }

        int size() {
            return offsets[count()];
        }

        void codeInto(Column target, int count, Coder coder) {
            int end = 0;
            for (int i = 1; i <= count; i++) {
                int start = offsets[i - 1];
                end += coder.run(bytes, start, offsets[i] - start, target.bytes, end, target.bytes.length - end);
                target.offsets[i] = end;
            }
        }

        void requireSameAs(Column restored, String name) {
            if (!Arrays.equals(bytes, restored.bytes) || !Arrays.equals(offsets, restored.offsets)) {
                throw new IllegalStateException(name + " did not give the values back");
            }
        }
    }

    private Entry(Measurement sizes, long bytesPerPass, Rounds.Pass compress, Rounds.Pass decompress) {
        this.sizes = sizes;
        this.bytesPerPass = bytesPerPass;
        this.compress = compress;
        this.decompress = decompress;
    }

    /**
     * Codes a value at a time. The values must not all be empty.
     *
     * @throws IllegalStateException if a value does not come back the same
     */
    static Entry of(Contender contender, List<byte[]> heldBack, Totals totals) {
        Column values = Column.of(heldBack);
        int room = heldBack.stream()
                .mapToInt(value -> contender.maxCompressedLength().applyAsInt(value.length))
                .reduce(0, Math::addExact);
        Column codes = new Column(room, values.count());
        Column restored = new Column(values.size(), values.count());
        values.codeInto(codes, values.count(), contender.compress());
        codes.codeInto(restored, values.count(), contender.decompress());
        values.requireSameAs(restored, contender.name());
        int timed = Math.min(values.count(), (int) Arrays.stream(values.offsets)
                .filter(offset -> offset < TIMED_BYTES)
                .count());
        Measurement sizes = new Measurement(
                contender.name(),
                contender.howToUse(),
                (double) values.size() / Math.max(codes.size(), 1),
                contender.modelBytes(),
                totals.of(codes.size(), contender.modelBytes()),
                0,
                0);
        return new Entry(
                sizes,
                values.offsets[timed],
                () -> values.codeInto(codes, timed, contender.compress()),
                () -> codes.codeInto(restored, timed, contender.decompress()));
    }

    /** Packs the values together, and decodes them all at once. */
    static Entry ofColumn(List<byte[]> heldBack, Totals totals) {
        Column values = Column.of(heldBack);
        Column restored = new Column(values.size(), values.count());
        StringColumn column = ColumnPacker.pack(heldBack);
        column.decode(0, values.count(), restored.bytes, restored.offsets);
        values.requireSameAs(restored, Measurement.COLUMN);
        double ratio = (double) values.size() / (double) column.stats().bytes();
        return new Entry(
                new Measurement(Measurement.COLUMN, "pleat column pack", ratio, 0, totals.ofColumn(), 0, 0),
                values.size(),
                () -> ColumnPacker.pack(heldBack),
                () -> column.decode(0, values.count(), restored.bytes, restored.offsets));
    }

    @Override
    public void takeTurn(Rounds.Clock clock) {
        try {
            clock.time(compress, compression);
            clock.time(decompress, decompression);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** For an entry that has been timed. */
    Measurement result() {
        return sizes.withSpeeds(speed(compression), speed(decompression));
    }

    private double speed(Timing timing) {
        return Timing.median(timing.seconds().stream()
                .mapToDouble(seconds -> (double) bytesPerPass / 1e6 / seconds)
                .toArray());
    }
}
