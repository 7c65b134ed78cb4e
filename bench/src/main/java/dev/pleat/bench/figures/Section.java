package dev.pleat.bench.figures;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** The parts that can be measured by themselves. Each is named as its heading's anchor. */
enum Section {
    SMALL_BODIES(lab -> new BodyFigures(lab).blocks()),
    OPEN_CONNECTIONS(lab -> new ConnectionFigures(lab).blocks()),
    LARGE_ARRAYS_AND_STREAMS(lab -> new LargeDataFigures(lab).blocks()),
    PARALLEL_READING(lab -> new ParallelFigures(lab).blocks()),
    THE_GZIP_COMMAND(lab -> new GzipFigures(lab).blocks()),
    ZIP_ARCHIVES(lab -> new ZipFigures(lab).blocks()),
    SERVERS(lab -> new ServerFigures(lab).blocks()),
    SHORT_STRINGS(lab -> new StringFigures(lab).blocks()),
    COLUMNS(lab -> new ColumnFigures(lab).blocks()),
    RECORDS(lab -> new RecordFigures(lab).blocks()),
    SIMILARITY(lab -> new SimilarityFigures(lab).blocks()),
    TRIES(lab -> new TrieFigures(lab).blocks()),
    COMMANDS_AT_SCALE(lab -> new ScaleFigures(lab).blocks()),
    COMPARISON(lab -> new ComparisonFigures(lab).blocks());

    @SuppressWarnings("ImmutableEnumChecker") // They capture nothing.
    private final Function<Lab, List<Block>> blocks;

    Section(Function<Lab, List<Block>> blocks) {
        this.blocks = blocks;
    }

    /** Measures nothing yet. */
    List<Block> blocks(Lab lab) {
        return blocks.apply(lab);
    }

    String page() {
        return this == COMPARISON ? Manual.COMPARISON : Manual.PERFORMANCE;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
