package dev.pleat.zip;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMFileWriter;
import htsjdk.samtools.SAMFileWriterFactory;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMRecordSetBuilder;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.util.BlockCompressedInputStream;
import htsjdk.samtools.util.BlockCompressedOutputStream;
import htsjdk.samtools.util.zip.DeflaterFactory;
import htsjdk.samtools.util.zip.InflaterFactory;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HtsjdkTest {
    private static final DeflaterFactory DEFLATERS = new DeflaterFactory() {
        @Override
        public java.util.zip.Deflater makeDeflater(int level, boolean nowrap) {
            return new PleatDeflater(level, nowrap);
        }
    };
    private static final InflaterFactory INFLATERS = new InflaterFactory() {
        @Override
        public java.util.zip.Inflater makeInflater(boolean nowrap) {
            return new PleatInflater(nowrap);
        }
    };

    @TempDir
    Path folder;

    @Test
    void aBamFilePassesBothWays() throws IOException {
        var reads = new SAMRecordSetBuilder(true, SAMFileHeader.SortOrder.coordinate);
        reads.setRandomSeed(1);
        for (int i = 0; i < 1000; i++) {
            reads.addPair("read" + i, i % 3, 1 + 40 * i, 200 + 40 * i);
        }
        assertPassesBothWays(reads.getHeader(), List.copyOf(reads.getRecords()));
    }

    @Test
    void htslibsBamFilePassesBothWays() throws IOException {
        Path file = Path.of(System.getProperty("pleat.root", "../.."), "../shared/corpus/formats/htslib__range.bam");
        assumeTrue(Files.exists(file), "needs the shared corpus");
        List<SAMRecord> reads = read(file, INFLATERS);
        assertEquals(read(file, new InflaterFactory()), reads);
        assertPassesBothWays(reads.get(0).getHeader(), reads);
    }

    /** htsjdk calls {@code deflate} once for a block, and stores the block if that does not finish it. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 5, 9})
    void blocksThatDoNotShrinkStillFit(int level) throws IOException {
        byte[] noise = new byte[150_000];
        new Random(level).nextBytes(noise);
        var sink = new ByteArrayOutputStream();
        try (var out = new BlockCompressedOutputStream(sink, (Path) null, level, DEFLATERS)) {
            out.write(noise);
        }
        for (InflaterFactory inflaters : List.of(INFLATERS, new InflaterFactory())) {
            try (var in = new BlockCompressedInputStream(new ByteArrayInputStream(sink.toByteArray()), inflaters)) {
                in.setCheckCrcs(true);
                assertArrayEquals(noise, in.readAllBytes());
            }
        }
    }

    private void assertPassesBothWays(SAMFileHeader header, List<SAMRecord> reads) throws IOException {
        assertFalse(reads.isEmpty());
        Path ours = write("ours.bam", header, reads, DEFLATERS);
        Path theirs = write("theirs.bam", header, reads, new DeflaterFactory());
        assertNotEquals(-1, Files.mismatch(ours, theirs));
        assertEquals(1, (double) Files.size(ours) / Files.size(theirs), 0.1, "no block fell back to storing");
        assertEquals(lines(reads), lines(read(ours, new InflaterFactory())));
        assertEquals(lines(reads), lines(read(theirs, INFLATERS)));
    }

    private Path write(String name, SAMFileHeader header, List<SAMRecord> reads, DeflaterFactory deflaters) {
        Path file = folder.resolve(name);
        try (SAMFileWriter out =
                new SAMFileWriterFactory().setDeflaterFactory(deflaters).makeBAMWriter(header, true, file)) {
            reads.forEach(out::addAlignment);
        }
        return file;
    }

    private static List<SAMRecord> read(Path file, InflaterFactory inflaters) throws IOException {
        try (SamReader in = SamReaderFactory.make()
                .inflaterFactory(inflaters)
                .enable(SamReaderFactory.Option.VALIDATE_CRC_CHECKSUMS)
                .validationStringency(ValidationStringency.SILENT)
                .open(file)) {
            return in.iterator().toList();
        }
    }

    private static List<String> lines(List<SAMRecord> reads) {
        return reads.stream().map(SAMRecord::getSAMString).toList();
    }
}
