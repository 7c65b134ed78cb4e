package dev.pleat.commons.zip;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.pleat.Deflate;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Extracts entries in four steps: folders and decisions, files in parallel, links, and the folders' modes and times. Links
 * come after the files, so that nothing is written through them.
 */
final class Extraction {
    private record Target(ZipItem item, Path path, boolean replaces) {}

    private record Written(PendingFile file, boolean replaces) {}

    private final Archive archive;
    private final Settings settings;
    private final ZipListener listener;
    private final Destination destination;
    private final Map<Path, Target> byPath = new LinkedHashMap<>();

    Extraction(Archive archive, Path folder, Settings settings) throws IOException {
        this.archive = archive;
        this.settings = settings;
        listener = settings.listener;
        destination = new Destination(folder, settings.maxEntries);
    }

    void run(List<ZipItem> items) throws IOException {
        for (ZipItem item : items) {
            plan(item);
        }
        Map<ZipItem, Target> files = new LinkedHashMap<>();
        List<Target> links = new ArrayList<>();
        for (Target target : byPath.values()) {
            if (target.item.isLink()) {
                links.add(target);
            } else {
                files.put(target.item, target);
            }
        }
        writeFiles(files);
        for (Target link : links) {
            try {
                makeLink(link);
                listener.finished(link.item);
            } catch (IOException e) {
                listener.failed(link.item.name(), e);
            }
        }
        destination.finishFolders(listener);
    }

    private void plan(ZipItem item) throws IOException {
        Path path;
        boolean exists;
        try {
            if (item.isFolder()) {
                if (destination.makeFolder(item)) {
                    listener.finished(item);
                }
                return;
            }
            Archive.checkSupported(item);
            path = destination.prepareFile(item);
            exists = isInTheWay(item, path);
        } catch (IOException e) {
            listener.failed(item.name(), e);
            return;
        }
        if (!(exists || byPath.containsKey(path)) || listener.replaces(item, path)) {
            byPath.put(path, new Target(item, path, exists));
        }
    }

    private boolean isInTheWay(ZipItem item, Path path) throws IOException {
        BasicFileAttributes existing = Disk.find(path);
        if (existing == null) {
            return false;
        } else if (existing.isDirectory()) {
            throw item.failure("a folder has this name");
        } else if (existing.isRegularFile()
                && existing.size() == archive.size()
                && Files.isSameFile(path, archive.path)) {
            throw item.failure("would replace the archive itself");
        }
        return true;
    }

    private void writeFiles(Map<ZipItem, Target> targets) throws IOException {
        List<ZipItem> items = List.copyOf(targets.keySet());
        try (Jobs jobs = Jobs.forReading(settings)) {
            jobs.run(items, new Unpacking<Written>(archive, items, jobs, settings) {
                @Override
                public Written compute(ZipItem item) throws IOException {
                    Target target = Objects.requireNonNull(targets.get(item));
                    PendingFile file = jobs.hold(
                            settings.files.start(target.path, item.mode().isPresent()));
                    try {
                        unpack(item, file.content());
                        Destination.restore(item, file.path());
                    } catch (IOException e) {
                        jobs.release(file);
                        throw e;
                    }
                    return new Written(file, target.replaces);
                }

                @Override
                public void awaitDisk(Written written) throws IOException {
                    try {
                        written.file.commit(written.replaces);
                    } finally {
                        jobs.release(written.file);
                    }
                }
            });
        }
    }

    private void makeLink(Target link) throws IOException {
        ZipItem item = link.item;
        if (item.size() == 0 || item.size() > Destination.MAX_PATH_LENGTH) {
            throw item.failure("the link's target is empty or too long");
        }
        Path target;
        try (InputStream content = archive.read(item, Deflate.raw())) {
            target = destination.checkedTarget(item, link.path, Names.decode(content.readAllBytes()));
        }
        Path made = Files.createSymbolicLink(
                link.replaces ? Disk.temporaryIn(Disk.folderOf(link.path)) : link.path, target);
        if (link.replaces) {
            try {
                Disk.rename(made, link.path, true);
            } finally {
                Files.deleteIfExists(made);
            }
        }
        Disk.setTime(link.path, item.modified(), NOFOLLOW_LINKS);
    }
}
