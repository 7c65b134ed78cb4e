package dev.pleat.servlet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a client's {@code Accept-Encoding} comes to (RFC 9110, 12.5.3).
 *
 * @param coding null if the client would rather have the body as it is
 * @param refusesIdentity whether it wants even a small body compressed
 */
record Preference(@Nullable Coding coding, boolean refusesIdentity) {
    private static final Pattern WEIGHT = Pattern.compile(";\\s*q\\s*=\\s*(0(?:\\.\\d*)?|\\.\\d+|1(?:\\.0*)?)");
    private static final double UNLISTED = -1;

    static Preference of(List<String> elements) {
        Map<String, Double> weights = new HashMap<>();
        for (String element : elements) {
            String name = Headers.withoutParameters(element);
            Coding coding = Coding.named(name);
            weights.merge(coding == null ? name : coding.token, weight(element), Math::min);
        }
        double others = weights.getOrDefault("*", UNLISTED);
        double identity = weights.getOrDefault("identity", others);
        Coding best = null;
        double bestWeight = 0;
        for (Coding coding : Coding.values()) {
            double weight = weights.getOrDefault(coding.token, others);
            if (weight > bestWeight && weight >= identity) {
                best = coding;
                bestWeight = weight;
            }
        }
        return new Preference(best, identity == 0);
    }

    /** A weight that cannot be read counts as 0, since every client can take a plain body. */
    private static double weight(String element) {
        int parameters = element.indexOf(';');
        if (parameters < 0) {
            return 1;
        }
        Matcher weight = WEIGHT.matcher(element).region(parameters, element.length());
        return weight.matches() ? Double.parseDouble(weight.group(1)) : 0;
    }
}
