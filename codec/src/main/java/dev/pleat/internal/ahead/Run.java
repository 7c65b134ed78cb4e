package dev.pleat.internal.ahead;

/** Whole blocks of one member that a worker has decoded: their bits in the input, and their bytes in its output. */
final class Run {
    final long startBit;
    final int from;
    long endBit;
    int to;
    boolean endsMember;
    int checksum;

    Run(long startBit, int from) {
        this.startBit = startBit;
        this.from = from;
    }
}
