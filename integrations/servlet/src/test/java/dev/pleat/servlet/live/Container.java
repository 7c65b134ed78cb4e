package dev.pleat.servlet.live;

import jakarta.servlet.ServletContainerInitializer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.catalina.Context;
import org.apache.catalina.startup.Tomcat;
import org.apache.tomcat.util.descriptor.web.ErrorPage;
import org.eclipse.jetty.ee11.servlet.ErrorPageErrorHandler;
import org.eclipse.jetty.ee11.servlet.ServletContextHandler;
import org.eclipse.jetty.server.Server;

/** Starts an application on a free port of 127.0.0.1. It serves the folder's files, and has a page for 404 and 500. */
enum Container {
    TOMCAT {
        @Override
        Running start(Path folder, ServletContainerInitializer application) throws Exception {
            TOMCAT_LOG.setLevel(Level.OFF);
            var tomcat = new Tomcat();
            tomcat.setBaseDir(folder.resolve("base").toString());
            tomcat.setPort(0);
            tomcat.getConnector().setProperty("address", "127.0.0.1");
            Context context = tomcat.addContext("", folder.toString());
            Tomcat.addServlet(context, "files", new org.apache.catalina.servlets.DefaultServlet());
            context.addServletMappingDecoded("/", "files");
            context.addServletContainerInitializer(application, null);
            for (int status : new int[] {404, 500}) {
                var page = new ErrorPage();
                page.setErrorCode(status);
                page.setLocation("/error");
                context.addErrorPage(page);
            }
            tomcat.start();
            return new Running(tomcat.getConnector().getLocalPort(), () -> {
                tomcat.stop();
                tomcat.destroy();
            });
        }
    },
    JETTY {
        @Override
        Running start(Path folder, ServletContainerInitializer application) throws Exception {
            var jetty = new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            var context = new ServletContextHandler();
            context.setBaseResourceAsPath(folder);
            context.addServlet(org.eclipse.jetty.ee11.servlet.DefaultServlet.class, "/");
            context.addServletContainerInitializer(application);
            var pages = new ErrorPageErrorHandler();
            pages.addErrorPage(404, "/error");
            pages.addErrorPage(500, "/error");
            context.setErrorHandler(pages);
            jetty.setHandler(context);
            jetty.start();
            return new Running(jetty.getURI().getPort(), jetty::stop);
        }
    };

    private static final Logger TOMCAT_LOG = Logger.getLogger("org.apache");

    record Running(int port, AutoCloseable stopper) {}

    abstract Running start(Path folder, ServletContainerInitializer application) throws Exception;
}
