package dev.pleat.corpus;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** Recipes that imitate text files. All write ASCII, and format nothing by locale. */
final class Texts {
    private static final int VOCABULARY_SIZE = 4096;
    private static final List<String> WORDS = inventWords();
    private static final List<String> METHODS = List.of("GET", "GET", "POST", "HEAD", "PUT", "DELETE");
    private static final List<Integer> STATUSES = List.of(200, 200, 304, 404, 302, 500);
    private static final List<String> TYPES = List.of("int", "long", "String", "boolean", "byte[]", "List<String>");
    private static final long FIRST_LOG_SECOND = 1_700_000_000;
    private static final int LINE_WIDTH = 72;
    private static final int MAX_NESTING = 5;
    private static final int GENOME_LENGTH = 20_000;
    private static final int READ_LENGTH = 100;

    private Texts() {}

    static void prose(Output out, Dice dice) {
        int lineStart = 0;
        while (out.hasRoom()) {
            int wordCount = dice.between(4, 24);
            int rank = 0;
            for (int i = 0; i < wordCount; i++) {
                // A word often has the same successor, which makes phrases that recur.
                rank = dice.oneIn(3) ? (rank * 7 + 1) % VOCABULARY_SIZE : dice.mostlySmall(VOCABULARY_SIZE);
                out.putAscii(i == 0 ? capitalized(WORDS.get(rank)) : WORDS.get(rank));
                out.putAscii(i == wordCount - 1 ? "." : dice.oneIn(9) ? "," : "");
                if (out.size() - lineStart < LINE_WIDTH) {
                    out.put(' ');
                } else {
                    out.put('\n');
                    lineStart = out.size();
                }
            }
        }
    }

    static void json(Output out, Dice dice) {
        for (long id = dice.below(100_000); out.hasRoom(); id += dice.between(1, 3)) {
            out.putAscii("{\"id\":" + id + ",\"name\":\"" + capitalized(word(dice)) + "\",\"active\":" + dice.oneIn(4));
            out.putAscii(",\"price\":" + dice.mostlySmall(1000) + "." + dice.between(10, 99) + ",\"tags\":[");
            for (int left = dice.below(4); left > 0; left--) {
                out.putAscii("\"" + word(dice) + (left > 1 ? "\"," : "\""));
            }
            out.putAscii("],\"owner\":{\"email\":\"" + word(dice) + "@example.com\",\"visits\":" + dice.below(500));
            out.putAscii("}}\n");
        }
    }

    static void logs(Output out, Dice dice) {
        for (long second = FIRST_LOG_SECOND + dice.below(1 << 24); out.hasRoom(); second += dice.mostlySmall(4)) {
            out.putAscii("192.0.2." + dice.mostlySmall(256) + " - - [" + Instant.ofEpochSecond(second) + "] \"");
            out.putAscii(dice.favourite(METHODS) + " /" + WORDS.get(dice.below(8)) + "/" + word(dice) + " HTTP/1.1\" ");
            out.putAscii(dice.favourite(STATUSES) + " " + dice.mostlySmall(100_000));
            out.putAscii(" \"Client/" + dice.mostlySmall(6) + ".0 (X11; Linux x86_64)\"\n");
        }
    }

    static void source(Output out, Dice dice) {
        int depth = 0;
        while (out.hasRoom()) {
            if (depth == 0) {
                out.putAscii("\nstatic " + declaration(dice) + "(" + declaration(dice) + ") {\n");
                depth++;
            } else if (dice.oneIn(4)) {
                out.putAscii("    ".repeat(--depth) + "}\n");
            } else if (depth < MAX_NESTING && dice.oneIn(4)) {
                out.putAscii("    ".repeat(depth++) + "if (" + call(dice) + " != null) {\n");
            } else {
                out.putAscii("    ".repeat(depth) + declaration(dice) + " = " + call(dice) + ";\n");
            }
        }
    }

    static void fastq(Output out, Dice dice) {
        byte[] genome = dice.bytes(GENOME_LENGTH);
        for (int read = 1; out.hasRoom(); read++) {
            out.putAscii("@run7." + read + " lane:" + dice.between(1, 4) + ":" + dice.below(20_000) + "\n");
            int start = dice.below(GENOME_LENGTH - READ_LENGTH);
            for (int i = 0; i < READ_LENGTH; i++) {
                out.put(dice.oneIn(200) ? 'N' : "ACGT".charAt(genome[start + i] & 3));
            }
            out.putAscii("\n+\n");
            for (int i = 0; i < READ_LENGTH; i++) {
                out.put('I' - dice.mostlySmall(2 + i / 4)); // Quality falls along a read.
            }
            out.put('\n');
        }
    }

    private static String declaration(Dice dice) {
        return dice.favourite(TYPES) + " " + word(dice);
    }

    private static String call(Dice dice) {
        return word(dice) + ".get" + capitalized(word(dice)) + "(" + (dice.oneIn(2) ? word(dice) : "") + ")";
    }

    private static String word(Dice dice) {
        return dice.favourite(WORDS);
    }

    private static String capitalized(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }

    private static List<String> inventWords() {
        var dice = new Dice(0);
        return Stream.iterate(0, rank -> rank + 1)
                .limit(VOCABULARY_SIZE)
                .map(rank -> inventWord(dice, rank < 32 ? 1 : dice.between(1, 4)))
                .toList();
    }

    private static String inventWord(Dice dice, int syllables) {
        String consonants = "tnshrdlcmwfgpbvk";
        String vowels = "eaoiuy";
        var word = new StringBuilder();
        for (int i = 0; i < syllables; i++) {
            word.append(consonants.charAt(dice.mostlySmall(consonants.length())));
            word.append(vowels.charAt(dice.mostlySmall(vowels.length())));
            if (dice.oneIn(3)) {
                word.append(consonants.charAt(dice.below(consonants.length())));
            }
        }
        return word.toString();
    }
}
