package dev.pleat.corpus;

import java.util.List;
import java.util.stream.Stream;

/** Recipes that imitate binary files. */
final class Binaries {
    private static final int CALL_OPCODE = 0xE8;
    private static final int RETURN_OPCODE = 0xC3;
    private static final int PADDING_OPCODE = 0xCC;
    private static final int FUNCTION_ALIGNMENT = 16;
    private static final int ROW_PIXELS = 320;
    private static final int CHANNELS = 3;
    private static final int PNG_SUB_FILTER = 1;
    private static final int PNG_UP_FILTER = 2;

    private Binaries() {}

    static void executable(Output out, Dice dice) {
        List<byte[]> instructions =
                Stream.generate(() -> dice.bytes(dice.between(1, 7))).limit(512).toList();
        while (out.hasRoom()) {
            if (dice.oneIn(12)) {
                symbolTable(out, dice);
            } else {
                function(out, dice, instructions);
            }
        }
    }

    /** Flat areas, gradients and grain, each as the small differences that a filter leaves of it. */
    static void pixels(Output out, Dice dice) {
        while (out.hasRoom()) {
            out.put(dice.between(PNG_SUB_FILTER, PNG_UP_FILTER));
            for (int left = ROW_PIXELS; left > 0; ) {
                int width = Math.min(left, dice.between(1, 80));
                int grain = dice.mostlySmall(8);
                int slope = dice.oneIn(3) ? dice.between(-2, 2) : 0;
                out.put(dice.bytes(CHANNELS)); // The edge between two areas.
                for (int i = CHANNELS; i < width * CHANNELS; i++) {
                    out.put(slope + dice.below(grain + 1) - dice.below(grain + 1));
                }
                left -= width;
            }
        }
    }

    /** A damped spring that noise keeps in motion, in integers so that no CPU rounds it differently. */
    static void samples(Output out, Dice dice) {
        int position = 0;
        int velocity = 0;
        while (out.hasRoom()) {
            velocity += dice.between(-12, 12) - position / 128 - velocity / 32;
            position += velocity;
            out.putLittleEndian(position, Short.BYTES);
        }
    }

    private static void function(Output out, Dice dice, List<byte[]> instructions) {
        for (int left = dice.between(4, 120); left > 0; left--) {
            if (dice.oneIn(10)) {
                out.put(CALL_OPCODE);
                out.putLittleEndian(dice.mostlySmall(256) * FUNCTION_ALIGNMENT - out.size(), Integer.BYTES);
            } else {
                out.put(dice.favourite(instructions));
            }
        }
        out.put(RETURN_OPCODE);
        while (out.hasRoom() && out.size() % FUNCTION_ALIGNMENT != 0) {
            out.put(PADDING_OPCODE);
        }
    }

    private static void symbolTable(Output out, Dice dice) {
        int address = dice.below(1 << 24);
        for (int left = dice.between(8, 100); left > 0; left--) {
            int size = dice.mostlySmall(64) * FUNCTION_ALIGNMENT;
            out.putLittleEndian(address, Integer.BYTES);
            out.putLittleEndian(0, Integer.BYTES);
            out.putLittleEndian(size, Integer.BYTES);
            out.putLittleEndian(dice.mostlySmall(4), Integer.BYTES);
            address += size;
        }
    }
}
