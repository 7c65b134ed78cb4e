package dev.pleat.ncd;

import java.io.ByteArrayOutputStream;
import java.util.List;

/** A way to count the bits of an input. */
interface Measure {
    Item model(byte[] input);

    /** Returns a measure that takes these samples as known before every input, at no cost. */
    Measure primedWith(List<byte[]> samples);

    /** Returns the measure for comparing with these candidates, which must not change. Most learn nothing from them. */
    default Measure learnedFrom(List<byte[]> candidates) {
        return this;
    }

    /** Returns the hashes by which an index finds the inputs that may be near to this one. */
    default int[] substringsOf(byte[] input) {
        return Substrings.ofBytes(input);
    }

    int maxLength();

    /** About the most memory that an item takes for each of its bytes. */
    int memoryPerByte();

    /** Whether distances are held to what the theory assumes: from 0 to 1, and 0 between equal inputs. */
    default boolean isIdeal() {
        return true;
    }

    static byte[] join(List<byte[]> samples) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        samples.forEach(joined::writeBytes);
        return joined.toByteArray();
    }
}
