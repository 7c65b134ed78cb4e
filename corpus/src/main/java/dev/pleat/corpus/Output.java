package dev.pleat.corpus;

/** An array being filled. Bytes past its end are dropped, so a recipe can write whole records until it is full. */
final class Output {
    private final byte[] bytes;
    private int size;

    Output(int length) {
        bytes = new byte[length];
    }

    byte[] bytes() {
        return bytes;
    }

    int size() {
        return size;
    }

    int room() {
        return bytes.length - size;
    }

    boolean hasRoom() {
        return size < bytes.length;
    }

    void put(int value) {
        if (hasRoom()) {
            bytes[size++] = (byte) value;
        }
    }

    void put(byte[] values) {
        int count = Math.min(values.length, room());
        System.arraycopy(values, 0, bytes, size, count);
        size += count;
    }

    void putAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            put(text.charAt(i));
        }
    }

    void putLittleEndian(int value, int byteCount) {
        for (int i = 0; i < byteCount; i++) {
            put(value >>> (Byte.SIZE * i));
        }
    }

    /** Copies as an LZ77 match does: a length above the distance repeats the bytes. */
    void repeat(int distance, int length) {
        for (int i = 0; i < length && hasRoom(); i++) {
            put(bytes[size - distance]);
        }
    }
}
