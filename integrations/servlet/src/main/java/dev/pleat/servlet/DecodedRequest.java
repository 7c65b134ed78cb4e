package dev.pleat.servlet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.Deflate;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.Part;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringTokenizer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A request with its body decoded, and without the headers that described the compressed one. */
final class DecodedRequest extends HttpServletRequestWrapper {
    /** The container's own limit does not reach a form that is parsed here. */
    private static final int MAX_FORM_FIELDS = 10_000;

    private final Deflate format;
    private final Consumer<RefusedBodyException> onRefusal;
    private @Nullable DecodingStream stream;
    private @Nullable BufferedReader reader;
    private @Nullable Map<String, List<String>> form;

    DecodedRequest(HttpServletRequest request, Deflate format, Consumer<RefusedBodyException> onRefusal) {
        super(request);
        this.format = format;
        this.onRefusal = onRefusal;
    }

    @Override
    public ServletInputStream getInputStream() throws IOException {
        if (stream == null) {
            stream = new DecodingStream(this, super.getInputStream(), format, onRefusal);
        }
        return stream;
    }

    @Override
    public BufferedReader getReader() throws IOException {
        if (reader == null) {
            String charset = Objects.requireNonNullElse(getCharacterEncoding(), ISO_8859_1.name());
            reader = new BufferedReader(new InputStreamReader(getInputStream(), charset));
        }
        return reader;
    }

    @Override
    public int getContentLength() {
        return -1;
    }

    @Override
    public long getContentLengthLong() {
        return -1;
    }

    @Override
    public @Nullable String getHeader(String name) {
        return isHidden(name) ? null : super.getHeader(name);
    }

    @Override
    public int getIntHeader(String name) {
        return isHidden(name) ? -1 : super.getIntHeader(name);
    }

    @Override
    public Enumeration<String> getHeaders(String name) {
        return isHidden(name) ? Collections.emptyEnumeration() : super.getHeaders(name);
    }

    @Override
    public Enumeration<String> getHeaderNames() {
        List<String> names = Collections.list(super.getHeaderNames());
        names.removeIf(DecodedRequest::isHidden);
        return Collections.enumeration(names);
    }

    @Override
    public @Nullable String getParameter(String name) {
        String[] values = getParameterValues(name);
        return values == null ? null : values[0];
    }

    @Override
    public String @Nullable [] getParameterValues(String name) {
        List<String> fromForm = form().get(name);
        String[] fromQuery = super.getParameterValues(name);
        if (fromForm == null) {
            return fromQuery;
        }
        List<String> values = new ArrayList<>(fromQuery == null ? List.of() : List.of(fromQuery));
        values.addAll(fromForm);
        return values.toArray(new String[0]);
    }

    @Override
    public Enumeration<String> getParameterNames() {
        return Collections.enumeration(getParameterMap().keySet());
    }

    @Override
    public Map<String, String[]> getParameterMap() {
        Collection<String> fields = form().keySet();
        Map<String, String[]> all = new LinkedHashMap<>(super.getParameterMap());
        fields.forEach(name -> all.put(name, Objects.requireNonNull(getParameterValues(name))));
        return Collections.unmodifiableMap(all);
    }

    @Override
    public Collection<Part> getParts() throws IOException {
        throw refuseParts();
    }

    @Override
    public Part getPart(String name) throws IOException {
        throw refuseParts();
    }

    /** Only the container parses parts, and it reads the compressed bytes. */
    private RefusedBodyException refuseParts() {
        return refuse(HttpServletResponse.SC_UNSUPPORTED_MEDIA_TYPE, "a multipart body must not be compressed", null);
    }

    /** Takes the container's stream first, which keeps it from parsing the compressed bytes as a form. */
    private Map<String, List<String>> form() {
        if (form == null) {
            boolean isUnreadForm = stream == null
                    && getMethod().equals("POST")
                    && Headers.withoutParameters(Objects.requireNonNullElse(getContentType(), ""))
                            .equals("application/x-www-form-urlencoded");
            try {
                form = isUnreadForm ? parseForm(getInputStream().readAllBytes()) : Map.of();
            } catch (IOException e) {
                form = Map.of();
                throw new UncheckedIOException(e);
            }
        }
        return form;
    }

    private Map<String, List<String>> parseForm(byte[] body) throws RefusedBodyException {
        Map<String, List<String>> fields = new LinkedHashMap<>();
        try {
            Charset charset = getCharacterEncoding() == null ? UTF_8 : Charset.forName(getCharacterEncoding());
            var pairs = new StringTokenizer(new String(body, charset), "&");
            if (pairs.countTokens() > MAX_FORM_FIELDS) {
                throw refuse(
                        HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE,
                        "the form has more than " + MAX_FORM_FIELDS + " fields",
                        null);
            }
            while (pairs.hasMoreTokens()) {
                String[] pair = pairs.nextToken().split("=", 2);
                fields.computeIfAbsent(URLDecoder.decode(pair[0], charset), name -> new ArrayList<>())
                        .add(pair.length == 1 ? "" : URLDecoder.decode(pair[1], charset));
            }
        } catch (IllegalArgumentException e) {
            throw refuse(HttpServletResponse.SC_BAD_REQUEST, "the form has a bad escape or an unknown charset", e);
        }
        return fields;
    }

    private RefusedBodyException refuse(int status, String reason, @Nullable Throwable cause) {
        var refusal = new RefusedBodyException(status, reason, cause);
        onRefusal.accept(refusal);
        return refusal;
    }

    private static boolean isHidden(String name) {
        return name.equalsIgnoreCase("Content-Encoding") || name.equalsIgnoreCase("Content-Length");
    }
}
