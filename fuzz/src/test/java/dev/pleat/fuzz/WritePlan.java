package dev.pleat.fuzz;

import dev.pleat.Flush;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * What an input asks the encoder to do.
 *
 * <pre>
 * | level | window | dictionary | neighbour's level | 3 times: length, action | data |
 * </pre>
 *
 * <p>Long data and the slow levels cost a hundred usual runs or more. If a setting chose them, the fuzzer would keep those
 * inputs for their coverage and then run little else. So they are drawn by lot, from a checksum of the input: every
 * mutation draws anew, and a finding can still be repeated.
 *
 * @param neighbourLevel the level of another stream, which borrows from the same pool
 */
@SuppressWarnings("ArrayRecordComponent") // Plans are never compared.
record WritePlan(int level, int windowBits, byte[] dictionary, int neighbourLevel, byte[] data, List<Step> steps) {
    static final int MAX_INPUT = 600;
    static final int FIRST_SLOW_LEVEL = 10;

    private static final int FIRST_STEP = 4;
    private static final int STEPS = 3;
    private static final int SETTINGS = FIRST_STEP + 2 * STEPS;
    private static final int TRIM = 4;
    private static final List<Flush> FLUSHES = List.of(Flush.NONE, Flush.SYNC, Flush.FULL, Flush.NONE);

    private static final int SLOW_LEVEL_ODDS = 16;
    private static final int MAX_ROUNDS = 64;

    /** Past the first chunk of 256 KiB, past the largest window and 16-bit positions, and past the room of a small window. */
    private static final List<Stretch> STRETCHES = List.of(
            new Stretch(4096, 260_000, 340_000), new Stretch(512, 30_000, 100_000), new Stretch(64, 2000, 12_000));

    /** A write, and what follows it. */
    record Step(int length, Flush flush, boolean trims) {}

    /** One input in {@code odds} is stretched to a length in this range. */
    private record Stretch(int odds, int min, int max) {}

    static List<byte[]> seeds() {
        List<byte[]> seeds = new ArrayList<>();
        for (byte[] data : Bytes.samples(MAX_INPUT - SETTINGS)) {
            for (int length : new int[] {data.length, 100}) {
                int n = seeds.size();
                byte[] settings = Bytes.of(n, n / 2, n % 3 * 60, n * 7, 200, n, 10, n / 2, 20, n / 3);
                seeds.add(Bytes.join(settings, Arrays.copyOf(data, length)));
            }
        }
        return seeds;
    }

    static WritePlan of(byte[] input) {
        var lots = new SplittableRandom(Bytes.crc(input, 0, input.length));
        int level = Bytes.setting(input, 0) % 13;
        if (level >= FIRST_SLOW_LEVEL && lots.nextInt(SLOW_LEVEL_ODDS) > 0) {
            level = lots.nextInt(1, FIRST_SLOW_LEVEL);
        }
        int neighbour = Bytes.setting(input, 3);
        int neighbourLevel = level >= FIRST_SLOW_LEVEL ? FIRST_SLOW_LEVEL : 1 + neighbour % (FIRST_SLOW_LEVEL - 1);
        int windowBits = 15 - Bytes.setting(input, 1) % 8;
        byte[] given = Bytes.from(input, SETTINGS);
        byte[] data = stretched(given, windowBits, lots);
        int dictionaryLength = (int) Math.min((long) data.length * Bytes.setting(input, 2) / 255, 40_000);
        byte[] dictionary = Bytes.from(data, data.length - dictionaryLength);
        int rounds = data.length > given.length ? 1 + lots.nextInt(MAX_ROUNDS) : 1;
        return new WritePlan(
                level, windowBits, dictionary, neighbourLevel, data, steps(input, data.length, rounds, lots));
    }

    /** Goes on with pieces of what came before, many from the window's edge, and with noise. */
    private static byte[] stretched(byte[] given, int windowBits, SplittableRandom lots) {
        Stretch stretch = STRETCHES.stream()
                .filter(candidate -> lots.nextInt(candidate.odds) == 0)
                .findFirst()
                .orElse(null);
        if (stretch == null || given.length == 0) {
            return given;
        }
        byte[] data = Arrays.copyOf(given, lots.nextInt(stretch.min, stretch.max));
        int longestPiece = 4 << lots.nextInt(13);
        int noiseOdds = 2 << lots.nextInt(8);
        for (int at = given.length; at < data.length; ) {
            int end = Math.min(data.length, at + 1 + lots.nextInt(longestPiece));
            int edge = (1 << windowBits) + lots.nextInt(-2, 3);
            int distance = Math.min(at, lots.nextInt(4) == 0 ? edge : 1 + lots.nextInt(1 << lots.nextInt(17)));
            for (boolean isNoise = lots.nextInt(noiseOdds) == 0; at < end; at++) {
                data[at] = isNoise ? (byte) lots.nextInt() : data[at - distance];
            }
        }
        return data;
    }

    /** In stretched data the steps repeat, and start anywhere, so that short messages follow a long history. */
    private static List<Step> steps(byte[] input, int length, int rounds, SplittableRandom lots) {
        List<Step> steps = new ArrayList<>();
        int left = length;
        if (rounds > 1) {
            steps.add(new Step(1 + lots.nextInt(length - 1), lots.nextBoolean() ? Flush.SYNC : Flush.NONE, false));
            left -= steps.get(0).length;
        }
        for (int i = 0; i < rounds * STEPS && left > 0; i++) {
            int size = Bytes.setting(input, FIRST_STEP + 2 * (i % STEPS));
            int action = Bytes.setting(input, FIRST_STEP + 2 * (i % STEPS) + 1);
            int count = Math.min(left, 1 + size * size / 128);
            steps.add(new Step(count, FLUSHES.get(action % FLUSHES.size()), (action & TRIM) != 0));
            left -= count;
        }
        steps.add(new Step(left, Flush.FINISH, false));
        return steps;
    }
}
