package dev.pleat.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.cli.testing.Shell;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked outside the checkout. */
@EnabledOnOs(OS.LINUX)
@Tag("slow")
class DistributionIT {
    private Shell shell;

    @BeforeEach
    void unpack(@TempDir Path folder) {
        Shell.assumeInstalled("tar", "gzip");
        shell = new Shell(folder);
        shell.check(
                "mkdir 'my pleat'; tar -xzf \"$ROOT\"/cli/target/pleat-*.tar.gz -C 'my pleat' --strip-components=1");
    }

    @Test
    void aLinkActsAsItsNameAndTheCacheNeverShows() {
        assertEquals("data\n".repeat(4), shell.check("""
                mkdir bin; for name in gzip gunzip zcat; do ln -s "$PWD/my pleat/bin/pleat" bin/$name; done
                export XDG_CACHE_HOME=$PWD/caché
                mkdir -p caché/pleat; touch -d @9 other.jar caché/pleat/{other,stale}.jsa
                ln -s "$PWD/other.jar" caché/pleat/other.jsa.1.jar; ln -s gone caché/pleat/stale.jsa.1.jar
                echo data >file; JAVA_OPTS=-Xlog:class+load:file=loaded bin/gzip file; gzip -dc file.gz
                grep -q 'GzipCommand source: shared objects file' loaded
                [ "$(cd caché/pleat; echo other* stale*)" = 'other.jsa other.jsa.1.jar stale*' ]
                for archive in caché/pleat/*.jsa; do
                    chmod +w "$archive"; truncate -s 100 "$archive"; touch -r 'my pleat/lib/pleat.jar' "$archive"
                done
                bin/zcat file.gz
                XDG_CACHE_HOME=/dev/null bin/gunzip -k file.gz; cat file
                mv 'my pleat/lib/pleat.jar' .; "$JAVA_HOME/bin/java" -jar pleat.jar zcat file.gz
                """));
    }

    @Test
    void completesCommandsActionsAndFlags() {
        assertEquals(
                "train trie\nsegment search stats\n--decompress\n--value-column\nunzip\n--reproducible\n",
                shell.check("""
                export XDG_CACHE_HOME=$PWD/cache; PATH="$PWD/my pleat/bin:$PATH"
                . 'my pleat/share/bash-completion/completions/pleat'
                tab() { COMP_WORDS=(pleat "$@"); COMP_CWORD=$#; _pleat; echo "${COMPREPLY[@]}"; }
                tab t; tab trie s; tab gzip file --dec; tab trie build --va; tab u; tab zip --rep
                """));
    }

    @Test
    void theManPageRendersWithEveryAction() {
        Shell.assumeInstalled("man");
        String page = shell.check("MANWIDTH=200 man --warnings -l 'my pleat/share/man/man1/pleat.1'");
        for (String text : List.of(
                "pleat trie segment",
                "pleat unzip",
                "--recompress",
                "-c, --stdout",
                "pleat ncd classify",
                "pleat strings evaluate",
                "with -dc, copy plain data")) {
            assertTrue(page.contains(text), text);
        }
    }
}
