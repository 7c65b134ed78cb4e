package dev.pleat.servlet;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UnsupportedEncodingException;
import java.io.Writer;

/** Encodes text and keeps none of it back, so that the body's length, its reset and its end need not know of a writer. */
final class EagerWriter extends Writer {
    private final OutputStream body;
    private final Writer encoder;

    EagerWriter(OutputStream body, String charset) throws UnsupportedEncodingException {
        this.body = body;
        OutputStream unflushed = new FilterOutputStream(body) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                out.write(bytes, offset, length);
            }

            @Override
            public void flush() {}
        };
        encoder = new OutputStreamWriter(unflushed, charset);
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        encoder.write(text, offset, length);
        encoder.flush();
    }

    @Override
    public void flush() throws IOException {
        body.flush();
    }

    @Override
    public void close() throws IOException {
        encoder.close();
    }
}
