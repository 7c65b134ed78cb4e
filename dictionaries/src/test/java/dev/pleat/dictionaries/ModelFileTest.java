package dev.pleat.dictionaries;

import static dev.pleat.dictionaries.StoredFiles.sealed;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pleat.CorruptDataException;
import dev.pleat.CorruptDataException.Reason;
import dev.pleat.Deflate;
import dev.pleat.strings.StringCodec;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Builds files from docs/formats.md, and not through the library's writer. */
class ModelFileTest implements Values {
    private static final int HEADER = 14;

    @Test
    void everyCutAndEveryFlippedBitIsNoticed() {
        byte[] file = BuiltIn.englishSuccessor().toBytes();
        for (int at = 0; at < file.length; at++) {
            reasonFor(Arrays.copyOf(file, at));
            byte[] flipped = file.clone();
            flipped[at] ^= (byte) (1 << (at % 8));
            assertEquals(at < 4 ? Reason.WRONG_FORMAT : Reason.CHECKSUM_MISMATCH, reasonFor(flipped));
        }
        assertEquals(Reason.WRONG_FORMAT, reasonFor(new byte[StringCodec.MAX_MODEL_BYTES + 1]));
    }

    @Test
    void aLaterVersionAndAbsurdCountsAreRefused() throws NoSuchAlgorithmException {
        assertEquals(Reason.BAD_HEADER, reasonFor(file(2, 0, new byte[8])));
        assertEquals(Reason.BAD_HEADER, reasonFor(file(1, 3, new byte[8])));
        for (int mode : new int[] {0, 1, 2, 130}) {
            assertEquals(Reason.BAD_CONTENT, reasonFor(file(1, mode, new byte[] {0x7F, -1, -1, -1})));
        }
        assertEquals(Reason.BAD_CONTENT, reasonFor(file(1, 0, new byte[StringCodec.MAX_MODEL_BYTES + 1])));
    }

    @Test
    void theIdDoesNotDependOnHowTheContentIsPacked() throws NoSuchAlgorithmException {
        StringCodec codec = BuiltIn.englishCodebook();
        assertEquals(codec, StringCodec.fromBytes(file(1, 0, content(codec))));
    }

    /** The checksum and the id are repaired, so that the damage reaches the checks behind them. */
    @Property(seed = SEED, tries = 1500)
    void aModelWithOtherContentIsRefusedOrWorks(
            @ForAll("codecs") StringCodec codec, @ForAll long seed, @ForAll("values") byte[] value)
            throws NoSuchAlgorithmException {
        Assume.that(!codec.equals(BuiltIn.general()));
        Random random = new Random(seed);
        byte[] content = content(codec);
        content[random.nextInt(content.length)] +=
                (byte) (random.nextBoolean() ? random.nextInt(3) - 1 : random.nextInt());
        StringCodec changed;
        try {
            changed = StringCodec.fromBytes(file(1, codec.toBytes()[5], content));
        } catch (CorruptDataException e) {
            assertEquals(Reason.BAD_CONTENT, e.reason());
            return;
        }
        assertArrayEquals(value, changed.decompress(changed.compress(value)));
    }

    @Test
    void contentThatIsCutOrGoesOnIsRefused() throws NoSuchAlgorithmException {
        byte[] content = content(BuiltIn.englishSuccessor());
        for (int length : new int[] {0, 3, 7, content.length - 1, content.length + 1}) {
            assertEquals(Reason.BAD_CONTENT, reasonFor(file(1, 1, Arrays.copyOf(content, length))));
        }
    }

    /** Otherwise two different models could be equal. */
    @Test
    void anIdThatIsNotTheContentsIsRefused() {
        byte[] file = BuiltIn.englishSuccessor().toBytes();
        file[HEADER - 1]++;
        assertEquals(Reason.BAD_CONTENT, reasonFor(sealed(file)));
    }

    private static Reason reasonFor(byte[] file) {
        return assertThrows(CorruptDataException.class, () -> StringCodec.fromBytes(file))
                .reason();
    }

    private static byte[] content(StringCodec codec) {
        byte[] file = codec.toBytes();
        return Deflate.raw().decompress(Arrays.copyOfRange(file, HEADER, file.length - 4));
    }

    private static byte[] file(int version, int mode, byte[] content) throws NoSuchAlgorithmException {
        byte[] kind = {(byte) version, (byte) mode};
        MessageDigest sha = MessageDigest.getInstance("SHA-256");
        sha.update(kind);
        byte[] packed = Deflate.raw().level(1).compress(content);
        ByteBuffer file = ByteBuffer.allocate(HEADER + packed.length + 4);
        file.putInt(0x8950534D).put(kind).put(sha.digest(content), 0, 8).put(packed);
        return sealed(file.array());
    }
}
