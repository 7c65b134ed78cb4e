package dev.pleat.cli.strings;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.cli.flags.FlagParser;
import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.flags.UsageException;
import java.io.IOException;
import java.util.Base64;
import java.util.HexFormat;

/** How a code is spelled. */
enum CodeText {
    HEX,
    /** Hex after {@code \x}, which PostgreSQL loads into a {@code bytea}. */
    BYTEA,
    BASE64;

    static CodeText of(Parsed flags, FlagParser parser) throws UsageException {
        if (flags.has("--base64") && flags.has("--bytea")) {
            throw parser.refusal("give only one of --base64 and --bytea");
        }
        return flags.has("--base64") ? BASE64 : flags.has("--bytea") ? BYTEA : HEX;
    }

    byte[] format(byte[] code) {
        return switch (this) {
            case HEX -> HexFormat.of().formatHex(code).getBytes(US_ASCII);
            case BYTEA -> ("\\x" + HexFormat.of().formatHex(code)).getBytes(US_ASCII);
            case BASE64 -> Base64.getEncoder().encode(code);
        };
    }

    /** Databases print binary columns with a prefix, often with padding, and Base64 in lines. */
    byte[] parse(byte[] spelled) throws IOException {
        String text = new String(spelled, UTF_8).strip();
        if (this == BASE64) {
            try {
                return Base64.getDecoder().decode(text.replace("\r", "").replace("\n", ""));
            } catch (IllegalArgumentException e) {
                throw new IOException("not a code: it is not Base64");
            }
        }
        int start = text.startsWith("\\x") || text.startsWith("0x") ? 2 : 0;
        for (int i = start; i < text.length(); i++) {
            if (!HexFormat.isHexDigit(text.charAt(i))) {
                throw new IOException("not a code: character " + (i + 1) + " is not a hex digit;"
                        + " give --base64 for Base64, or --table for a table");
            }
        }
        if (text.length() % 2 != 0) {
            throw new IOException("not a code: it has an odd number of hex digits");
        }
        return HexFormat.of().parseHex(text, start, text.length());
    }
}
