package dev.pleat.cli.strings;

import dev.pleat.Compressor;
import dev.pleat.Deflate;
import dev.pleat.PresetDictionary;
import dev.pleat.strings.StringCodec;
import java.util.function.IntUnaryOperator;

/**
 * One row of {@code evaluate}: anything that compresses a value on its own.
 *
 * @param modelBytes the size of what must be stored beside the codes
 */
record Contender(String name, int modelBytes, IntUnaryOperator maxCompressedLength, Coder compress, Coder decompress) {
    /** One direction, in the library's array form. It returns the number of bytes written. */
    @FunctionalInterface
    interface Coder {
        int run(byte[] source, int sourceOffset, int sourceLength, byte[] target, int targetOffset, int targetLength);
    }

    /** Raw DEFLATE at the default level. The dictionary may be empty. */
    static Contender of(String name, PresetDictionary dictionary) {
        Deflate codec = Deflate.raw().dictionary(dictionary);
        Compressor compressor = codec.newCompressor();
        return new Contender(
                name,
                dictionary.bytes().length,
                compressor::maxCompressedLength,
                compressor::compress,
                codec.newDecompressor()::decompress);
    }

    static Contender of(String name, StringCodec codec) {
        return new Contender(
                name, codec.toBytes().length, codec::maxCompressedLength, codec::compress, codec::decompress);
    }
}
