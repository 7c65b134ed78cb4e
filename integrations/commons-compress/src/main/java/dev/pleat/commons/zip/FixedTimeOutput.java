package dev.pleat.commons.zip;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/**
 * Puts one time into all headers on their way out. commons-compress writes times in the default zone, in which the wanted one
 * may not even exist: an hour is skipped each spring.
 */
final class FixedTimeOutput extends OutputStream {
    private static final Instant FIRST = Instant.parse("1980-01-01T00:00:00Z");
    private static final Instant LAST = Instant.parse("2107-12-31T23:59:58Z");

    private final OutputStream out;
    private final int dosTime;
    private final ByteArrayOutputStream held = new ByteArrayOutputStream();

    /** How many more bytes are held back. */
    private int wanted;

    private boolean isInDirectory;

    FixedTimeOutput(OutputStream out, Instant time) {
        this.out = out;
        Instant inRange = time.isBefore(FIRST) ? FIRST : time.isAfter(LAST) ? LAST : time;
        LocalDateTime utc = LocalDateTime.ofInstant(inRange, ZoneOffset.UTC);
        dosTime = (utc.getYear() - Records.FIRST_YEAR) << Records.YEAR_SHIFT
                | utc.getMonthValue() << 21
                | utc.getDayOfMonth() << 16
                | utc.getHour() << 11
                | utc.getMinute() << 5
                | utc.getSecond() >> 1;
    }

    void startEntry() {
        wanted = Records.LOCAL_BYTES;
    }

    void startDirectory() {
        isInDirectory = true;
    }

    void endDirectory() throws IOException {
        byte[] bytes = held.toByteArray();
        ByteBuffer directory = Records.wrap(bytes);
        for (int at = 0; directory.getInt(at) == Records.CENTRAL; at += Records.centralLength(directory, at)) {
            directory.putInt(at + Records.CENTRAL_TIME, dosTime);
        }
        out.write(bytes);
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (isInDirectory) {
            held.write(bytes, offset, length);
            return;
        }
        int count = Math.min(wanted, length);
        held.write(bytes, offset, count);
        wanted -= count;
        if (count > 0 && wanted == 0) {
            byte[] header = held.toByteArray();
            Records.wrap(header).putInt(Records.LOCAL_TIME, dosTime);
            out.write(header);
            held.reset();
        }
        out.write(bytes, offset + count, length - count);
    }
}
