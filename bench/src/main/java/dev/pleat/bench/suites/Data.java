package dev.pleat.bench.suites;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.corpus.Corpus;
import dev.pleat.corpus.Generator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Turns a suite's {@code data} parameter into bytes. */
final class Data {
    private static final long SEED = 1;
    private static final int MESSAGES_PER_FILE = 1000;

    private Data() {}

    /** Returns {@code generatedLength} bytes for a generator's name, and otherwise the files at that path. */
    static List<byte[]> load(String nameOrPath, int generatedLength) throws IOException {
        Optional<Generator> generator = Generator.named(nameOrPath);
        if (generator.isPresent()) {
            return List.of(generator.get().generate(generatedLength, SEED));
        }
        if (!Files.exists(Path.of(nameOrPath))) {
            throw new IOException(nameOrPath + ": no such file or folder, and not one of the generators "
                    + List.of(Generator.values()));
        }
        List<byte[]> files = List.copyOf(Corpus.read(Path.of(nameOrPath)).values());
        if (files.isEmpty()) {
            throw new IOException(nameOrPath + ": the folder holds no file");
        }
        return files;
    }

    /** Returns the data's lines, as text. */
    static List<String> lines(String nameOrPath) throws IOException {
        return load(nameOrPath, Suite.GENERATED_LENGTH / 4).stream()
                .flatMap(file -> new String(file, UTF_8).lines())
                .toList();
    }

    /** Returns about a thousand slices of each file, evenly spread, or fewer where they would overlap. */
    static List<byte[]> messages(List<byte[]> files, int length) throws IOException {
        if (length < 1) {
            throw new IllegalArgumentException("a message needs at least one byte, not " + length);
        }
        List<byte[]> messages = new ArrayList<>();
        for (byte[] file : files) {
            int step = Math.max(length, file.length / MESSAGES_PER_FILE);
            for (int at = 0; at <= file.length - length; at += step) {
                messages.add(Arrays.copyOfRange(file, at, at + length));
            }
        }
        if (messages.isEmpty()) {
            throw new IOException("no file holds a message of " + length + " bytes");
        }
        return messages;
    }

    /** Returns every other line of the files: those of even index with a parity of 0, and the rest with 1. */
    static List<byte[]> alternateLines(List<byte[]> files, int parity) throws IOException {
        List<byte[]> lines = new ArrayList<>();
        for (byte[] file : files) {
            String[] all = new String(file, ISO_8859_1).split("\n", -1);
            for (int i = parity; i < all.length; i += 2) {
                lines.add(all[i].getBytes(ISO_8859_1));
            }
        }
        if (lines.isEmpty()) {
            throw new IOException("it takes two lines, one to train on and one to measure");
        }
        return lines;
    }

    static byte[] join(String[] namesOrPaths) throws IOException {
        var joined = new ByteArrayOutputStream();
        for (String nameOrPath : namesOrPaths) {
            load(nameOrPath, Suite.GENERATED_LENGTH).forEach(joined::writeBytes);
        }
        if (joined.size() == 0) {
            throw new IOException("no data; give files, folders or generators' names");
        }
        return joined.toByteArray();
    }
}
