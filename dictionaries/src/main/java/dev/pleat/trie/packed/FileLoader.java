package dev.pleat.trie.packed;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Gets a trie's bytes from any file system: as a memory map where there can be one, and else on the heap. */
public final class FileLoader {
    private FileLoader() {}

    public static ByteBuffer load(Path file) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        TrieFile.checkLength(attributes.size());
        // To open a channel, the zip file system would first unpack the entry into the archive's folder.
        boolean isInArchive = file.getFileSystem().provider().getScheme().equals("jar");
        // Pipes, and files that are made as they are read, claim to be empty.
        if (isInArchive || !attributes.isRegularFile() || attributes.size() == 0) {
            return read(file);
        }
        try (FileChannel channel = FileChannel.open(file)) {
            long size = channel.size();
            TrieFile.checkLength(size);
            return channel.map(FileChannel.MapMode.READ_ONLY, 0, size);
        } catch (UnsupportedOperationException | IOException cannotMap) {
            // Some mounts refuse with a plain IOException. If the file is at fault, reading it fails too.
            return read(file);
        }
    }

    private static ByteBuffer read(Path file) throws IOException {
        try (InputStream source = Files.newInputStream(file);
                PushbackInputStream in = new PushbackInputStream(source, TrieFile.MAGIC_BYTES)) {
            byte[] start = in.readNBytes(TrieFile.MAGIC_BYTES);
            if (!TrieFile.isMagic(start)) {
                return ByteBuffer.wrap(start); // enough to refuse it by, however long it is
            }
            in.unread(start);
            byte[] bytes = in.readNBytes(TrieFile.MAX_BYTES + 1);
            TrieFile.checkLength(bytes.length);
            return ByteBuffer.wrap(bytes);
        }
    }
}
