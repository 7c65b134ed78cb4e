package dev.pleat.bench.command;

import dev.pleat.bench.data.Workload;

/**
 * The data that was read, and the smaller samples that can stand for it when time is short. Each is half the one before, so
 * a later run can find the very sample that its baseline measured.
 *
 * @param blockSize 0 for whole files
 * @param maxHalvings 0 if all the data must be measured
 */
record Sample(Workload read, int blockSize, int maxHalvings) {
    /** On less, the CPU learns the data's branches. */
    private static final int MIN_BYTES = 128 << 10;

    static Sample fixed(Workload read, int blockSize) {
        return new Sample(read, blockSize, 0);
    }

    static Sample shrinkable(Workload read, int blockSize) {
        int halvings = 0;
        while (read.bytes() >> (halvings + 1) >= MIN_BYTES) {
            halvings++;
        }
        return new Sample(read, blockSize, halvings);
    }

    Workload halved(int times) {
        Workload kept = times == 0 ? read : read.thinned(1 << times, Math.max(1, blockSize));
        return blockSize == 0 ? kept : kept.inBlocksOf(blockSize);
    }
}
