package dev.pleat.bench.codecs;

import dev.pleat.bench.Coder;
import dev.pleat.bench.Coders;
import dev.pleat.dictionaries.ColumnPacker;
import dev.pleat.strings.StringColumn;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Pleat's packed column. It is the one codec that takes all values at once, so its only piece is their bytes joined. */
public final class PleatColumn extends BundledCodec {
    public static final String NAME = "pleat-column";

    PleatColumn() {
        super(NAME, Versions.named("pleat"), List.of(), List.of());
    }

    @Override
    public boolean needsSamples() {
        return true;
    }

    /** Packing includes training. Decoding is of all rows and their offsets, from a column that is open already. */
    @Override
    public Coders open(int level, List<byte[]> values) {
        Coder pack = (src, dst, room) -> {
            byte[] file = ColumnPacker.pack(values).toBytes();
            System.arraycopy(file, 0, dst, 0, file.length);
            return file.length;
        };
        return Coders.of(pack, new Unpacker(values.size()));
    }

    private static final class Unpacker implements Coder {
        private final int[] offsets;
        private byte @Nullable [] file;
        private @Nullable StringColumn column;

        Unpacker(int rows) {
            offsets = new int[rows + 1];
        }

        @Override
        public int apply(byte[] src, byte[] dst, int room) {
            if (column == null || src != file) {
                file = src;
                column = StringColumn.fromBytes(src);
            }
            return column.decode(0, column.size(), dst, offsets);
        }
    }
}
