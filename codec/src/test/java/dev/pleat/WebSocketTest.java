package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.corpus.Generator;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** RFC 7692's permessage-deflate, built on the push API: a message is a sync flush without its last four bytes. */
class WebSocketTest implements Inputs {
    @Provide
    Arbitrary<List<Sample>> conversations() {
        return Arbitraries.oneOf(Arbitraries.just(new Sample(Generator.ZEROS, 0, 0)), smallSamples())
                .list()
                .ofMinSize(1)
                .ofMaxSize(12);
    }

    @Property(seed = SEED, tries = 150)
    void zlibPeerReadsOurMessages(
            @ForAll("conversations") List<Sample> messages,
            @ForAll("setups") Setup setup,
            @ForAll boolean contextTakeover,
            @ForAll("cuts") Cuts cuts) {
        PushCompressor compressor = Deflate.raw()
                .level(setup.level())
                .windowBits(setup.windowBits())
                .newPushCompressor();
        var peer = new Inflater(true);
        for (Sample message : messages) {
            byte[] flushed = Pump.compress(compressor, message.bytes(), Flush.SYNC, cuts);
            peer.setInput(Bytes.join(Bytes.first(flushed.length - 4, flushed), FlushTest.MARKER));
            assertArrayEquals(message.bytes(), Jdk.drain(peer));
            assertTrue(peer.needsInput());
            if (!contextTakeover) {
                compressor.reset();
                peer.reset();
            }
        }
        peer.end();
    }

    @Property(seed = SEED, tries = 150)
    void weReadAZlibPeersMessages(@ForAll("conversations") List<Sample> messages, @ForAll("cuts") Cuts cuts) {
        PushDecompressor decompressor = Deflate.raw().newPushDecompressor();
        var peer = new Deflater(6, true);
        byte[] buffer = new byte[10_000];
        for (Sample message : messages) {
            peer.setInput(message.bytes());
            int length = peer.deflate(buffer, 0, buffer.length, Deflater.SYNC_FLUSH);
            // zlib writes nothing for a second flush in a row; the RFC then asks for an empty stored block.
            byte[] payload = length == 0 ? new byte[1] : Bytes.first(length - 4, buffer);
            assertArrayEquals(message.bytes(), receive(decompressor, payload, cuts));
        }
        peer.end();
    }

    @Test
    void examplesOfTheRfcAreRead() {
        PushDecompressor decompressor = Deflate.raw().newPushDecompressor();
        for (String payload :
                List.of("f248cdc9c90700", "f200110000", "000500faff48656c6c6f00", "f24805000000ffffcac9c90700")) {
            assertArrayEquals(Bytes.ascii("Hello"), receive(decompressor, Bytes.hex(payload), Cuts.BYTEWISE));
        }
    }

    private static byte[] receive(PushDecompressor decompressor, byte[] payload, Cuts cuts) {
        var message = new ByteArrayOutputStream();
        assertEquals(
                PushStatus.NEEDS_INPUT,
                Pump.decompress(decompressor, Bytes.join(payload, FlushTest.MARKER), false, cuts, message));
        return message.toByteArray();
    }
}
