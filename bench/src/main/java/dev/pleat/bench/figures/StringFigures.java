package dev.pleat.bench.figures;

import dev.pleat.bench.Coders;
import dev.pleat.bench.codecs.PleatStrings;
import dev.pleat.bench.figures.Suites.Case;
import dev.pleat.bench.run.Job;
import dev.pleat.bench.suites.Strings;
import java.io.IOException;
import java.util.List;

/** Short strings, each compressed on its own. */
record StringFigures(Lab lab) {
    List<Block> blocks() {
        return List.of(new Block("short-strings", this::speeds), new Block("short-string-sizes", this::sizes));
    }

    private Table speeds() throws IOException {
        Case strings = Case.of(Strings.class, lab.data.column("urls2"));
        var table = new Table("Model", "Ratio", "Compress, MB/s", "Decompress, MB/s");
        for (Strings.Model model : Strings.Model.values()) {
            RecordFigures.addBothDirections(table, label(model), strings.with("model", model), lab.suites);
        }
        return table;
    }

    private Table sizes() throws IOException {
        List<PeerColumn> columns = PeerColumn.readAll(lab.data);
        var table = new Table("Codec", "Mean ratio", "Lowest ratio");
        for (Strings.Model model : Strings.Model.values()) {
            PeerColumn.addRatios(table, "Pleat's " + label(model), columns, column -> {
                Coders coders = PleatStrings.coders(model.codec(column.training()));
                return Job.compressing(column.values(), coders.compressor(), coders.decompressor())
                        .packedBytes();
            });
        }
        addPeer(table, columns, "onpair16", "OnPair16, trained");
        addPeer(table, columns, "fsst", "FSST, trained");
        addPeer(table, columns, "zstd_dict", "zstd, with a trained dictionary");
        addPeer(table, columns, "unishox2", "Unishox2");
        addPeer(table, columns, "shoco", "shoco");
        addPeer(table, columns, "smaz", "SMAZ");
        return table;
    }

    private static void addPeer(Table table, List<PeerColumn> columns, String heading, String label)
            throws IOException {
        PeerColumn.addRatios(table, label, columns, column -> column.size(heading));
    }

    private static String label(Strings.Model model) {
        return switch (model) {
            case BUILT_IN -> "`BuiltIn.general()`";
            case WORLDWIDE -> "`BuiltIn.worldwide()`";
            default -> "`" + model + "`, trained";
        };
    }
}
