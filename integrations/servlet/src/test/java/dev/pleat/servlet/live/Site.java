package dev.pleat.servlet.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pleat.corpus.Generator;
import dev.pleat.servlet.PleatFilter;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** An application behind the filter, on each container. A test says what its servlet does. */
@ParameterizedClass
@EnumSource(Container.class)
@Timeout(200)
abstract class Site {
    static final byte[] SHORT = Generator.PROSE.generate(5000, 1);
    static final byte[] LONG = Generator.PROSE.generate(300_000, 2);
    static final String ERROR_PAGE = "Sorry. ".repeat(500);
    static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @TempDir
    static Path folder;

    private static Container.Running running;
    private static volatile Handler handler;

    @Parameter
    Container container;

    interface Handler {
        void handle(HttpServletRequest request, HttpServletResponse response) throws Exception;
    }

    @BeforeParameterizedClassInvocation
    static void start(Container container) throws Exception {
        Files.write(folder.resolve("file.txt"), LONG);
        running = container.start(folder, (classes, context) -> {
            new PleatFilter().decodeRequests(true).maxRequestSize(LONG.length).addTo(context);
            var servlet = context.addServlet("app", new App());
            servlet.addMapping("/app/*", "/error");
            servlet.setAsyncSupported(true);
        });
    }

    @AfterParameterizedClassInvocation
    static void stop() throws Exception {
        running.stopper().close();
    }

    static HttpRequest.Builder request(String path, String... headers) {
        var request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + running.port() + path))
                .header("Accept-Encoding", "gzip");
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        return request;
    }

    static void serve(Handler next) {
        handler = next;
    }

    static HttpResponse<byte[]> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
    }

    static HttpResponse<byte[]> get(Handler next, String... headers) throws IOException, InterruptedException {
        serve(next);
        return send(request("/app", headers));
    }

    static HttpResponse<InputStream> open(Handler next) throws IOException, InterruptedException {
        serve(next);
        return CLIENT.send(request("/app").build(), HttpResponse.BodyHandlers.ofInputStream());
    }

    static String header(HttpResponse<?> response, String name) {
        return response.headers().firstValue(name).isEmpty()
                ? null
                : String.join(", ", response.headers().allValues(name));
    }

    static byte[] gunzip(HttpResponse<byte[]> response) throws IOException {
        assertEquals("gzip", header(response, "Content-Encoding"));
        return new GZIPInputStream(new ByteArrayInputStream(response.body())).readAllBytes();
    }

    static void assertIsErrorPage(int status, HttpResponse<byte[]> response) throws IOException {
        assertEquals(status, response.statusCode());
        assertEquals(ERROR_PAGE, new String(gunzip(response), UTF_8));
    }

    static final class App extends HttpServlet {
        private static final long serialVersionUID = 1L;

        @Override
        protected void service(HttpServletRequest request, HttpServletResponse response)
                throws IOException, ServletException {
            try {
                // Tomcat includes the page if the response is committed.
                if (request.getServletPath().equals("/error")
                        || request.getDispatcherType() == DispatcherType.INCLUDE) {
                    response.getWriter().print(ERROR_PAGE);
                } else {
                    handler.handle(request, response);
                }
            } catch (IOException | RuntimeException e) {
                throw e;
            } catch (Exception e) {
                throw new ServletException(e);
            }
        }
    }
}
