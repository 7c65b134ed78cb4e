package dev.pleat.cli.trie;

import dev.pleat.cli.flags.UsageException;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.Messages;
import java.util.List;

/** {@code pleat trie}: picks the action. */
public final class TrieCommand {
    private static final String ACTIONS =
            "build, contains, get, near, complete, prefixes, segment, search, regex, dump or stats";
    private static final String HELP = """
            Usage: pleat trie ACTION [OPTION]... OPERAND...

              build -o TRIE FILE...   store the keys in each FILE, with or without values
              contains TRIE KEY       exit with 0 if KEY is a key, and 1 if not
              get TRIE KEY            print the values of KEY
              near TRIE WORD          print the keys within two edits of WORD
              complete TRIE PREFIX    print the keys that start with PREFIX
              prefixes TRIE TEXT      print the keys that TEXT starts with
              segment TRIE TEXT       split TEXT into keys
              search TRIE FILE        print where keys occur in FILE
              regex TRIE              print a regular expression for the keys
              dump TRIE               print all keys and values
              stats TRIE              print where the trie's bytes go

            'pleat trie ACTION --help' lists an action's options.
            """;

    private TrieCommand() {}

    /** Runs the action that the first argument names. */
    public static void run(List<String> arguments, Environment environment, Messages messages) throws UsageException {
        if (arguments.isEmpty()) {
            throw new UsageException("pleat trie", "give " + ACTIONS);
        }
        List<String> rest = arguments.subList(1, arguments.size());
        Queries queries = new Queries(rest, environment, messages);
        switch (arguments.get(0)) {
            case "build" -> BuildAction.run(rest, environment, messages);
            case "contains" -> queries.contains();
            case "get" -> queries.get();
            case "near" -> queries.near();
            case "complete" -> queries.complete();
            case "prefixes" -> queries.prefixes();
            case "segment" -> queries.segment();
            case "search" -> queries.search();
            case "regex" -> queries.regex();
            case "dump" -> queries.dump();
            case "stats" -> queries.stats();
            case "-h", "--help", "help" -> environment.out().print(HELP);
            default ->
                throw new UsageException("pleat trie", "give " + ACTIONS + " first, not '" + arguments.get(0) + "'");
        }
    }
}
