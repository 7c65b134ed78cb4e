package dev.pleat.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import dev.pleat.commons.zip.Zip;
import dev.pleat.commons.zip.ZipItem;
import dev.pleat.commons.zip.ZipReader;
import dev.pleat.commons.zip.ZipSource;
import dev.pleat.corpus.Generator;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/**
 * An archive is refused with a {@link ZipException} or gives entries of the sizes that it lists. Testing it and reading its
 * entries come to the same verdict.
 */
final class ZipTarget implements Target {
    private static final Zip ZIP = Zip.defaults().threads(1).maxOutput(Reading.MAX_OUTPUT);
    private static final byte[] TEXT = Generator.PROSE.generate(200, 1);

    private final Path file;

    ZipTarget() {
        try {
            file = Files.createTempFile("pleat-fuzz", ".zip");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        file.toFile().deleteOnExit();
    }

    @Override
    public List<byte[]> seeds() throws IOException {
        var ours = new ByteArrayOutputStream();
        List<ZipSource> entries = List.of(
                ZipSource.folder("d"),
                ZipSource.of("d/é", TEXT),
                ZipSource.of("s", Bytes.of(1, 2)).stored());
        ZIP.reproducible().write(entries, ours);
        return List.of(ours.toByteArray(), fromTheJdk(), withZip64AndALink());
    }

    @Override
    public List<String> options() {
        return List.of("--instrumentation_includes=dev.pleat.**" + File.pathSeparator
                + "org.apache.commons.compress.archivers.zip.**");
    }

    @Override
    public boolean test(byte[] input) throws IOException {
        // Some file systems write a file to the disk at once if it was first cut to nothing.
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.write(ByteBuffer.wrap(input));
            channel.truncate(input.length);
        }
        try (ZipReader reader = ZIP.open(file)) {
            reader.checkLimits(reader.items());
            boolean isWhole = true;
            for (ZipItem item : reader.items()) {
                isWhole &= succeeds(() -> read(reader, item));
            }
            assertEquals(isWhole, succeeds(() -> reader.test(reader.items())));
            return isWhole;
        } catch (ZipException e) {
            assertNotNull(e.getMessage());
            return false;
        }
    }

    private interface Attempt {
        void run() throws IOException;
    }

    private static boolean succeeds(Attempt attempt) throws IOException {
        try {
            attempt.run();
            return true;
        } catch (ZipException e) {
            return false;
        }
    }

    private static void read(ZipReader reader, ZipItem item) throws IOException {
        try (InputStream in = reader.newInputStream(item)) {
            assertEquals(item.size(), in.transferTo(OutputStream.nullOutputStream()));
        }
    }

    /** It has sizes after the data, a time in an extra field, and a comment. */
    private static byte[] fromTheJdk() throws IOException {
        var archive = new ByteArrayOutputStream();
        try (var out = new ZipOutputStream(archive)) {
            out.setComment("comment");
            out.putNextEntry(new ZipEntry("a").setLastModifiedTime(FileTime.fromMillis(1_700_000_000_000L)));
            out.write(TEXT);
        }
        return archive.toByteArray();
    }

    private static byte[] withZip64AndALink() throws IOException {
        var archive = new ByteArrayOutputStream();
        try (var out = new ZipArchiveOutputStream(archive)) {
            out.setUseZip64(Zip64Mode.Always);
            out.setCreateUnicodeExtraFields(ZipArchiveOutputStream.UnicodeExtraFieldPolicy.ALWAYS);
            var link = new ZipArchiveEntry("link");
            link.setUnixMode(UnixStat.LINK_FLAG | UnixStat.DEFAULT_LINK_PERM);
            link.setTime(1_700_000_000_000L);
            out.putArchiveEntry(link);
            out.write("target".getBytes(UTF_8));
            out.closeArchiveEntry();
        }
        return archive.toByteArray();
    }
}
