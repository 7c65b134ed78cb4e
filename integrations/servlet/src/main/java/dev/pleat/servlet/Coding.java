package dev.pleat.servlet;

import dev.pleat.Deflate;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** HTTP's two content codings that are DEFLATE inside, the preferred one first. */
enum Coding {
    GZIP("gzip"),
    DEFLATE("deflate");

    final String token;

    Coding(String token) {
        this.token = token;
    }

    static @Nullable Coding named(String lowerCase) {
        return switch (lowerCase) {
            case "gzip", "x-gzip" -> GZIP;
            case "deflate" -> DEFLATE;
            default -> null;
        };
    }

    /** Returns the coding of the request's body, if it has just one and that is ours. */
    static @Nullable Coding ofBody(HttpServletRequest request) {
        List<String> names = Headers.elements(request, "Content-Encoding");
        return names.size() == 1 ? named(names.get(0)) : null;
    }

    Deflate writer() {
        return this == GZIP ? Deflate.gzip() : Deflate.zlib();
    }

    /** Some clients send "deflate" without zlib's header. */
    Deflate reader() {
        return this == GZIP ? Deflate.gzip() : Deflate.auto();
    }

    /**
     * Returns the entity tag of the compressed form. A strong tag must differ between codings (RFC 9110, 8.8.3.3). A weak
     * one would do, but could never satisfy {@code If-Match}.
     */
    String tag(String plain) {
        return plain.startsWith("W/") || !plain.endsWith("\"")
                ? plain
                : plain.substring(0, plain.length() - 1) + tagEnd();
    }

    /** Undoes {@link #tag} in a list of tags. */
    String untag(String tags) {
        return tags.replace(tagEnd(), "\"");
    }

    private String tagEnd() {
        return "-pleat-" + token + "\"";
    }
}
