package dev.pleat.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.junit.jupiter.api.Test;

class ManualLinksTest {
    @Test
    void everyRelativeLinkLeadsToAFileAndAHeading() throws IOException {
        List<String> broken = new ArrayList<>();
        List<Node> all = new ArrayList<>();
        for (Page page : Page.all()) {
            List<Node> links = new ArrayList<>(page.find(Link.class));
            links.addAll(page.find(Image.class));
            for (Node link : links) {
                String target = link instanceof Image image ? image.getDestination() : ((Link) link).getDestination();
                if (!resolves(page, URI.create(target))) {
                    broken.add(page.name() + ":" + Page.lineOf(link) + ": " + target);
                }
            }
            all.addAll(links);
        }
        assertFalse(all.isEmpty(), "the manual has links");
        assertEquals("", String.join("\n", broken), "broken links");
    }

    private static boolean resolves(Page from, URI link) throws IOException {
        if (link.isAbsolute()) {
            return true;
        }
        Path file = link.getPath().isEmpty() ? from.file() : from.file().resolveSibling(link.getPath());
        return Files.exists(file)
                && (link.getFragment() == null || anchors(Page.read(file)).contains(link.getFragment()));
    }

    /** Names the headings as GitHub does: lower case, hyphens for spaces, no punctuation, and a number on a repeat. */
    private static Set<String> anchors(Page page) {
        Set<String> anchors = new HashSet<>();
        for (Heading heading : page.find(Heading.class)) {
            var title = new StringBuilder();
            Page.walk(heading)
                    .forEach(node -> title.append(
                            node instanceof Text text
                                    ? text.getLiteral()
                                    : node instanceof Code code ? code.getLiteral() : ""));
            String name = title.toString()
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("(?U)[^\\w -]", "")
                    .replace(' ', '-');
            String anchor = name;
            for (int repeat = 1; !anchors.add(anchor); repeat++) {
                anchor = name + "-" + repeat;
            }
        }
        return anchors;
    }
}
