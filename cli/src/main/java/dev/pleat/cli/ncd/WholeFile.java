package dev.pleat.cli.ncd;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pleat.Deflate;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.FileFailure;
import dev.pleat.cli.io.SmallFiles;
import dev.pleat.corpus.values.ValueFormat;
import dev.pleat.corpus.values.ValueFormat.Layout;
import dev.pleat.corpus.values.ValueReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A file that is compared as a whole. Gzip stands for what is in it, since compressed bytes are near to nothing, and
 * FASTA and FASTQ stand for their sequences.
 *
 * @param records its sequences, or none
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record WholeFile(byte[] content, List<Sequence> records) {
    /** The most that the fastest measure takes. */
    private static final int MAX_BYTES = 16 << 20;

    /** A record's mark, after any byte-order mark and blank lines. It spares other files a reader. */
    private static final Pattern MAY_BE_SEQUENCES = Pattern.compile("[\\s\\x00\\xbb\\xbf\\xef\\xfe\\xff]*+[>@;]");

    @SuppressWarnings("ArrayRecordComponent")
    record Sequence(String title, byte[] letters) {}

    static WholeFile read(String name, Invocation run) {
        try {
            byte[] bytes = bytesOf(name, run.environment());
            List<Sequence> records = run.flags().has("--raw") ? List.of() : sequencesIn(bytes, name);
            ByteArrayOutputStream joined = new ByteArrayOutputStream();
            records.forEach(record -> joined.writeBytes(record.letters));
            return new WholeFile(records.isEmpty() ? bytes : joined.toByteArray(), records);
        } catch (IOException e) {
            throw new FileFailure(name.equals("-") ? "stdin" : name, e);
        }
    }

    private static byte[] bytesOf(String name, Environment environment) throws IOException {
        byte[] bytes;
        if (name.equals("-")) {
            bytes = readLimited(environment.in());
        } else {
            try (InputStream file = Files.newInputStream(environment.path(name))) {
                bytes = readLimited(file);
            }
        }
        boolean isGzip = bytes.length > 2 && bytes[0] == 0x1F && bytes[1] == (byte) 0x8B && bytes[2] == 8;
        return isGzip ? readLimited(Deflate.gzip().newInputStream(new ByteArrayInputStream(bytes))) : bytes;
    }

    private static byte[] readLimited(InputStream in) throws IOException {
        return SmallFiles.read(in, "an item", MAX_BYTES);
    }

    private static List<Sequence> sequencesIn(byte[] bytes, String name) throws IOException {
        List<Sequence> records = new ArrayList<>();
        try (ValueReader reader = openIfSequences(bytes, name)) {
            for (byte[] letters; reader != null && (letters = reader.next()) != null; ) {
                records.add(new Sequence(Objects.requireNonNull(reader.sequenceTitle()), letters));
            }
        } catch (IOException e) {
            String cause = String.valueOf(e.getMessage()).split("; give ", 2)[0];
            throw new IOException(cause + "; give --raw to take the file byte for byte", e);
        }
        return records;
    }

    private static @Nullable ValueReader openIfSequences(byte[] bytes, String name) {
        if (!MAY_BE_SEQUENCES
                .matcher(new String(bytes, 0, Math.min(bytes.length, 256), ISO_8859_1))
                .lookingAt()) {
            return null;
        }
        try {
            ValueReader reader = ValueFormat.of(Layout.AUTO).newReader(new ByteArrayInputStream(bytes), name);
            return reader.sequenceTitle() == null ? null : reader;
        } catch (IOException notText) {
            return null;
        }
    }
}
