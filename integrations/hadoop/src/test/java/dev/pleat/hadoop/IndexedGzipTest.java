package dev.pleat.hadoop;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.GzipIndex;
import dev.pleat.SeekableGzip;
import dev.pleat.corpus.Generator;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.mapred.FileSplit;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapred.LineRecordReader;
import org.apache.hadoop.mapreduce.InputSplit;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.mapreduce.TaskAttemptID;
import org.apache.hadoop.mapreduce.lib.input.CombineTextInputFormat;
import org.apache.hadoop.mapreduce.lib.input.FileInputFormat;
import org.apache.hadoop.mapreduce.lib.input.TextInputFormat;
import org.apache.hadoop.mapreduce.task.TaskAttemptContextImpl;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Hadoop's own readers split files that the JDK wrote. */
class IndexedGzipTest {
    private static final int SPAN = 1 << 20;
    private static final String LOG = new String(Generator.LOGS.generate(3 * SPAN + SPAN / 2, 1), ISO_8859_1);
    private static final byte[] PACKED_LOG = gzip(LOG, LOG.length());

    private final JobConf configuration = new JobConf();

    @TempDir
    Path folder;

    @BeforeEach
    void chooseCodec() {
        configuration.set("io.compression.codecs", PleatBgzfCodec.class.getName());
    }

    /** Each member is one span, so a checkpoint falls before each byte of the probe in turn. */
    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r", "<|>"})
    void noLineIsLostOrDoubledWhereverACheckpointFalls(String end) throws IOException {
        String probe = "<" + end + end + "b";
        var text = new StringBuilder();
        for (int span = 1; span <= probe.length(); span++) {
            text.append(end).append(span).append(end);
            text.append("x".repeat(span * SPAN - (span - 1) - text.length())).append(probe);
        }
        // A line in which a whole span lies, and which ends with the file at a checkpoint's distance.
        text.append("y".repeat((probe.length() + 2) * SPAN - text.length()));
        Path file = indexed(gzip(text.toString(), SPAN));
        try (var data = SeekableGzip.open(Files.newByteChannel(file), Files.newByteChannel(indexOf(file)))) {
            assertEquals(SPAN, data.firstPositionFrom(100));
        }
        byte[] delimiter = end.length() > 2 ? end.getBytes(ISO_8859_1) : null;
        List<String> expected = List.of(text.toString().split(end.replace("|", "\\|"), -1));
        for (long splitSize : new long[] {500, 2500}) {
            assertLines(expected, read(file, splitSize, delimiter));
        }
    }

