package dev.pleat.internal.encoder;

import dev.pleat.internal.lz77.Parser;
import dev.pleat.internal.lz77.Tokens;
import dev.pleat.internal.lz77.Window;

/** Levels 1 to 9: parses each byte once, and decides where blocks end as it goes. */
final class OnePassWriter implements ChunkWriter {
    /** A block ends at this many tokens at the latest. That bounds memory, and its header is by then a trifle. */
    private static final int MAX_BLOCK_TOKENS = 48 * 1024;

    private static final int MAX_TOKENS = MAX_BLOCK_TOKENS + 2 * BlockSplitter.MIN_SEGMENT_TOKENS + Parser.MAX_STEP;

    private final Parsers parsers = new Parsers();
    private final Tokens tokens = new Tokens();
    private final BlockSplitter splitter = new BlockSplitter();
    private final BlockCodes codes = new BlockCodes();
    private final BlockWriter blocks = new BlockWriter();

    /** Parses the chunk a segment at a time. Each segment joins the open block, or ends it and opens the next. */
    @Override
    public void write(Window window, Levels.Level level, LastBlock lastBlock, Ending ending, BitWriter out) {
        parsers.start(window, level, lastBlock);
        tokens.setUncounted(lastBlock.openTokens(), lastBlock.openCount(), MAX_TOKENS);
        // At level 1, judging the segments would be a large part of the time.
        int segmentTokens = (level.method() == Levels.Method.GREEDY ? 2 : 1) * BlockSplitter.MIN_SEGMENT_TOKENS;
        int position = window.start();
        int blockStart = position;
        if (lastBlock.isOpen()) {
            splitter.resumeBlock(lastBlock.counts());
            blockStart -= lastBlock.length();
        } else {
            splitter.startBlock();
        }
        while (position < window.end()) {
            int segmentStart = position;
            int blockTokens = tokens.size();
            position = parseSegment(window, position, segmentTokens, lastBlock);
            if (segmentStart - blockStart >= MIN_BLOCK_LENGTH
                    && (blockTokens >= MAX_BLOCK_TOKENS || splitter.shouldSplitBefore(tokens.counts()))) {
                writeBlock(window, blockStart, segmentStart, blockTokens, false, out);
                tokens.removeFirst(blockTokens);
                splitter.startBlock();
                blockStart = segmentStart;
            }
            splitter.moveIntoBlock(tokens.counts());
            if (position - blockStart >= MIN_BLOCK_LENGTH && position < window.end()) {
                parsers.learn(splitter.blockCounts(), position - blockStart);
            }
        }
        parsers.stop();
        if (ending == Ending.FULL && LastBlock.canStayOpen(tokens.size(), position - blockStart)) {
            lastBlock.setOpen(splitter.blockCounts(), position - blockStart, tokens);
            return;
        }
        writeBlock(window, blockStart, position, tokens.size(), ending == Ending.FINISH, out);
        if (ending != Ending.FINISH) {
            lastBlock.set(splitter.blockCounts(), position - blockStart);
        }
    }

    /** Parses until there are enough new tokens to judge their statistics by. */
    private int parseSegment(Window window, int start, int segmentTokens, LastBlock lastBlock) {
        int enough = tokens.size() + segmentTokens;
        int position = start;
        while (position < window.end() && tokens.size() < enough) {
            int step = Math.min(Parser.MAX_STEP, window.end() - position);
            tokens.reserve(step, MAX_TOKENS);
            position = parsers.parse(window, position, position + step, lastBlock, tokens);
        }
        return position;
    }

    private void writeBlock(Window window, int from, int to, int tokenCount, boolean last, BitWriter out) {
        codes.buildIfWorthwhile(splitter.blockCounts(), tokenCount);
        blocks.write(window.bytes(), from, to, tokens.items(), tokenCount, codes, last, out);
    }
}
