package dev.pleat.internal.lz77;

import dev.pleat.internal.Alphabet;
import dev.pleat.internal.Words;

public final class GreedyParser implements Parser {
    private final Chains chains = new Chains(Integer.getInteger("gk", 5), Integer.getInteger("gb", 15));
    private final int maxDistance;
    private int linked;

    public GreedyParser(int maxDistance) {
        this.maxDistance = maxDistance;
    }

    @Override
    public void start(int maxLength) {
        chains.forget(linked);
        chains.start(maxLength);
        linked = 0;
    }

    @Override
    public void slide(int shift) {
        chains.slide(shift);
        linked -= shift;
    }

    @Override
    public int parse(Window window, int from, int to, Tokens tokens) {
        byte[] bytes = window.bytes();
        chains.link(bytes, linked, to);
        linked = to;
        char[] links = chains.links;
        int end = window.end();
        int position = from;
        while (position < to) {
            int distance = Chains.distance(links, position);
            if (distance <= maxDistance
                    && Words.getInt(bytes, position - distance) == Words.getInt(bytes, position)
                    && end - position >= 4) {
                int length = Matches.commonLength(
                        bytes, position - distance, position, Math.min(Alphabet.MAX_MATCH, end - position));
                tokens.addMatch(length, distance);
                position += length;
            } else {
                tokens.addLiteral(bytes[position++]);
            }
        }
        return position;
    }
}
