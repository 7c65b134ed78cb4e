package dev.pleat.load;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The least that a client of HTTP/1.1 and WebSocket can be. A full one would take the cores that the server needs. */
final class Connection implements AutoCloseable {
    static final String HOST = "127.0.0.1";

    private static final int TIMEOUT_MILLIS = 300_000;
    private static final int FINAL_BINARY_FRAME = 0x82;
    private static final int COMPRESSED = 0x40;
    private static final int MASKED = 0x80;
    private static final int TWO_BYTE_LENGTH = 126;

    private final Socket socket;
    private final DataInputStream in;

    Connection(int port) throws IOException {
        socket = new Socket(InetAddress.getAllByName(HOST)[0], port);
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(TIMEOUT_MILLIS);
        in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
    }

    /** Returns the body, still compressed. */
    byte[] get(String path) throws IOException {
        Map<String, String> headers = ask(path, "Accept-Encoding: gzip\r\n", 200);
        if (!"gzip".equals(headers.get("content-encoding"))) {
            throw new IOException("the response to " + path + " is not compressed");
        }
        String length = headers.get("content-length");
        if (length != null) {
            return read(Integer.parseInt(length));
        }
        var body = new ByteArrayOutputStream();
        int size;
        do {
            size = Integer.parseInt(readLine(), 16);
            body.writeBytes(read(size));
            readLine();
        } while (size > 0);
        return body.toByteArray();
    }

    /** Becomes a WebSocket with this extension, or with none if it is empty. */
    void upgrade(String offer) throws IOException {
        String headers = "Connection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Version: 13\r\n"
                + "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n"
                + (offer.isEmpty() ? "" : "Sec-WebSocket-Extensions: " + offer + "\r\n");
        if (ask("/", headers, 101).containsKey("sec-websocket-extensions") == offer.isEmpty()) {
            throw new IOException("the server did not take the offer \"" + offer + "\"");
        }
    }

    /** Sends a message of under 64 KiB, and returns the payload of the answer. */
    byte[] echo(byte[] payload, boolean isCompressed) throws IOException {
        int first = FINAL_BINARY_FRAME | (isCompressed ? COMPRESSED : 0);
        ByteBuffer frame = ByteBuffer.allocate(payload.length + 8).put((byte) first);
        frame.put((byte) (MASKED | Math.min(payload.length, TWO_BYTE_LENGTH)));
        if (payload.length >= TWO_BYTE_LENGTH) {
            frame.putShort((short) payload.length);
        }
        // A mask of zeros changes nothing.
        socket.getOutputStream().write(frame.putInt(0).put(payload).array(), 0, frame.position());
        if (in.readUnsignedByte() != first) {
            throw new IOException("the server did not echo the message in kind");
        }
        int length = in.readUnsignedByte();
        return read(length < TWO_BYTE_LENGTH ? length : in.readUnsignedShort());
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private Map<String, String> ask(String path, String headers, int status) throws IOException {
        String request = "GET " + path + " HTTP/1.1\r\nHost: " + HOST + "\r\n" + headers + "\r\n";
        socket.getOutputStream().write(request.getBytes(US_ASCII));
        String first = readLine();
        if (!first.startsWith("HTTP/1.1 " + status)) {
            throw new IOException("the answer to " + path + " is " + first);
        }
        Map<String, String> answer = new HashMap<>();
        for (String line = readLine(); !line.isEmpty(); line = readLine()) {
            int colon = line.indexOf(':');
            answer.put(
                    line.substring(0, colon).toLowerCase(Locale.ROOT),
                    line.substring(colon + 1).strip());
        }
        return answer;
    }

    private byte[] read(int count) throws IOException {
        byte[] bytes = new byte[count];
        in.readFully(bytes);
        return bytes;
    }

    private String readLine() throws IOException {
        var line = new StringBuilder();
        for (int next = in.readUnsignedByte(); next != '\n'; next = in.readUnsignedByte()) {
            line.append((char) next);
        }
        return line.toString().strip();
    }
}
