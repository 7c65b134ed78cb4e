package dev.pleat.cli.flags;

import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the value of any flag that takes bytes: {@code 20000}, {@code 16K}, {@code 100M}, {@code 2GiB}. */
public final class ByteSize {
    /** Each is 1,024 times the one before. */
    private static final String UNITS = "KMGT";

    private static final Pattern SIZE = Pattern.compile("([0-9]+)(?:([" + UNITS + "])(?:I?B)?)?");

    private ByteSize() {}

    /** Returns the number of bytes, or {@link Long#MAX_VALUE} if it is more. The caller checks the range. */
    public static long parse(String flag, String value, FlagParser parser) throws UsageException {
        Matcher size = SIZE.matcher(value.toUpperCase(Locale.ROOT));
        if (!size.matches()) {
            throw parser.refusal(flag + " takes a number of bytes, as in 20000, 16K or 100M, not '" + value + "'");
        }
        int shift = size.group(2) == null ? 0 : 10 * (1 + UNITS.indexOf(size.group(2)));
        BigInteger bytes = new BigInteger(size.group(1)).shiftLeft(shift);
        return bytes.bitLength() < Long.SIZE ? bytes.longValue() : Long.MAX_VALUE;
    }
}
