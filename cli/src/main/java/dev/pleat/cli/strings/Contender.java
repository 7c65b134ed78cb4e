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
 * @param howToUse the step that makes or picks its model, for the recommendation
 */
record Contender(
        String name,
        int modelBytes,
        String howToUse,
        IntUnaryOperator maxCompressedLength,
        Coder compress,
        Coder decompress) {
    /** One direction, in the library's array form. It returns the number of bytes written. */
    @FunctionalInterface
    interface Coder {
        int run(byte[] source, int sourceOffset, int sourceLength, byte[] target, int targetOffset, int targetLength);
    }

    /** Raw DEFLATE at the default level. The dictionary may be empty. */
    static Contender of(String name, PresetDictionary dictionary, String howToUse) {
        Deflate codec = Deflate.raw().dictionary(dictionary);
        Compressor compressor = codec.newCompressor();
        return new Contender(
                name,
                dictionary.bytes().length,
                howToUse,
                compressor::maxCompressedLength,
                compressor::compress,
                codec.newDecompressor()::decompress);
    }

    /** A model that ships with the library need not be stored. */
    static Contender of(String name, StringCodec codec, boolean isShipped, String howToUse) {
        int modelBytes = isShipped ? 0 : codec.toBytes().length;
        return new Contender(
                name, modelBytes, howToUse, codec::maxCompressedLength, codec::compress, codec::decompress);
    }
}
