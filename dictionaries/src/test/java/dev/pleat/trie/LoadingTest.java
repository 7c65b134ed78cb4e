package dev.pleat.trie;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pleat.CorruptDataException;
import dev.pleat.CorruptDataException.Reason;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A trie opens from wherever its bytes are. */
class LoadingTest {
    private static final byte[] FILE =
            CompactTrie.builder().add("Paris", "FR").add("Paris", "US").build().toBytes();

    @TempDir
    Path folder;

    @Test
    void aTrieInAJarOpensAndOutlivesIt() throws IOException {
        Path jar = folder.resolve("data.jar");
        try (FileSystem files = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
            Files.write(files.getPath("whole"), FILE);
            Files.write(files.getPath("cut"), Arrays.copyOf(FILE, FILE.length - 1));
            Files.write(files.getPath("empty"), new byte[0]);
        }
        CompactTrie trie;
        try (FileSystem files = FileSystems.newFileSystem(jar)) {
            trie = CompactTrie.open(files.getPath("whole"));
            assertEquals(Reason.CHECKSUM_MISMATCH, reasonFor(files.getPath("cut")));
            assertEquals(Reason.TRUNCATED, reasonFor(files.getPath("empty")));
            assertThrows(NoSuchFileException.class, () -> CompactTrie.open(files.getPath("absent")));
        }
        assertWhole(trie);
    }

    @Test
    void aFileSystemThatCannotMapIsRead() {
        Path inRuntimeImage = Path.of(URI.create("jrt:/java.base/java/lang/Object.class"));
        assertEquals(Reason.WRONG_FORMAT, reasonFor(inRuntimeImage));
    }

    @Test
    void aNamedPipeIsRead() throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/mkfifo")), "needs mkfifo");
        Path pipe = folder.resolve("pipe");
        assertEquals(
                0,
                new ProcessBuilder("/usr/bin/mkfifo", pipe.toString()).start().waitFor());
        FutureTask<Path> writing = new FutureTask<>(() -> Files.write(pipe, FILE));
        Thread writer = new Thread(writing);
        writer.setDaemon(true);
        writer.start();
        assertWhole(CompactTrie.open(pipe));
        assertEquals(pipe, writing.get());
    }

    @Test
    void aFolderIsAnInputError() {
        assertThrows(IOException.class, () -> CompactTrie.open(folder));
    }

    @Test
    void aPartOfAnyBufferIsSearchedAndLeftAlone() throws IOException {
        byte[] padded = new byte[FILE.length + 10];
        System.arraycopy(FILE, 0, padded, 3, FILE.length);
        try (FileChannel channel = FileChannel.open(Files.write(folder.resolve("padded"), padded))) {
            for (ByteBuffer buffer : List.of(
                    ByteBuffer.wrap(padded),
                    ByteBuffer.wrap(padded).asReadOnlyBuffer(),
                    ByteBuffer.allocateDirect(padded.length).put(padded),
                    channel.map(FileChannel.MapMode.READ_ONLY, 0, padded.length))) {
                buffer.position(3).limit(3 + FILE.length).order(ByteOrder.LITTLE_ENDIAN);
                CompactTrie trie = CompactTrie.wrap(buffer);
                assertEquals(List.of(3, FILE.length), List.of(buffer.position(), buffer.remaining()));
                buffer.limit(0);
                assertWhole(trie);
            }
        }
    }

    private static void assertWhole(CompactTrie trie) {
        assertEquals(List.of("FR", "US"), trie.values("Paris"));
        assertArrayEquals(FILE, trie.toBytes());
    }

    private static Reason reasonFor(Path file) {
        return assertThrows(CorruptDataException.class, () -> CompactTrie.open(file))
                .reason();
    }
}
