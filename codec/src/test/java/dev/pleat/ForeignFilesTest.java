package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Other encoders' files, against the verdicts that zlib gave them. Skipped where the shared corpus is absent. */
class ForeignFilesTest {
    private static final Path FOLDER = Path.of(System.getProperty("pleat.root", ".."), "../shared/corpus/formats");
    private static final String REJECTED = "rejected";

    @TestFactory
    Stream<DynamicTest> everyFileGetsZlibsVerdict() throws IOException {
        Path table = FOLDER.resolve("expected.tsv");
        assumeTrue(Files.exists(table), table + " is absent");
        return Files.readAllLines(table).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(row -> DynamicTest.dynamicTest(row[0], () -> check(row[0], row[1], row[2], row[3], row[4])));
    }

    private static void check(String file, String format, String verdict, String length, String sha256)
            throws IOException, NoSuchAlgorithmException {
        byte[] packed = Files.readAllBytes(FOLDER.resolve(file));
        Container container = Container.valueOf(format.toUpperCase(Locale.ROOT));
        boolean rejected = verdict.equals("reject");
        int room = rejected ? 4 * Inputs.MIB : Integer.parseInt(length);
        String lenient = rejected ? REJECTED : sha256;
        for (ReadApi api : ReadApi.values()) {
            boolean stopsAtTheEnd = api.isIncremental() && container != Container.GZIP;
            String strict = verdict.equals("ok") || stopsAtTheEnd ? lenient : REJECTED;
            assertEquals(strict, digest(api, container.codec(), packed, room, new Cuts(9, 1)), api.name());
            assertEquals(
                    lenient, digest(api, container.codec().ignoreTrailingData(), packed, room, Cuts.LARGE), api.name());
        }
        assertEquals(
                lenient, digest(ReadApi.STREAM, Deflate.auto().ignoreTrailingData(), packed, room, Cuts.LARGE), "auto");
    }

    private static String digest(ReadApi api, Deflate codec, byte[] packed, int room, Cuts cuts)
            throws NoSuchAlgorithmException {
        var out = new ByteArrayOutputStream();
        try {
            api.read(codec, packed, room, cuts, out);
        } catch (CorruptDataException e) {
            return REJECTED;
        }
        return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(out.toByteArray()));
    }
}
