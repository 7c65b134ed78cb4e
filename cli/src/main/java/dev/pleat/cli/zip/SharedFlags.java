package dev.pleat.cli.zip;

import dev.pleat.cli.flags.ByteSize;
import dev.pleat.cli.flags.FlagParser;
import dev.pleat.cli.flags.FlagParser.Flag;
import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.flags.UsageException;
import dev.pleat.commons.zip.Zip;

/** The flags for threads and limits, which both commands have. */
final class SharedFlags {
    private static final int MAX_THREADS = 1024;

    private SharedFlags() {}

    static FlagParser withLimits(FlagParser parser) {
        return parser.option(
                        "refuse entries that hold over SIZE in all; by default 16G, or 100 times the archive",
                        "SIZE",
                        "--max-output")
                .option("refuse an archive of over N entries; by default a million", "N", "--max-entries");
    }

    static Zip settings(Parsed parsed, String threadsFlag, FlagParser parser) throws UsageException {
        Zip zip = Zip.defaults().outputFiles(SafeFile::new);
        for (Flag flag : parsed.flags()) {
            if (flag.name().equals(threadsFlag)) {
                zip = zip.threads(count(flag, MAX_THREADS, parser));
            } else if (flag.name().equals("--max-entries")) {
                zip = zip.maxEntries(count(flag, Integer.MAX_VALUE, parser));
            } else if (flag.name().equals("--max-output")) {
                zip = zip.maxOutput(ByteSize.parse(flag.name(), flag.value(), parser));
            }
        }
        return zip;
    }

    private static int count(Flag flag, int max, FlagParser parser) throws UsageException {
        long count = flag.value().matches("[0-9]{1,18}") ? Long.parseLong(flag.value()) : 0;
        if (count < 1 || count > max) {
            throw parser.refusal(flag.name() + " takes a number from 1 to " + max + ", not '" + flag.value() + "'");
        }
        return (int) count;
    }
}
