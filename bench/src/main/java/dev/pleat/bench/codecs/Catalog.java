package dev.pleat.bench.codecs;

import dev.pleat.bench.BenchCodec;
import dev.pleat.dictionaries.BuiltIn;
import dev.pleat.strings.StringMode;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** All the codecs that can be measured: the bundled ones, and those that users add as services. */
public final class Catalog {
    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9+._-]*");

    private final Map<String, BenchCodec> byName = new LinkedHashMap<>();
    private final List<BenchCodec> forFiles = new ArrayList<>(List.of(
            new PleatDeflate(false),
            new JdkDeflate(false),
            new JzlibDeflate(),
            new Libdeflate(),
            CommonsCompress.gzip(),
            CommonsCompress.bzip2(),
            CommonsCompress.xz(),
            new Zstandard(false),
            new Lz4(),
            new SnappyBlocks()));
    private final List<BenchCodec> forStrings = new ArrayList<>(List.of(
            new PleatStrings(StringMode.CODEBOOK),
            new PleatStrings(StringMode.SUCCESSOR),
            new PleatStrings(StringMode.CONTEXT),
            new PleatStrings("built-in", BuiltIn::general),
            new PleatStrings("worldwide", BuiltIn::worldwide),
            new PleatColumn(),
            new PleatDeflate(false),
            new PleatDeflate(true),
            new JdkDeflate(false),
            new JdkDeflate(true),
            new Zstandard(false),
            new Zstandard(true)));

    /** Finds the services on the class path and in these jars. The jars stay open, since classes load lazily. */
    public Catalog(List<Path> plugins) throws IOException {
        Stream.concat(forFiles.stream(), forStrings.stream()).forEach(codec -> byName.putIfAbsent(codec.name(), codec));
        URL[] jars = new URL[plugins.size()];
        for (int i = 0; i < jars.length; i++) {
            jars[i] = plugins.get(i).toUri().toURL();
        }
        int bundled = byName.size();
        try {
            for (BenchCodec codec :
                    ServiceLoader.load(BenchCodec.class, new URLClassLoader(jars, Catalog.class.getClassLoader()))) {
                add(codec);
            }
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new IOException("a codec does not load: " + e.getMessage(), e);
        }
        if (!plugins.isEmpty() && byName.size() == bundled) {
            throw new IOException("no codec is named in META-INF/services/" + BenchCodec.class.getName());
        }
    }

    /** Returns every codec by its name. */
    public Map<String, BenchCodec> byName() {
        return Collections.unmodifiableMap(byName);
    }

    /** Returns the codecs that run when the user names none. */
    public List<BenchCodec> defaults(boolean strings) {
        return List.copyOf(strings ? forStrings : forFiles);
    }

    private void add(BenchCodec codec) throws IOException {
        String name = String.valueOf(codec.name());
        if (!NAME.matcher(name).matches()) {
            throw new IOException("the codec name '" + name + "' is not of small letters, digits and +._-");
        }
        if (byName.putIfAbsent(name, codec) != null) {
            throw new IOException("two codecs are named '" + name + "'");
        }
        forStrings.add(codec);
        if (!codec.needsSamples()) {
            forFiles.add(codec);
        }
    }
}
