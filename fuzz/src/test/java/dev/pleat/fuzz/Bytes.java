package dev.pleat.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.corpus.Generator;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** Making inputs, and taking them apart. */
final class Bytes {
    private Bytes() {}

    static byte[] join(byte[]... parts) {
        var joined = new ByteArrayOutputStream();
        Stream.of(parts).forEach(joined::writeBytes);
        return joined.toByteArray();
    }

    static byte[] of(int... values) {
        byte[] bytes = new byte[values.length];
        IntStream.range(0, values.length).forEach(i -> bytes[i] = (byte) values[i]);
        return bytes;
    }

    /** An input starts with some bytes that choose settings. Those that it lacks are 0. */
    static int setting(byte[] input, int index) {
        return index < input.length ? input[index] & 0xFF : 0;
    }

    static byte[] from(byte[] input, int start) {
        return Arrays.copyOfRange(input, Math.min(start, input.length), input.length);
    }

    static List<byte[]> samples(int length) {
        return Stream.of(Generator.values())
                .map(kind -> kind.generate(length, 1))
                .toList();
    }

    static List<byte[]> lines(Generator kind, int length) {
        return new String(kind.generate(length, 1), UTF_8)
                .lines()
                .map(line -> line.getBytes(UTF_8))
                .toList();
    }

    static int crc(byte[] bytes, int from, int to) {
        CRC32 crc = new CRC32();
        crc.update(bytes, from, to - from);
        return (int) crc.getValue();
    }

    /** Returns a stored file of version 1 around any content, with the right checksum. */
    static byte[] sealed(String letters, byte[]... content) {
        byte[] file = join(of(0x89), letters.getBytes(UTF_8), of(1), join(content), new byte[Integer.BYTES]);
        int end = file.length - Integer.BYTES;
        return ByteBuffer.wrap(file).putInt(end, crc(file, 0, end)).array();
    }

    static byte[] contentOf(byte[] file) {
        return Arrays.copyOfRange(file, 5, file.length - Integer.BYTES);
    }

    static SeekableByteChannel channel(byte[] bytes) {
        return new SeekableByteChannel() {
            private long position;

            @Override
            public int read(ByteBuffer dst) {
                if (position >= bytes.length) {
                    return -1;
                }
                int count = (int) Math.min(dst.remaining(), bytes.length - position);
                dst.put(bytes, (int) position, count);
                position += count;
                return count;
            }

            @Override
            public SeekableByteChannel position(long next) {
                if (next < 0) {
                    throw new IllegalArgumentException("a negative position");
                }
                position = next;
                return this;
            }

            @Override
            public long position() {
                return position;
            }

            @Override
            public long size() {
                return bytes.length;
            }

            @Override
            public int write(ByteBuffer src) {
                throw new NonWritableChannelException();
            }

            @Override
            public SeekableByteChannel truncate(long size) {
                throw new NonWritableChannelException();
            }

            @Override
            public boolean isOpen() {
                return true;
            }

            @Override
            public void close() {}
        };
    }
}
