package dev.pleat.internal.lz77;

import dev.pleat.internal.Alphabet;
import dev.pleat.internal.Words;

public final class LazyParser implements Parser {
    private final Chains three = new Chains(3, 14);
    private final Chains four = new Chains(4, 16);
    private final Chains six = new Chains(6, 16);
    private final int maxDistance;
    private final int depth;
    private final int nice;
    private int linked;

    public LazyParser(int maxDistance, int depth, int nice) {
        this.maxDistance = maxDistance;
        this.depth = depth;
        this.nice = nice;
    }

    @Override
    public void start(int maxLength) {
        for (Chains chains : new Chains[] {three, four, six}) {
            chains.forget(linked);
            chains.start(maxLength);
        }
        linked = 0;
    }

    @Override
    public void slide(int shift) {
        three.slide(shift);
        four.slide(shift);
        six.slide(shift);
        linked -= shift;
    }

    @Override
    public int parse(Window window, int from, int to, Tokens tokens) {
        byte[] bytes = window.bytes();
        three.link(bytes, linked, to);
        four.link(bytes, linked, to);
        six.link(bytes, linked, to);
        linked = to;
        int end = window.end();
        int position = from;
        while (position < to) {
            int match = find(bytes, position, end, 2, depth);
            if (match == Matches.NONE) {
                tokens.addLiteral(bytes[position++]);
                continue;
            }
            while (Matches.length(match) < nice && position + 1 < to) {
                int next = find(bytes, position + 1, end, Matches.length(match) - 1, depth / 2);
                if (next == Matches.NONE
                        || 4 * (Matches.length(next) - Matches.length(match))
                                        + Integer.numberOfLeadingZeros(Matches.distance(next))
                                        - Integer.numberOfLeadingZeros(Matches.distance(match))
                                <= 2) {
                    break;
                }
                tokens.addLiteral(bytes[position++]);
                match = next;
            }
            tokens.addMatch(Matches.length(match), Matches.distance(match));
            position += Matches.length(match);
        }
        return position;
    }

    private int find(byte[] bytes, int position, int end, int toBeat, int depth) {
        int limit = Math.min(Alphabet.MAX_MATCH, end - position);
        int best = Math.max(toBeat, 3);
        int match = Matches.NONE;
        char[] links = six.links;
        int oldest = position - maxDistance;
        for (int candidate = position - Chains.distance(links, position);
                candidate >= oldest;
                candidate -= Chains.distance(links, candidate)) {
            if (Words.getInt(bytes, candidate + best - 3) == Words.getInt(bytes, position + best - 3)) {
                int length = Matches.commonLength(bytes, candidate, position, limit);
                if (length > best) {
                    best = length;
                    match = Matches.of(length, position - candidate);
                    if (length >= nice) {
                        break;
                    }
                }
            }
            if (--depth <= 0) {
                break;
            }
        }
        if (best < 5) {
            int distance = Chains.distance(four.links, position);
            if (distance <= maxDistance) {
                int length = Matches.commonLength(bytes, position - distance, position, limit);
                if (length > best) {
                    return Matches.of(length, distance);
                }
            }
            if (match == Matches.NONE && toBeat < 3) {
                distance = Chains.distance(three.links, position);
                if (distance <= Math.min(maxDistance, 4096)
                        && Matches.commonLength(bytes, position - distance, position, limit) >= 3) {
                    return Matches.of(3, distance);
                }
            }
        }
        return match;
    }
}