    @Test
    void aSplitMayStartAtAnyByteAroundACheckpoint() throws IOException {
        String line = "x".repeat(SPAN / 2 - 1) + "\n";
        Path file = indexed(gzip(line.repeat(3), SPAN));
        long secondMember = gzip(line.repeat(2), SPAN).length;
        for (long cut = secondMember + 7; cut < secondMember + 14; cut++) {
            assertLines(line.repeat(3).lines().toList(), read(file, cut, null));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {5000, Integer.MAX_VALUE})
    void everySpanOfOneOrManyMembersGetsATask(int memberLength) throws IOException {
        byte[] packed = gzip(LOG, memberLength);
        Path file = indexed(Arrays.copyOf(packed, packed.length + 512));
        assertReadBy(4, read(file, packed.length / 12, null));
        assertReadBy(1, read(file, Files.size(file), null));
        Files.delete(indexOf(file));
        assertReadBy(1, read(file, packed.length / 12, null));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n", "one line"})
    void aFileShorterThanASpanIsReadOnce(String text) throws IOException {
        assertLines(text.lines().toList(), read(indexed(gzip(text, SPAN)), 3, null));
    }

    @ParameterizedTest
    @ValueSource(strings = {"member added", "byte changed", "index cut", "index empty"})
    void aBadIndexFailsByName(String fault) throws IOException {
        Path file = indexed(PACKED_LOG);
        byte[] changed = PACKED_LOG.clone();
        changed[changed.length / 2] ^= 1;
        switch (fault) {
            case "member added" -> Files.write(file, gzip("more\n", SPAN), APPEND);
            case "byte changed" -> Files.write(file, changed);
            case "index cut" -> Files.write(indexOf(file), Arrays.copyOf(Files.readAllBytes(indexOf(file)), 999));
            default -> Files.write(indexOf(file), new byte[0]);
        }
        for (long splitSize : new long[] {PACKED_LOG.length / 5, Files.size(file)}) {
            String message = assertThrows(ZipException.class, () -> read(file, splitSize, null))
                    .getMessage();
            assertTrue(message.contains("lines.gz.pgi: "), message);
            assertEquals(!fault.startsWith("index"), message.contains("stale"), message);
        }
    }

    @Test
    void aJobOverAFolderPassesOverTheIndex() throws Exception {
        indexed(PACKED_LOG);
        assertReadBy(4, readFolder(new TextInputFormat()));
    }

    @Test
    void aStreamWithNoNameIsSplitIfTheTaskTellsTheName() throws Exception {
        configuration.set("fs.file.impl", RawLocalFileSystem.class.getName());
        configuration.setBoolean("fs.file.impl.disable.cache", true);
        Path file = indexed(PACKED_LOG);
        assertReadBy(1, readFolder(new TextInputFormat()));
        assertReadBy(4, readFolder(new CombineTextInputFormat()));

        // What the task says of another split must not make one task use the index and the others not.
        configuration.set("mapreduce.map.input.file", file.toString());
        configuration.setLong("mapreduce.map.input.start", 0);
        configuration.setLong("mapreduce.map.input.length", 7);
        assertReadBy(1, read(file, PACKED_LOG.length / 5, null));
    }

    @Test
    void theIndexerReplacesAnIndexOnlyWithAWholeOne() throws IOException {
        Path file = indexed(PACKED_LOG);
        byte[] expected = Files.readAllBytes(indexOf(file));
        Files.write(indexOf(file), new byte[9]);
        assertEquals(hadoopPath(indexOf(file)), GzipIndexer.write(hadoopPath(file), configuration, 2));
        assertArrayEquals(expected, Files.readAllBytes(indexOf(file)));

        Files.write(file, Arrays.copyOf(PACKED_LOG, 9000));
        assertThrows(EOFException.class, () -> GzipIndexer.write(hadoopPath(file), configuration, 1));
        assertArrayEquals(expected, Files.readAllBytes(indexOf(file)));
        try (Stream<Path> left = Files.list(folder)) {
            assertTrue(left.allMatch(path -> path.getFileName().toString().contains("lines.gz")));
        }
    }

    private static void assertReadBy(int tasks, List<List<String>> splits) {
        assertLines(LOG.lines().toList(), splits);
        assertEquals(tasks, splits.stream().filter(lines -> !lines.isEmpty()).count());
    }

    /** The lines are too long to print. */
    private static void assertLines(List<String> expected, List<List<String>> splits) {
        List<String> actual = splits.stream().flatMap(List::stream).sorted().toList();
        assertEquals(expected.size(), actual.size());
        assertTrue(expected.stream().sorted().toList().equals(actual));
    }

    private static byte[] gzip(String text, int memberLength) {
        var file = new ByteArrayOutputStream();
        byte[] data = text.getBytes(ISO_8859_1);
        for (long at = 0; at < Math.max(1, data.length); at += memberLength) {
            try (OutputStream member = new GZIPOutputStream(file)) {
                member.write(data, (int) at, (int) Math.min(memberLength, data.length - at));
            } catch (IOException e) {
                throw new AssertionError(e);
            }
        }
        return file.toByteArray();
    }

    private Path indexed(byte[] packed) throws IOException {
        Path file = Files.write(folder.resolve("lines.gz"), packed);
        try (var in = Files.newByteChannel(file);
                OutputStream out = Files.newOutputStream(indexOf(file))) {
            GzipIndex.CHECKPOINTS.write(in, out);
        }
        return file;
    }

    private static Path indexOf(Path file) {
        return file.resolveSibling(file.getFileName() + ".pgi");
    }

    private static org.apache.hadoop.fs.Path hadoopPath(Path file) {
        return new org.apache.hadoop.fs.Path(file.toUri());
    }

    /** Returns the lines of each split, by the {@code mapred} API. */
    private List<List<String>> read(Path file, long splitSize, byte[] delimiter) throws IOException {
        List<List<String>> splits = new ArrayList<>();
        for (long start = 0; start < Files.size(file); start += splitSize) {
            long length = Math.min(splitSize, Files.size(file) - start);
            var split = new FileSplit(hadoopPath(file), start, length, new String[0]);
            List<String> lines = new ArrayList<>();
            try (var reader = new LineRecordReader(configuration, split, delimiter)) {
                for (Text line = new Text(); reader.next(new LongWritable(), line); ) {
                    lines.add(new String(line.copyBytes(), ISO_8859_1));
                }
            }
            splits.add(lines);
        }
        return splits;
    }

    /** The same by the {@code mapreduce} API. */
    private List<List<String>> readFolder(FileInputFormat<LongWritable, Text> format) throws Exception {
        Job job = Job.getInstance(configuration);
        FileInputFormat.addInputPath(job, hadoopPath(folder));
        FileInputFormat.setMaxInputSplitSize(job, PACKED_LOG.length / 12);
        List<List<String>> splits = new ArrayList<>();
        for (InputSplit split : format.getSplits(job)) {
            var task = new TaskAttemptContextImpl(job.getConfiguration(), new TaskAttemptID());
            List<String> lines = new ArrayList<>();
            try (var reader = format.createRecordReader(split, task)) {
                reader.initialize(split, task);
                while (reader.nextKeyValue()) {
                    lines.add(new String(reader.getCurrentValue().copyBytes(), ISO_8859_1));
                }
            }
            splits.add(lines);
        }
        return splits;
    }
}
