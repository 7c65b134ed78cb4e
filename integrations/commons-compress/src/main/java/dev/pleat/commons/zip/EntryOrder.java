package dev.pleat.commons.zip;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipException;

/** Puts entries in the order in which they are written. */
final class EntryOrder {
    private static final String META = "META-INF/";
    private static final String MANIFEST = META + "MANIFEST.MF";
    private static final List<String> SIGNATURE_SUFFIXES = List.of(".SF", ".RSA", ".DSA", ".EC");

    private EntryOrder() {}

    static List<ZipSource> of(List<ZipSource> sources, boolean isSorted) throws ZipException {
        Set<String> names = new HashSet<>();
        for (ZipSource source : sources) {
            if (!names.add(source.name())) {
                throw new ZipException(source.name() + ": two entries have this name");
            }
        }
        List<ZipSource> ordered = new ArrayList<>(sources);
        if (isSorted) {
            ordered.sort(Comparator.comparing(ZipSource::name));
            // EPUB and OpenDocument files are known by this first entry.
            ordered.sort(Comparator.comparing(source -> !source.name().equals("mimetype")));
        }
        if (names.contains(MANIFEST)) {
            ordered.sort(Comparator.comparingInt(source -> rankInJar(source.name())));
        }
        return ordered;
    }

    /** {@code JarInputStream} finds the manifest and the signatures only in this order. */
    private static int rankInJar(String name) {
        if (name.equals(META)) {
            return 0;
        } else if (name.equals(MANIFEST)) {
            return 1;
        }
        boolean isSignature = name.startsWith(META)
                && name.indexOf('/', META.length()) < 0
                && SIGNATURE_SUFFIXES.stream().anyMatch(name::endsWith);
        return isSignature ? 2 : 3;
    }
}
