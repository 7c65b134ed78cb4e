package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.abort;

import com.fulcrumgenomics.jlibdeflate.LibdeflateCompressor;
import com.jcraft.jzlib.JZlib;
import dev.pleat.corpus.Generator;
import htsjdk.samtools.util.BlockCompressedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.Deflater;
import org.apache.commons.compress.compressors.gzip.ExtraField;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the encoders at hand make of generated data. Unlike {@link ForeignFilesTest}, this needs no outside files. */
class OtherEncodersTest {
    /** Every kind of data, so that each encoder changes its mind about blocks and codes. */
    private static final byte[] DATA = Bytes.join(Arrays.stream(Generator.values())
            .map(kind -> kind.generate(6000, 1))
            .toArray(byte[][]::new));

    @ParameterizedTest
    @ValueSource(ints = {Deflater.DEFAULT_STRATEGY, Deflater.FILTERED, Deflater.HUFFMAN_ONLY})
    void zlibWithFlushes(int strategy) {
        assertIsReadWhole(Container.ZLIB, Jdk.deflate(Container.ZLIB, 9, strategy, Script.withFlushes(DATA, strategy)));
    }

    /** The JDK offers neither of these settings. With the least memory, a block ends every 127 tokens. */
    @ParameterizedTest
    @CsvSource({"9, 1", "12, 9"})
    void jzlibWithOtherWindowsAndBlockSizes(int windowBits, int memoryLevel) throws IOException {
        var packed = new ByteArrayOutputStream();
        var deflater = new com.jcraft.jzlib.Deflater(6, windowBits, memoryLevel, JZlib.W_ZLIB);
        writeData(new com.jcraft.jzlib.DeflaterOutputStream(packed, deflater));
        assertIsReadWhole(Container.ZLIB, packed.toByteArray());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 6, 12})
    void libdeflate(int level) {
        byte[] packed = new byte[2 * DATA.length];
        int length;
        try (var compressor = new LibdeflateCompressor(level)) {
            length = compressor.deflateCompress(DATA, 0, DATA.length, packed, 0, packed.length);
        } catch (LinkageError e) {
            length = abort("libdeflate does not load here: " + e);
        }
        assertIsReadWhole(Container.RAW, Arrays.copyOf(packed, length));
    }

    @Test
    void commonsCompressWithEveryHeaderField() throws IOException {
        var parameters = new GzipParameters();
        parameters.setFileName("data");
        parameters.setComment("a comment");
        parameters.setExtraField(new ExtraField().addSubField("PL", new byte[300]));
        parameters.setHeaderCRC(true);
        var packed = new ByteArrayOutputStream();
        writeData(new GzipCompressorOutputStream(packed, parameters));
        assertIsReadWhole(Container.GZIP, packed.toByteArray());
    }

    @Test
    void htsjdksBgzf() throws IOException {
        var packed = new ByteArrayOutputStream();
        writeData(new BlockCompressedOutputStream(packed, (Path) null));
        assertIsReadWhole(Container.GZIP, packed.toByteArray());
    }

    /** Level 11 of pigz is Zopfli. */
    @ParameterizedTest
    @CsvSource({
        "GZIP, gzip -1",
        "GZIP, gzip -9",
        "GZIP, pigz -11 -I 1",
        "GZIP, pigz --rsyncable -b 32",
        "ZLIB, pigz -z --independent -b 32",
        "GZIP, bgzip"
    })
    void programs(Container container, String command, @TempDir Path folder) throws IOException, InterruptedException {
        Process process;
        try {
            process = new ProcessBuilder(command.split(" ", -1))
                    .redirectInput(Files.write(folder.resolve("data"), DATA).toFile())
                    .start();
        } catch (IOException e) {
            process = abort("needs " + command);
        }
        byte[] packed = process.getInputStream().readAllBytes();
        assertEquals(0, process.waitFor());
        assertIsReadWhole(container, packed);
    }

    private static void writeData(OutputStream out) throws IOException {
        try (out) {
            out.write(DATA);
        }
    }

    /** Also checks that the same data is refused if its last byte is missing. */
    private static void assertIsReadWhole(Container container, byte[] packed) {
        byte[] cut = Arrays.copyOf(packed, packed.length - 1);
        for (ReadApi api : ReadApi.values()) {
            assertArrayEquals(DATA, read(api, container.codec(), packed, new Cuts(9, 1)), api.name());
            assertThrows(CorruptDataException.class, () -> read(api, container.codec(), cut, Cuts.LARGE), api.name());
        }
        assertArrayEquals(DATA, read(ReadApi.STREAM, Deflate.auto(), packed, Cuts.LARGE));
    }

    private static byte[] read(ReadApi api, Deflate codec, byte[] packed, Cuts cuts) {
        var out = new ByteArrayOutputStream();
        api.read(codec, packed, DATA.length, cuts, out);
        return out.toByteArray();
    }
}
