package dev.pleat.ncd;

/** A way to count the bits of an input. */
interface Measure {
    Item model(byte[] input);

    /** Returns a measure that takes these bytes to come before every input, at no cost. */
    Measure primedWith(byte[] priming);

    int maxLength();

    /** About the most memory that an item takes for each of its bytes. */
    int memoryPerByte();

    /** Whether distances are held to what the theory assumes: from 0 to 1, and 0 between equal inputs. */
    default boolean isIdeal() {
        return true;
    }
}
