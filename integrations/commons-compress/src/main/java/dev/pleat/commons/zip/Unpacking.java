package dev.pleat.commons.zip;

import dev.pleat.Deflate;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** What testing and extracting share: decoding entries, and telling the listener. */
abstract class Unpacking<R> implements Jobs.Task<ZipItem, R> {
    /** Decoding one entry on several threads is extra work in all, which pays only for a long one. */
    private static final long MIN_SHARED_BYTES = 32 << 20;

    private final Archive archive;
    private final Jobs jobs;
    private final ZipListener listener;
    private final int threads;

    /** An entry with more compressed bytes would leave the other threads idle. */
    private final long fairShare;

    Unpacking(Archive archive, List<ZipItem> items, Jobs jobs, Settings settings) {
        this.archive = archive;
        this.jobs = jobs;
        listener = settings.listener;
        threads = settings.threadCount();
        long total = 0;
        for (ZipItem item : items) {
            total += item.compressedSize();
        }
        fairShare = Math.max(MIN_SHARED_BYTES, total / 2);
    }

    final void unpack(ZipItem item, OutputStream sink) throws IOException {
        Deflate format = item.compressedSize() > fairShare ? Deflate.raw().threads(threads) : Deflate.raw();
        try (EntryStream content = archive.read(item, format)) {
            content.writeTo(sink, jobs);
        }
    }

    @Override
    public final long size(ZipItem item) {
        return item.size();
    }

    @Override
    public final void take(ZipItem item, R result) {
        listener.finished(item);
    }

    @Override
    public final void fail(ZipItem item, IOException failure) throws IOException {
        listener.failed(item.name(), failure);
    }
}
