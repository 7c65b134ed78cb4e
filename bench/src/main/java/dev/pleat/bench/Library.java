package dev.pleat.bench;

import com.fulcrumgenomics.jlibdeflate.LibdeflateCompressor;
import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import dev.pleat.Compressor;
import dev.pleat.Decompressor;
import dev.pleat.Deflate;
import java.io.IOException;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/** The contenders at raw DEFLATE from array to array. Native state lives as long as a trial, so cleaners free it. */
public enum Library {
    PLEAT,
    JDK,
    LIBDEFLATE;

    Coder compressor(int level) {
        return switch (this) {
            case PLEAT -> {
                Compressor pleat = Deflate.raw().level(level).newCompressor();
                yield (src, dst, room) -> pleat.compress(src, 0, src.length, dst, 0, room);
            }
            case JDK -> jdkCompressor(level, new byte[0]);
            case LIBDEFLATE -> {
                var libdeflate = new LibdeflateCompressor(level);
                yield (src, dst, room) -> libdeflate.deflateCompress(src, 0, src.length, dst, 0, room);
            }
        };
    }

    Coder decompressor() {
        return switch (this) {
            case PLEAT -> {
                Decompressor pleat = Deflate.raw().newDecompressor();
                yield (src, dst, room) -> pleat.decompress(src, 0, src.length, dst, 0, room);
            }
            case JDK -> jdkDecompressor(new byte[0]);
            case LIBDEFLATE -> {
                var libdeflate = new LibdeflateDecompressor();
                yield (src, dst, room) -> {
                    libdeflate.deflateDecompress(src, 0, src.length, dst, 0, room);
                    return room;
                };
            }
        };
    }

    static Coder jdkCompressor(int level, byte[] dictionary) {
        var deflater = new Deflater(level, true);
        return (src, dst, room) -> {
            deflater.reset();
            if (dictionary.length > 0) {
                deflater.setDictionary(dictionary);
            }
            deflater.setInput(src);
            deflater.finish();
            return deflater.deflate(dst, 0, room);
        };
    }

    static Coder jdkDecompressor(byte[] dictionary) {
        var inflater = new Inflater(true);
        return (src, dst, room) -> {
            inflater.reset();
            if (dictionary.length > 0) {
                inflater.setDictionary(dictionary);
            }
            inflater.setInput(src);
            try {
                return inflater.inflate(dst, 0, room);
            } catch (DataFormatException e) {
                throw new IOException(e);
            }
        };
    }
}
