package dev.pleat.commons.zip;

import java.io.IOException;
import java.io.InputStream;

/** Bytes that can be read from the start more than once. */
@FunctionalInterface
interface Content {
    InputStream open() throws IOException;
}
