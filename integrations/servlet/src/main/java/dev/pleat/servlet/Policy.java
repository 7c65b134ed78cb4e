package dev.pleat.servlet;

import dev.pleat.PushCompressor;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says whether the response to one request is compressed, and sets the headers that follow from that. */
final class Policy {
    static final long UNKNOWN_LENGTH = -1;

    /** Headers that describe the bytes as the handler wrote them. */
    private static final List<String> BINDING_HEADERS =
            List.of("Content-Encoding", "Content-Range", "Content-Digest", "Repr-Digest", "Digest", "Content-MD5");

    private final Preference preference;
    private final boolean isHeadOrRange;
    private final boolean forbidsTransform;
    private final String cachedTags;
    private final int level;
    private final int minSize;

    Policy(HttpServletRequest request, int level, int minSize) {
        preference = Preference.of(Headers.elements(request, "Accept-Encoding"));
        isHeadOrRange = request.getMethod().equals("HEAD") || request.getHeader("Range") != null;
        forbidsTransform = Headers.lists(request, "Cache-Control", "no-transform");
        cachedTags = String.join(",", Collections.list(request.getHeaders("If-None-Match")));
        this.level = level;
        this.minSize = preference.refusesIdentity() ? 0 : minSize;
    }

    /** The coding that the client accepts. */
    @Nullable
    Coding accepted() {
        return preference.coding();
    }

    /** The bytes of a body that must be seen before it is known not to be small. */
    int minSize() {
        return minSize;
    }

    /** Whether the request allows compression at all. */
    boolean mayCompress() {
        return preference.coding() != null && !isHeadOrRange && !forbidsTransform;
    }

    /** Returns the coding for a body of this length that starts with these bytes, or null to send it as it is. */
    @Nullable
    Coding choose(HttpServletResponse response, long length, byte[] start, int startLength) {
        int status = response.getStatus();
        boolean hasOwnBody = status >= HttpServletResponse.SC_OK
                && status != HttpServletResponse.SC_NO_CONTENT
                && status != HttpServletResponse.SC_RESET_CONTENT
                && status != HttpServletResponse.SC_PARTIAL_CONTENT
                && status != HttpServletResponse.SC_NOT_MODIFIED;
        boolean isLong = length == UNKNOWN_LENGTH || length >= Math.max(minSize, 1);
        return mayCompress()
                        && hasOwnBody
                        && isLong
                        && isCompressible(response)
                        && !PackedAlready.isStart(start, startLength)
                ? preference.coding()
                : null;
    }

    /** Whether a whole body is better sent compressed. */
    boolean isWorthIt(int length, int packedLength) {
        return packedLength < length || preference.refusesIdentity();
    }

    PushCompressor newCompressor(Coding coding) {
        return coding.writer().level(level).newPushCompressor();
    }

    void labelCompressed(HttpServletResponse response, Coding coding) {
        vary(response);
        response.setHeader("Content-Encoding", coding.token);
        String tag = response.getHeader("ETag");
        if (tag != null) {
            response.setHeader("ETag", coding.tag(tag));
        }
    }

    void labelPlain(HttpServletResponse response) {
        if (isCompressible(response)) {
            vary(response);
        }
        // A 304 names the form that the client has.
        Coding coding = preference.coding();
        String tag = response.getStatus() == HttpServletResponse.SC_NOT_MODIFIED ? response.getHeader("ETag") : null;
        if (coding != null && tag != null && cachedTags.contains(coding.tag(tag))) {
            response.setHeader("ETag", coding.tag(tag));
        }
    }

    /** Whether some client could get this resource compressed. */
    private static boolean isCompressible(HttpServletResponse response) {
        boolean isPart = response.getStatus() == HttpServletResponse.SC_PARTIAL_CONTENT;
        for (String name : BINDING_HEADERS) {
            if (response.containsHeader(name) && !(isPart && name.equals("Content-Range"))) {
                return false;
            }
        }
        return !PackedAlready.isType(response.getContentType())
                && !Headers.elements(response.getHeaders("Cache-Control")).contains("no-transform");
    }

    private static void vary(HttpServletResponse response) {
        List<String> varies = Headers.elements(response.getHeaders("Vary"));
        if (!varies.contains("accept-encoding") && !varies.contains("*")) {
            response.addHeader("Vary", "Accept-Encoding");
        }
    }
}
