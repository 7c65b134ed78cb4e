package dev.pleat.cli.zip;

import dev.pleat.Deflate;
import java.time.ZoneId;
import java.util.Calendar;

/** Has an idle core load what the work will need while the flags are parsed, which takes about as long. */
final class Preloading implements Runnable {
    private final boolean isForReading;

    private Preloading(boolean isForReading) {
        this.isForReading = isForReading;
    }

    static void start(boolean isForReading) {
        Thread thread = new Thread(new Preloading(isForReading), "pleat-preload");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    @SuppressWarnings("ReturnValueIgnored") // The calls are made for what they load.
    public void run() {
        if (isForReading) {
            // commons-compress reads times with it.
            Calendar.getInstance();
        }
        ZoneId.systemDefault().getRules();
        Deflate.raw().decompress(Deflate.raw().level(isForReading ? 0 : 6).compress(new byte[1024]));
    }
}
