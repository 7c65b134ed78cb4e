package dev.pleat.ncd;

import java.util.List;
import java.util.stream.Stream;

/**
 * The bits of a name, title or address: the {@link LetterPrices} of its {@link Folding folded} letters, less what
 * {@link Copying} from the other input saves. A saved classifier is built again from its texts, so a change to any number
 * in these classes needs a new version of its file.
 */
final class TextMeasure implements Measure {
    /**
     * The usual formula counts only the input that has more to say, which puts "Fenix" far from "Fenix at the Argyle".
     * Here that one has this share, and the other the rest.
     */
    private static final double SHARE_OF_GREATER = 0.3;

    private final List<byte[]> priming;
    private final LetterPrices prices;

    TextMeasure(List<byte[]> priming) {
        this.priming = priming;
        prices = new LetterPrices(priming);
    }

    @Override
    public Item model(byte[] input) {
        int[] letters = Folding.fold(input);
        return new Priced(letters, prices.of(letters));
    }

    @Override
    public Measure primedWith(List<byte[]> samples) {
        return new TextMeasure(samples.stream().map(byte[]::clone).toList());
    }

    @Override
    public Measure learnedFrom(List<byte[]> candidates) {
        return new TextMeasure(
                Stream.concat(priming.stream(), candidates.stream()).toList());
    }

    @Override
    public int[] substringsOf(byte[] input) {
        return Substrings.ofWords(Folding.fold(input));
    }

    /** A byte folds to six letters at most, so the sum of this many bytes' prices fits an int. */
    @Override
    public int maxLength() {
        return 4 << 20;
    }

    @Override
    public int memoryPerByte() {
        return 8;
    }

    private static double weigh(double one, double other) {
        return SHARE_OF_GREATER * Math.max(one, other) + (1 - SHARE_OF_GREATER) * Math.min(one, other);
    }

    private static final class Priced implements Item {
        private final int[] letters;
        private final byte[] prices;
        private final int total;

        Priced(int[] letters, byte[] prices) {
            this.letters = letters;
            this.prices = prices;
            int sum = 0;
            for (byte price : prices) {
                sum += Byte.toUnsignedInt(price);
            }
            total = sum;
        }

        @Override
        public double bits() {
            return (double) total / Bits.BIT;
        }

        @Override
        public double bitsFollowedBy(Item next) {
            Priced other = (Priced) next;
            return bits() + other.bits() - (double) Copying.saving(letters, other.letters, other.prices) / Bits.BIT;
        }

        @Override
        public double distanceTo(Item next) {
            return weigh(bitsFollowedBy(next) - bits(), next.bitsFollowedBy(this) - next.bits())
                    / weigh(bits(), next.bits());
        }
    }
}
