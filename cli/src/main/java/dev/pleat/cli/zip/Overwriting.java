package dev.pleat.cli.zip;

import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.Messages;
import dev.pleat.commons.zip.ZipItem;
import java.io.IOException;

/** Decides about files that are in the way: by the flags, or by asking at a terminal. */
final class Overwriting {
    private final String folderPrefix;
    private final Environment environment;
    private final Messages messages;
    private boolean replacesAll;
    private boolean replacesNone;

    Overwriting(Parsed flags, String folderPrefix, Environment environment, Messages messages) {
        this.folderPrefix = folderPrefix;
        this.environment = environment;
        this.messages = messages;
        replacesAll = flags.has("-o");
        replacesNone = flags.has("-n");
    }

    boolean replaces(ZipItem item) throws IOException {
        String name = folderPrefix + item.name();
        if (replacesAll || replacesNone) {
            return replacesAll;
        } else if (!environment.inIsTerminal()) {
            messages.warning(name + " already exists; not overwritten without -o");
            return false;
        }
        messages.ask("replace " + name + "? [y]es, [n]o, [A]ll, [N]one: ");
        int answer = environment.readAnswer();
        replacesAll = answer == 'A';
        replacesNone = answer == 'N' || answer < 0;
        if (answer < 0) {
            messages.countWarning();
        }
        return replacesAll || answer == 'y' || answer == 'Y';
    }
}
