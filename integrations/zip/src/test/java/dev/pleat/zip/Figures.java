package dev.pleat.zip;

import com.sun.management.ThreadMXBean;
import dev.pleat.Deflate;
import dev.pleat.corpus.Corpus;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.net.SocketTimeoutException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/**
 * Prints the figures of docs/java-util-zip.md. Its arguments are a folder of files, and then any of {@code zip},
 * {@code held} and sizes of a body in bytes.
 */
public final class Figures {
    private static final ThreadMXBean THREADS = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    private static final Deflate GZIP = Deflate.gzip();
    private static final OutputStream NOWHERE = new OutputStream() {
        @Override
        public void write(int b) {}

        @Override
        public void write(byte[] bytes, int offset, int length) {}
    };
    private static final byte[] ROOM = new byte[8192];

    private interface Work {
        void on(byte[] body) throws Exception;
    }

    private interface Opener {
        Object open() throws IOException;
    }

    private Figures() {}

    public static void main(String[] args) throws Exception {
        Collection<byte[]> files = Corpus.read(Path.of(args[0])).values();
        for (String table : Arrays.copyOfRange(args, 1, args.length)) {
            switch (table) {
                case "zip" -> {
                    zip(slices(files, 4 << 10, 1000));
                    zip(slices(files, 1 << 20, files.size()));
                }
                case "held" -> held(slices(files, 1000, 200));
                default -> {
                    int size = Integer.parseInt(table);
                    bodies(slices(files, size, Math.min(3000, (3 << 20) / size)));
                }
            }
        }
    }

    private static void bodies(List<byte[]> plain) throws Exception {
        int size = plain.get(0).length;
        int buffer = Math.min(size, ROOM.length);
        Map<String, Work> writers = new LinkedHashMap<>();
        writers.put("JDK", body -> write(new java.util.zip.GZIPOutputStream(NOWHERE, buffer), body));
        writers.put("Deflate.gzip()", body -> write(GZIP.newOutputStream(NOWHERE), body));
        writers.put("GZIPOutputStream", body -> write(new GZIPOutputStream(NOWHERE), body));
        writers.put("DeflaterOutputStream", body -> write(new DeflaterOutputStream(NOWHERE), body));
        writers.put("Deflater", body -> {
            Deflater deflater = new Deflater();
            deflater.setInput(body);
            deflater.finish();
            while (!deflater.finished()) {
                deflater.deflate(ROOM);
            }
        });
        race("write " + size + " B", 10, plain, writers);

        Map<String, Work> readers = new LinkedHashMap<>();
        readers.put("JDK", body -> read(new java.util.zip.GZIPInputStream(new ByteArrayInputStream(body), buffer)));
        readers.put("Deflate.gzip()", body -> read(GZIP.newInputStream(new ByteArrayInputStream(body))));
        readers.put("GZIPInputStream", body -> read(new GZIPInputStream(new ByteArrayInputStream(body))));
        race("read " + size + " B", 30, plain.stream().map(GZIP::compress).toList(), readers);

        readers.clear();
        readers.put("JDK", body -> read(new java.util.zip.InflaterInputStream(new ByteArrayInputStream(body))));
        readers.put("InflaterInputStream", body -> read(new InflaterInputStream(new ByteArrayInputStream(body))));
        readers.put("Inflater", body -> {
            Inflater inflater = new Inflater();
            inflater.setInput(body);
            while (!inflater.finished()) {
                inflater.inflate(ROOM);
            }
        });
        race(
                "read zlib " + size + " B",
                15,
                plain.stream().map(Deflate.zlib()::compress).toList(),
                readers);
    }

    /** One archive, with an entry for each body. */
    private static void zip(List<byte[]> entries) throws Exception {
        class WithPleatDeflater extends ZipOutputStream {
            WithPleatDeflater() {
                super(NOWHERE);
                def.end();
                def = new PleatDeflater(Deflater.DEFAULT_COMPRESSION, true);
            }
        }
        var archive = new ByteArrayOutputStream();
        zip(new ZipOutputStream(archive), entries);
        List<byte[]> once = List.of(archive.toByteArray());
        String title = " entries of " + entries.get(0).length + " B";

        Map<String, Work> writers = new LinkedHashMap<>();
        writers.put("JDK", unused -> zip(new ZipOutputStream(NOWHERE), entries));
        writers.put("with PleatDeflater", unused -> zip(new WithPleatDeflater(), entries));
        writers.put("PleatZipOutputStream", unused -> zip(new PleatZipOutputStream(NOWHERE), entries));
        race("write" + title, 6, once, writers);

        Map<String, Work> readers = new LinkedHashMap<>();
        readers.put("JDK", bytes -> unzip(new ZipInputStream(new ByteArrayInputStream(bytes))));
        readers.put("PleatZipInputStream", bytes -> unzip(new PleatZipInputStream(new ByteArrayInputStream(bytes))));
        race("read" + title, 15, once, readers);
    }

