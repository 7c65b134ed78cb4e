package dev.pleat.cli.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** How a command ended. {@code out} holds one byte in each character. */
public record Outcome(int status, String out, String err) {
    public static final Outcome SILENT_SUCCESS = new Outcome(0, "", "");

    public byte[] outBytes() {
        return out.getBytes(ISO_8859_1);
    }
}
