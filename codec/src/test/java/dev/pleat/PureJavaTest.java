package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the compiled library may depend on and export. */
class PureJavaTest {
    private static final List<String> FORBIDDEN = List.of(
            "java/util/zip/Deflater",
            "java/util/zip/Inflater",
            "java/util/zip/GZIP",
            "misc/Unsafe",
            "misc.Unsafe",
            "loadLibrary",
            "java/lang/foreign");

    @Test
    void noClassNamesZlibUnsafeOrNativeCode() throws IOException, URISyntaxException {
        List<Path> classFiles;
        try (Stream<Path> paths = Files.walk(classesFolder())) {
            classFiles =
                    paths.filter(path -> path.toString().endsWith(".class")).toList();
        }
        assertFalse(classFiles.isEmpty());
        for (Path file : classFiles) {
            String constants = Files.readString(file, StandardCharsets.ISO_8859_1);
            assertEquals(
                    List.of(), FORBIDDEN.stream().filter(constants::contains).toList(), file.toString());
        }
    }

    @Test
    void moduleNeedsOnlyTheJdkAndExportsNoInternals() throws URISyntaxException {
        ModuleDescriptor module = ModuleFinder.of(classesFolder())
                .find("dev.pleat.codec")
                .orElseThrow()
                .descriptor();
        assertEquals(
                List.of("java.base"),
                module.requires().stream()
                        .filter(required -> !required.modifiers().contains(ModuleDescriptor.Requires.Modifier.STATIC))
                        .map(ModuleDescriptor.Requires::name)
                        .toList());
        assertEquals(
                List.of(),
                module.exports().stream()
                        .filter(export ->
                                !export.isQualified() && export.source().contains("internal"))
                        .toList());
    }

    private static Path classesFolder() throws URISyntaxException {
        return Path.of(Deflate.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
    }
}
