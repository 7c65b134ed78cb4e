package dev.pleat.commons.zip;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * The folder that is extracted to. It turns names into paths, makes the folders on the way, and lets no name or link lead out.
 * Every folder that it returns is a real path inside the root.
 */
final class Destination {
    /** Linux takes no longer path. */
    static final int MAX_PATH_LENGTH = 4096;

    private static final int OWNER_PERMISSIONS = 0700;

    private static final class Folder {
        final Path path;
        final boolean isNew;
        final Map<String, Folder> children = new HashMap<>();

        /** Only a folder that was made here takes its entry's mode and time. */
        @Nullable
        ZipItem item;

        Folder(Path path, boolean isNew) {
            this.path = path;
            this.isNew = isNew;
        }
    }

    private final Folder root;
    private final int maxFolders;

    /** Each comes after its parent. */
    private final List<Folder> folders = new ArrayList<>();

    Destination(Path folder, int maxFolders) throws IOException {
        this.maxFolders = maxFolders;
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        root = new Folder(folder.toRealPath(), false);
    }

    /** Returns whether the folder is new. */
    boolean makeFolder(ZipItem item) throws IOException {
        Folder folder = descend(item, parts(item));
        if (folder.isNew) {
            folder.item = item;
            if (item.mode().isPresent()) {
                // A private folder is private from the start.
                Disk.setMode(folder.path, item.mode().getAsInt() | OWNER_PERMISSIONS);
            }
        }
        return folder.isNew;
    }

    /** Makes the folders of a file or a link, and returns its path. */
    Path prepareFile(ZipItem item) throws IOException {
        List<String> parts = parts(item);
        if (parts.isEmpty()) {
            throw item.failure("is not the name of a file");
        }
        return child(item, descend(item, parts.subList(0, parts.size() - 1)), parts.get(parts.size() - 1));
    }

    /**
     * Returns a link's target, if that stays inside whatever other links are made. So ".." may only follow real folders, which
     * are never replaced: after a link it would go up from wherever that leads.
     */
    Path checkedTarget(ZipItem item, Path link, String text) throws IOException {
        Path target = toPath(item, text);
        boolean isInside = !text.startsWith("/") && target.getRoot() == null;
        boolean isReal = true;
        Path at = Objects.requireNonNull(link.getParent());
        for (Iterator<Path> parts = target.iterator(); isInside && parts.hasNext(); ) {
            Path part = parts.next();
            at = at.resolve(part).normalize();
            isInside = at.startsWith(root.path)
                    && (isReal || !part.toString().equals(".."))
                    && !(Files.isSymbolicLink(at)
                            && Files.exists(at)
                            && !at.toRealPath().startsWith(root.path));
            isReal &= Files.isDirectory(at, NOFOLLOW_LINKS);
        }
        if (!isInside) {
            throw item.failure("the link to " + text + " could lead out of the folder");
        }
        return target;
    }

    /** Children go first, since a parent's mode may forbid reaching them. */
    void finishFolders(ZipListener listener) throws IOException {
        for (int i = folders.size() - 1; i >= 0; i--) {
            Folder folder = folders.get(i);
            Disk.syncFolder(folder.path);
            ZipItem item = folder.item;
            if (item != null) {
                try {
                    restore(item, folder.path);
                } catch (IOException e) {
                    listener.failed(item.name(), e);
                }
            }
        }
        Disk.syncFolder(root.path);
    }

    static void restore(ZipItem item, Path path) throws IOException {
        Disk.setTime(path, item.modified());
        if (item.mode().isPresent()) {
            Disk.setMode(path, item.mode().getAsInt());
        }
    }

    private static List<String> parts(ZipItem item) throws ZipException {
        if (item.name().length() > MAX_PATH_LENGTH) {
            throw item.failure("the name is longer than " + MAX_PATH_LENGTH + " characters");
        }
        List<String> parts = Names.parts(item.name());
        if (parts.contains("..")) {
            throw item.failure("the name could lead out of the folder");
        }
        return parts;
    }

    private Folder descend(ZipItem item, List<String> parts) throws IOException {
        Folder folder = root;
        for (String part : parts) {
            Folder next = folder.children.get(part);
            if (next == null) {
                next = enter(item, child(item, folder, part));
                folder.children.put(part, next);
                folders.add(next);
            }
            folder = next;
        }
        return folder;
    }

    private Folder enter(ZipItem item, Path path) throws IOException {
        if (folders.size() == maxFolders) {
            throw item.failure("needs more folders than the limit of " + maxFolders);
        } else if (Disk.find(path) == null) {
            return new Folder(Files.createDirectory(path), true);
        } else if (!Files.isDirectory(path)) {
            throw item.failure(path.getFileName() + " exists, and is not a folder");
        }
        Path real = path.toRealPath();
        if (!real.startsWith(root.path)) {
            throw item.failure("the link " + path.getFileName() + " leads out of the folder");
        }
        return new Folder(real, false);
    }

    /** On Windows a part may hold a drive or a backslash. */
    private Path child(ZipItem item, Folder folder, String part) throws ZipException {
        Path name = toPath(item, part);
        if (name.getRoot() != null
                || name.getNameCount() != 1
                || name.toString().equals("..")) {
            throw item.failure("the name could lead out of the folder");
        }
        return folder.path.resolve(name);
    }

    private Path toPath(ZipItem item, String name) throws ZipException {
        try {
            return Names.toPath(name, root.path);
        } catch (InvalidPathException e) {
            throw item.failure("is not a valid name here: " + e.getReason());
        }
    }
}
