package dev.pleat.internal.deflate;

import dev.pleat.internal.lz77.Dictionary;
import dev.pleat.internal.lz77.Parser;
import dev.pleat.internal.lz77.Tokens;
import dev.pleat.internal.lz77.Window;

/** Levels 1 to 9: parses each byte once, and decides where blocks end as it goes. */
final class OnePassWriter implements ChunkWriter {
    /** A block ends at this many tokens at the latest. That bounds memory, and its header is by then a trifle. */
    private static final int MAX_BLOCK_TOKENS = 48 * 1024;

    private static final int MAX_TOKENS = MAX_BLOCK_TOKENS + BlockSplitter.MIN_SEGMENT_TOKENS + Parser.MAX_STEP;

    private final Tokens tokens = new Tokens();
    private final BlockSplitter splitter = new BlockSplitter();
    private final BlockCodes codes = new BlockCodes();
    private final Parser parser;

    OnePassWriter(Parser parser) {
        this.parser = parser;
    }

    @Override
    public void start(int maxLength, Dictionary dictionary) {
        parser.start(maxLength, dictionary);
    }

    @Override
    public void slide(int shift) {
        parser.slide(shift);
    }

    /** Parses the chunk a segment at a time. Each segment joins the open block, or ends it and opens the next. */
    @Override
    public void write(Window window, boolean last, BlockWriter blocks) {
        tokens.clear();
        splitter.startBlock();
        int blockStart = window.start();
        int position = blockStart;
        while (position < window.end()) {
            int segmentStart = position;
            int blockTokens = tokens.size();
            position = parseSegment(window, position);
            if (segmentStart - blockStart >= MIN_BLOCK_LENGTH
                    && (blockTokens >= MAX_BLOCK_TOKENS || splitter.shouldSplitBefore(tokens.counts()))) {
                codes.build(splitter.blockCounts());
                blocks.write(window.bytes(), blockStart, segmentStart, tokens.items(), blockTokens, codes, false);
                tokens.removeFirst(blockTokens);
                splitter.startBlock();
                blockStart = segmentStart;
            }
            splitter.moveIntoBlock(tokens.counts());
            if (position - blockStart >= MIN_BLOCK_LENGTH) {
                parser.learn(splitter.blockCounts(), position - blockStart);
            }
        }
        codes.build(splitter.blockCounts());
        blocks.write(window.bytes(), blockStart, position, tokens.items(), tokens.size(), codes, last);
    }

    /** Parses until there are enough new tokens to judge their statistics by. */
    private int parseSegment(Window window, int start) {
        int enough = tokens.size() + BlockSplitter.MIN_SEGMENT_TOKENS;
        int position = start;
        while (position < window.end() && tokens.size() < enough) {
            int step = Math.min(Parser.MAX_STEP, window.end() - position);
            tokens.reserve(step, MAX_TOKENS);
            position = parser.parse(window, position, position + step, tokens);
        }
        return position;
    }
}
