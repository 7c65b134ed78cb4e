package dev.pleat.cli.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DescriptorsTest {
    /** When one input fails, the thread that writes its data is interrupted, and the next input follows. */
    @Test
    void anInterruptedWriteLeavesTheDescriptorOpen(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("out");
        try (FileOutputStream owner = new FileOutputStream(file.toFile())) {
            OutputStream out = Descriptors.writing(owner.getFD());
            out.write('a');
            Thread.currentThread().interrupt();
            try {
                assertThrows(IOException.class, () -> out.write('b'));
            } finally {
                assertTrue(Thread.interrupted());
            }
            out.write('c');
        }
        assertEquals("ac", Files.readString(file));
    }
}
