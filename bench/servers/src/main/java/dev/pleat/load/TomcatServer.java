package dev.pleat.load;

import dev.pleat.servlet.PleatFilter;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.startup.ExpandWar;
import org.apache.catalina.startup.Tomcat;

/** Two Tomcats with one servlet: one with its connector's gzip, and one with the filter. Both compress at level 6. */
final class TomcatServer implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger("org.apache");

    private final Path folder = Files.createTempDirectory("pleat-load");
    private final Tomcat own;
    private final Tomcat pleat;

    TomcatServer(Bodies bodies) throws IOException, LifecycleException {
        LOG.setLevel(Level.SEVERE);
        own = start(bodies, false);
        pleat = start(bodies, true);
    }

    int ownPort() {
        return own.getConnector().getLocalPort();
    }

    int pleatPort() {
        return pleat.getConnector().getLocalPort();
    }

    @Override
    public void close() throws LifecycleException {
        own.stop();
        pleat.stop();
        ExpandWar.delete(folder.toFile());
    }

    private Tomcat start(Bodies bodies, boolean withPleat) throws LifecycleException {
        var tomcat = new Tomcat();
        tomcat.setBaseDir(folder.toString());
        tomcat.getEngine().setName(withPleat ? "Pleat" : "Own");
        tomcat.setPort(0);
        tomcat.getConnector().setProperty("address", Connection.HOST);
        tomcat.getConnector().setProperty("maxKeepAliveRequests", "-1");
        Context context = tomcat.addContext("", null);
        if (withPleat) {
            context.addServletContainerInitializer(
                    (classes, application) -> new PleatFilter().addTo(application), null);
        } else {
            tomcat.getConnector().setProperty("compression", "on");
            tomcat.getConnector().setProperty("compressionMinSize", "1024");
        }
        Tomcat.addServlet(context, "text", new TextServlet(bodies)).addMapping("/*");
        tomcat.start();
        return tomcat;
    }

    private static final class TextServlet extends HttpServlet {
        private static final long serialVersionUID = 1L;

        private final transient Bodies bodies;

        TextServlet(Bodies bodies) {
            this.bodies = bodies;
        }

        @Override
        protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
            String path = request.getRequestURI();
            response.setContentType("text/plain");
            response.setContentLength(Bodies.size(path));
            response.getOutputStream().write(bodies.text, bodies.offset(path), Bodies.size(path));
        }
    }
}
