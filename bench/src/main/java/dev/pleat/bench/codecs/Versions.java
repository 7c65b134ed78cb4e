package dev.pleat.bench.codecs;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** The versions of the bundled libraries, as the build wrote them down. */
public final class Versions {
    private static final Properties VERSIONS = load();

    private Versions() {}

    /** Returns a library's version. */
    public static String of(String library) {
        return requireNonNull(VERSIONS.getProperty(library), library);
    }

    static String named(String library) {
        return library + " " + of(library);
    }

    private static Properties load() {
        try (InputStream in = requireNonNull(Versions.class.getResourceAsStream("versions.properties"))) {
            Properties versions = new Properties();
            versions.load(in);
            return versions;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
