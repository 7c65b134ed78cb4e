package dev.pleat.ncd;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;

/** Labelled texts, copied and checked. */
record TrainingSet(List<String> labels, List<byte[]> texts) {
    static final int MAX_BYTES = 64 << 20;

    /** Each text counts this much besides its bytes and its label's, which bounds their number. */
    static final int OVERHEAD = 2 * Integer.BYTES;

    static TrainingSet of(List<String> labels, List<byte[]> texts) {
        requirePaired(labels, texts);
        long bytes = texts.stream().mapToLong(text -> text.length + OVERHEAD).sum();
        for (String label : labels) {
            byte[] encoded = label.getBytes(UTF_8);
            if (!new String(encoded, UTF_8).equals(label)) {
                throw new IllegalArgumentException("a label has an unpaired surrogate");
            }
            bytes += encoded.length;
        }
        if (bytes > MAX_BYTES) {
            throw new IllegalArgumentException("the training set has " + bytes + " bytes, and may have " + MAX_BYTES);
        }
        return new TrainingSet(
                List.copyOf(labels), texts.stream().map(byte[]::clone).toList());
    }

    static void requirePaired(List<String> labels, List<byte[]> texts) {
        if (labels.size() != texts.size() || labels.isEmpty()) {
            throw new IllegalArgumentException("it takes at least one text, and a label for each; got " + labels.size()
                    + " labels and " + texts.size() + " texts");
        }
    }
}
