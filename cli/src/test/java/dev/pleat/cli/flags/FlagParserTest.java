package dev.pleat.cli.flags;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pleat.cli.flags.FlagParser.Flag;
import java.util.List;
import org.junit.jupiter.api.Test;

class FlagParserTest {
    private final FlagParser parser = new FlagParser("pleat try", "Tries.", "any")
            .option("old", "CHAR", "--separator")
            .flag("old", "-a", "--all")
            .option("added", "NAME", "--sheet")
            .flag("added", "--skip-missing")
            .flag("added", "--any-space");

    @Test
    void anAddedFlagTakesNoAbbreviationFromAReleasedOne() throws UsageException {
        assertEquals(
                List.of(new Flag("--separator", "--s"), new Flag("-a", ""), new Flag("--sheet", "2")),
                parser.parse(List.of("--s", "--s", "--a", "--sh=2")).flags());
        assertEquals(";", parser.parse(List.of("--s=;")).value("--separator"));
        assertEquals(List.of("--s"), parser.parse(List.of("--", "--s")).operands());
        assertFalse(parser.help().contains("--s="), parser.help());
    }

    @Test
    void anAbbreviationOfTwoReleasedFlagsIsRefused() {
        parser.flag("old", "--save");
        assertThrows(UsageException.class, () -> parser.parse(List.of("--s", ";")));
    }
}
