package dev.pleat.internal.deflate;

import dev.pleat.internal.lz77.Dictionary;
import dev.pleat.internal.lz77.Window;

/** Turns one chunk after another into blocks. This is where the levels differ. */
interface ChunkWriter {
    /** The fewest bytes in a block that is not the last of its chunk. */
    int MIN_BLOCK_LENGTH = 4096;

    /** Forgets all data, and prepares for new data of at most {@code maxLength} bytes from position 0. */
    void start(int maxLength, Dictionary dictionary);

    /** Follows the window, whose positions have all moved down by {@code shift}. */
    void slide(int shift);

    /** Writes the window's chunk as one block or more. */
    void write(Window window, boolean last, BlockWriter blocks);
}
