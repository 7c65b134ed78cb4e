package dev.pleat.internal.columns;

import dev.pleat.internal.stored.Envelope;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/** Writes what {@link ColumnFile} reads, a group at a time. */
public final class ColumnOutput {
    private final OutputStream out;
    private final CRC32 frame = new CRC32();
    private boolean hasStarted;

    public ColumnOutput(OutputStream out) {
        this.out = out;
    }

    public void write(byte[] group) throws IOException {
        writeFrame(ColumnFile.number(group.length));
        out.write(group);
        writeFrame(ColumnFile.number(Envelope.crc(ByteBuffer.wrap(group))));
    }

    public void finish() throws IOException {
        writeFrame(ColumnFile.number(0));
        out.write(ColumnFile.number((int) frame.getValue()));
        out.flush();
    }

    private void writeFrame(byte[] bytes) throws IOException {
        if (!hasStarted) {
            hasStarted = true;
            writeFrame(ColumnFile.ENVELOPE.head());
        }
        frame.update(bytes);
        out.write(bytes);
    }
}
