package dev.pleat.internal.encoder;

import dev.pleat.internal.lz77.Window;

/** Turns a chunk into blocks. This is where the levels differ. It is scratch, borrowed for one chunk. */
interface ChunkWriter {
    /** The fewest bytes in a block that is not the last of its chunk. */
    int MIN_BLOCK_LENGTH = 4096;

    /** Why a chunk ends. */
    enum Ending {
        /** It is full, and more input has come. */
        FULL,
        FLUSH,
        /** Another encoder goes on with the data. */
        PIECE,
        FINISH
    }

    /** Writes the window's sealed chunk, which is not empty. It reads {@code lastBlock} and brings it up to date. */
    void write(Window window, Levels.Level level, LastBlock lastBlock, Ending ending, BitWriter out);
}
