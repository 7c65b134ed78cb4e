package dev.pleat.servlet.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.pleat.Deflate;
import dev.pleat.corpus.Generator;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which responses are compressed, and what their headers say. */
class HeadersTest extends Site {
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theLengthIsThatOfWhatIsSent(boolean isDeclared) throws Exception {
        for (byte[] body : List.of(SHORT, LONG)) {
            var response = get((in, out) -> {
                if (isDeclared) {
                    out.setHeader("content-length", Integer.toString(body.length));
                }
                out.setHeader("Vary", "Origin");
                out.getOutputStream().write(body);
            });
            assertArrayEquals(body, gunzip(response));
            assertEquals("Origin, Accept-Encoding", header(response, "Vary"));
            assertEquals(
                    body.length == SHORT.length ? Integer.toString(response.body().length) : null,
                    header(response, "Content-Length"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip", "deflate"})
    void curlReadsAFile(String coding) throws Exception {
        String url = request("/file.txt").build().uri().toString();
        var command = new ProcessBuilder(
                        ("curl -q -sS --noproxy * --compressed -m 100 -o out -w %header{content-encoding}"
                                        + " -H Accept-Encoding:" + coding + " " + url)
                                .split(" "))
                .directory(folder.toFile())
                .redirectErrorStream(true);
        Process curl;
        try {
            curl = command.start();
        } catch (IOException e) {
            curl = abort("curl is not installed");
        }
        assertEquals(coding, new String(curl.getInputStream().readAllBytes(), UTF_8));
        assertEquals(0, curl.waitFor());
        assertArrayEquals(LONG, Files.readAllBytes(folder.resolve("out")));
    }

    @ParameterizedTest
    @CsvSource({"Accept-Encoding,gzip;q=0", "Accept-Encoding,br", "Cache-Control,no-transform", "Range,bytes=0-"})
    void aClientMayWantItPlain(String name, String value) throws Exception {
        var response = get((in, out) -> out.getOutputStream().write(LONG), name, value);
        assertArrayEquals(LONG, response.body());
        assertEquals("Accept-Encoding", header(response, "Vary"));
    }

    @ParameterizedTest
    @CsvSource({
        "Content-Type,image/png",
        "Content-Type,Application/ZIP; a=b",
        "Content-Encoding,br",
        "Cache-Control,'public, No-Transform'",
        "Content-Digest,sha-256=:AA==:"
    })
    void aHandlerMayWantItPlainEvenAfterWriting(String name, String value) throws Exception {
        var response = get((in, out) -> {
            out.getOutputStream().write(SHORT);
            out.setHeader(name, value);
        });
        assertArrayEquals(SHORT, response.body());
        assertNull(header(response, "Vary"));
    }

    @Test
    void smallAndPackedBodiesStayAsTheyAre() throws Exception {
        for (byte[] body : List.of(
                new byte[0], new byte[1023], Deflate.gzip().compress(LONG), Generator.RANDOM.generate(5000, 1))) {
            var response = get((in, out) -> out.getOutputStream().write(body));
            assertNull(header(response, "Content-Encoding"));
            assertArrayEquals(body, response.body());
        }
    }

    @Test
    void headRangesAndEmptyStatusesStayAsTheyAre() throws Exception {
        var head = send(request("/file.txt").method("HEAD", HttpRequest.BodyPublishers.noBody()));
        assertEquals(Integer.toString(LONG.length), header(head, "Content-Length"));
        assertEquals("Accept-Encoding", header(head, "Vary"));
        assertNull(header(head, "Content-Encoding"));

        var part = send(request("/file.txt", "Range", "bytes=100-50099"));
        assertEquals(206, part.statusCode());
        assertArrayEquals(Arrays.copyOfRange(LONG, 100, 50_100), part.body());

        for (int status : new int[] {204, 304}) {
            var empty = get((in, out) -> {
                out.setStatus(status);
                out.flushBuffer();
            });
            assertEquals(status, empty.statusCode());
            assertNull(header(empty, "Content-Encoding"));
        }
    }

    @Test
    void eachCodingHasItsOwnTagAndTheHandlerSeesOnlyItsOwn() throws Exception {
        Handler tagged = (in, out) -> {
            out.setHeader("ETag", "\"v1\"");
            if ("\"v1\"".equals(in.getHeader("If-None-Match"))) {
                out.setStatus(304);
            } else if (in.getHeader("If-Match") != null
                    && !in.getHeader("If-Match").equals("\"v1\"")) {
                out.setStatus(412);
            } else {
                out.getOutputStream().write(SHORT);
            }
        };
        String tag = header(get(tagged), "ETag");
        assertNotEquals("\"v1\"", tag);
        assertNotEquals(tag, header(get(tagged, "Accept-Encoding", "deflate"), "ETag"));
        assertEquals("\"v1\"", header(get(tagged, "Accept-Encoding", "identity"), "ETag"));

        var unchanged = get(tagged, "If-None-Match", tag);
        assertEquals(304, unchanged.statusCode());
        assertEquals(tag, header(unchanged, "ETag"));
        assertEquals("Accept-Encoding", header(unchanged, "Vary"));
        assertEquals(200, get(tagged, "If-Match", tag).statusCode());
        assertEquals(
                200,
                get(tagged, "If-None-Match", tag, "Accept-Encoding", "identity").statusCode());
    }

    @Test
    void aWriterKeepsItsCharset() throws Exception {
        String text = "naïve 😀 ".repeat(500);
        var response = get((in, out) -> {
            out.setContentType("text/plain;charset=UTF-8");
            var writer = out.getWriter();
            out.setContentType("text/html;charset=ISO-8859-1");
            text.chars().forEach(writer::write);
        });
        assertEquals(text, new String(gunzip(response), UTF_8));
        assertEquals(0, "text/html;charset=UTF-8".compareToIgnoreCase(header(response, "Content-Type")));
    }
}
