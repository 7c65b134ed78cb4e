package dev.pleat.load;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.zip.Deflater;

/** Measures what open WebSocket connections add to a Netty server, on its heap and outside it. */
final class SocketMemory {
    /** Together they fill a window, after which no codec's state grows. */
    private static final int MESSAGES = 8;

    private static final int MESSAGE_SIZE = 4096;
    private static final int LAST_MESSAGE_SIZE = 100;

    /** Pleat has trimmed a connection by then. */
    private static final int IDLE_MILLIS = 4500;

    private static final String OFFER = "permessage-deflate";
    private static final String NO_TAKEOVER = OFFER + "; server_no_context_takeover; client_no_context_takeover";

    private record Case(String codec, String terms, String offer) {}

    private static final List<Case> CASES = List.of(
            new Case("Netty", "No compression", ""),
            new Case("Netty", "Default", OFFER),
            new Case("Pleat", "Default", OFFER),
            new Case("Pleat", "Server window of 1 KiB", OFFER + "; server_max_window_bits=10"),
            new Case("Netty", "No context takeover", NO_TAKEOVER),
            new Case("Pleat", "No context takeover", NO_TAKEOVER));

    private final Bodies bodies;
    private final int count;

    SocketMemory(Bodies bodies, int count) {
        this.bodies = bodies;
        this.count = count;
    }

    void print(PrintWriter out) throws IOException, InterruptedException {
        out.println("| Codec | Terms | Busy, heap MiB | Busy, native MiB | Idle, heap MiB | Idle, native MiB |");
        out.println("|---|---|--:|--:|--:|--:|");
        for (Case one : CASES) {
            out.println("| " + one.codec() + " | " + one.terms() + " |" + measure(one));
        }
    }

    private String measure(Case one) throws IOException, InterruptedException {
        boolean isCompressed = !one.offer().isEmpty();
        List<byte[]> messages = new ArrayList<>();
        for (int i = 0; i < MESSAGES; i++) {
            messages.add(message(i * MESSAGE_SIZE, MESSAGE_SIZE, isCompressed));
        }
        byte[] last = message(MESSAGES * MESSAGE_SIZE, LAST_MESSAGE_SIZE, isCompressed);
        List<Connection> open = new ArrayList<>();
        try (var server = new ServerProcess(128 + count / 2, "WebSocket", one.codec())) {
            ServerProcess.Memory empty = server.memory();
            while (open.size() < count) {
                var connection = new Connection(server.port(0));
                open.add(connection);
                connection.upgrade(one.offer());
                for (byte[] message : messages) {
                    connection.echo(message, isCompressed);
                }
            }
            // The first ones have been idle meanwhile.
            for (Connection connection : open) {
                connection.echo(last, isCompressed);
            }
            String busy = growth(empty, server.memory());
            Thread.sleep(IDLE_MILLIS);
            return busy + growth(empty, server.memory());
        } finally {
            for (Connection connection : open) {
                connection.close();
            }
        }
    }

    /** Each is compressed on its own, which is valid under all terms. */
    private byte[] message(int offset, int length, boolean isCompressed) {
        if (!isCompressed) {
            return Arrays.copyOfRange(bodies.text, offset, offset + length);
        }
        var deflater = new Deflater(6, true);
        deflater.setInput(bodies.text, offset, length);
        byte[] packed = new byte[2 * length];
        int packedLength = deflater.deflate(packed, 0, packed.length, Deflater.SYNC_FLUSH);
        deflater.end();
        // Without the flush's marker, 00 00 ff ff.
        return Arrays.copyOf(packed, packedLength - 4);
    }

    private static String growth(ServerProcess.Memory from, ServerProcess.Memory to) {
        return String.format(
                Locale.ROOT, " %,d | %,d |", (to.heap() - from.heap()) >> 20, (to.resident() - from.resident()) >> 20);
    }
}
