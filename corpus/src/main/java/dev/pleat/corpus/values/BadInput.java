package dev.pleat.corpus.values;

import java.io.IOException;

/** A fault in the data, already put in the user's terms. Its type lets it pass the parsers' handlers unchanged. */
final class BadInput extends IOException {
    private static final long serialVersionUID = 1L;

    BadInput(String message) {
        super(message);
    }

    static BadInput atLine(long line, String cause) {
        return new BadInput("line " + line + ": " + cause);
    }

    static String overLimit(int maxBytes) {
        String limit = maxBytes % (1 << 20) == 0 ? (maxBytes >> 20) + " MiB" : maxBytes + " bytes";
        return "the value is over the limit of " + limit;
    }
}
