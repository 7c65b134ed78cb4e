package dev.pleat.cli.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SafeOutputFileTest {
    @TempDir
    Path folder;

    @Test
    void unfinishedDataIsPrivateAndLeavesNoTrace() throws IOException {
        try (SafeOutputFile output = new SafeOutputFile("out", folder.resolve("out"))) {
            output.write('x');
            assertFalse(Files.exists(folder.resolve("out")));
            Path temporary = folder.resolve(FileNames.list(folder).get(0));
            assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(temporary)));
        }
        assertEquals(List.of(), FileNames.list(folder));
    }

    @Test
    void fileThatAppearsMeanwhileIsNotReplaced() throws IOException {
        Path target = folder.resolve("out");
        try (SafeOutputFile output = new SafeOutputFile("out", target)) {
            output.write('x');
            Files.writeString(target, "theirs");
            assertEquals(
                    "File exists",
                    assertThrows(OutputFileException.class, () -> output.commit(false))
                            .getMessage());
        }
        assertEquals("theirs", Files.readString(target));
        assertEquals(List.of("out"), FileNames.list(folder));
    }
}