    private static void zip(ZipOutputStream out, List<byte[]> entries) throws IOException {
        try (out) {
            for (int i = 0; i < entries.size(); i++) {
                out.putNextEntry(new ZipEntry(Integer.toString(i)));
                out.write(entries.get(i));
            }
        }
    }

    private static void unzip(ZipInputStream in) throws IOException {
        try (in) {
            while (in.getNextEntry() != null) {
                while (in.read(ROOM) >= 0) {}
            }
        }
    }

    /** Connections that have carried these messages, each flushed, and now wait for the next. */
    private static void held(List<byte[]> messages) throws IOException {
        var wire = new ByteArrayOutputStream();
        send(GZIP.newOutputStream(wire), messages);
        byte[] sent = wire.toByteArray();
        int length = messages.size() * messages.get(0).length;
        held("Deflate.gzip(), writing", () -> send(GZIP.newOutputStream(NOWHERE), messages));
        held("GZIPOutputStream", () -> send(new GZIPOutputStream(NOWHERE, true), messages));
        held("Deflate.gzip(), reading", () -> receive(GZIP.newInputStream(idleAfter(sent)), length));
        held("GZIPInputStream", () -> receive(new GZIPInputStream(idleAfter(sent)), length));
    }

    private static void held(String name, Opener opener) throws IOException {
        Object[] open = new Object[200];
        opener.open();
        long before = usedHeap();
        for (int i = 0; i < open.length; i++) {
            open[i] = opener.open();
        }
        try {
            System.out.printf("%-28s %6.1f KiB held%n", name, (usedHeap() - before) / 1024.0 / open.length);
        } finally {
            Reference.reachabilityFence(open);
        }
    }

    /** Runs the contenders in turn, and prints each one's best speed as a multiple of the first one's. */
    private static void race(String title, int rounds, List<byte[]> bodies, Map<String, Work> contenders)
            throws Exception {
        Map<String, Long> nanos = new LinkedHashMap<>();
        Map<String, Long> allocated = new LinkedHashMap<>();
        for (int round = 0; round < rounds; round++) {
            for (var contender : contenders.entrySet()) {
                long bytes = THREADS.getCurrentThreadAllocatedBytes();
                long start = System.nanoTime();
                for (byte[] body : bodies) {
                    contender.getValue().on(body);
                }
                nanos.merge(contender.getKey(), System.nanoTime() - start, Math::min);
                allocated.put(contender.getKey(), THREADS.getCurrentThreadAllocatedBytes() - bytes);
            }
        }
        double first = nanos.values().iterator().next();
        nanos.forEach((name, time) -> System.out.printf(
                "%-20s %-28s %5.2f %7.2f KiB%n",
                title, name, first / time, allocated.get(name) / 1024.0 / bodies.size()));
    }

    private static void write(OutputStream out, byte[] body) throws IOException {
        try (out) {
            out.write(body);
        }
    }

    private static void read(InputStream in) throws IOException {
        try (in) {
            while (in.read(ROOM) >= 0) {}
        }
    }

    private static OutputStream send(OutputStream out, List<byte[]> messages) throws IOException {
        for (byte[] message : messages) {
            out.write(message);
            out.flush();
        }
        return out;
    }

    private static InputStream receive(InputStream in, int length) throws IOException {
        in.skipNBytes(length);
        try {
            throw new IllegalStateException("read a byte that was not sent: " + in.read());
        } catch (SocketTimeoutException idle) {
            return in;
        }
    }

    private static InputStream idleAfter(byte[] bytes) {
        return new FilterInputStream(new ByteArrayInputStream(bytes)) {
            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                if (in.available() == 0) {
                    throw new SocketTimeoutException();
                }
                return in.read(target, offset, length);
            }
        };
    }

    @SuppressWarnings("ExplicitGarbageCollection")
    private static long usedHeap() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    /** About {@code count} pieces, spread evenly over each file. */
    private static List<byte[]> slices(Collection<byte[]> files, int size, int count) {
        List<byte[]> slices = new ArrayList<>();
        for (byte[] file : files) {
            int step = Math.max(size, file.length / Math.max(1, count / files.size()));
            for (int at = 0; at + size <= file.length; at += step) {
                slices.add(Arrays.copyOfRange(file, at, at + size));
            }
        }
        return slices;
    }
}
