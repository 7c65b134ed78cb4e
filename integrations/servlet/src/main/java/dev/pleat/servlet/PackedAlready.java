package dev.pleat.servlet;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Knows the content that is compressed already, by its media type or by its first bytes. */
final class PackedAlready {
    private static final List<String> PACKED_FAMILIES = List.of(
            "image/",
            "audio/",
            "video/",
            "font/woff",
            "application/font-woff",
            "application/grpc",
            "application/vnd.openxmlformats-officedocument.",
            "application/vnd.oasis.opendocument.");

    private static final Set<String> LOOSE_IN_THOSE_FAMILIES =
            Set.of("image/svg+xml", "image/bmp", "image/x-icon", "image/vnd.microsoft.icon");

    private static final Set<String> PACKED_TYPES = Set.of(
            "application/gzip",
            "application/java-archive",
            "application/ogg",
            "application/pdf",
            "application/vnd.android.package-archive",
            "application/vnd.rar",
            "application/x-7z-compressed",
            "application/x-brotli",
            "application/x-bzip2",
            "application/x-compress",
            "application/x-gzip",
            "application/x-rar-compressed",
            "application/x-xz",
            "application/x-zip-compressed",
            "application/zip",
            "application/zlib",
            "application/zstd");

    private static final List<byte[]> SIGNATURES = Stream.of(
                    "1f8b08", // gzip
                    "504b0304", // ZIP
                    "28b52ffd", // Zstandard
                    "fd377a585a00", // XZ
                    "377abcaf271c", // 7z
                    "04224d18", // LZ4
                    "89504e47", // PNG
                    "ffd8ff") // JPEG
            .map(HexFormat.of()::parseHex)
            .toList();

    private PackedAlready() {}

    static boolean isType(@Nullable String contentType) {
        String type = contentType == null ? "" : Headers.withoutParameters(contentType);
        return PACKED_TYPES.contains(type)
                || type.endsWith("+zip")
                || type.endsWith("+gzip")
                || (PACKED_FAMILIES.stream().anyMatch(type::startsWith) && !LOOSE_IN_THOSE_FAMILIES.contains(type));
    }

    static boolean isStart(byte[] body, int length) {
        for (byte[] signature : SIGNATURES) {
            if (length >= signature.length
                    && Arrays.equals(signature, 0, signature.length, body, 0, signature.length)) {
                return true;
            }
        }
        return false;
    }
}
