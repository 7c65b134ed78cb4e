package dev.pleat.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** A parsed page of the manual. */
record Page(Path file, Node document) {
    static final Path ROOT = Path.of(System.getProperty("pleat.root"));

    private static final Parser PARSER = Parser.builder()
            .extensions(List.<Extension>of(TablesExtension.create()))
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .build();

    static Page read(Path file) throws IOException {
        return new Page(file, PARSER.parse(Files.readString(file)));
    }

    /** Returns the README, the guide for contributors, and the pages in docs. */
    static List<Page> all() throws IOException {
        List<Page> pages =
                new ArrayList<>(List.of(read(ROOT.resolve("README.md")), read(ROOT.resolve("CONTRIBUTING.md"))));
        try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
            for (Path file : files.filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList()) {
                pages.add(read(file));
            }
        }
        return pages;
    }

    String name() {
        return file.getFileName().toString();
    }

    /** Returns the nodes of one type, in the order of the text. */
    <T extends Node> List<T> find(Class<T> type) {
        return walk(document).filter(type::isInstance).map(type::cast).toList();
    }

    List<Example> examples() {
        return find(FencedCodeBlock.class).stream()
                .filter(block -> isIn("java", block))
                .map(block -> new Example(name(), lineOf(block), block.getLiteral(), outputAfter(block)))
                .toList();
    }

    static int lineOf(Node node) {
        return node.getSourceSpans().get(0).getLineIndex() + 1;
    }

    static Stream<Node> walk(Node node) {
        Stream<Node> children = Stream.iterate(node.getFirstChild(), child -> child != null, Node::getNext);
        return Stream.concat(Stream.of(node), children.flatMap(Page::walk));
    }

    /** A text block is a program's output if at most one line of prose lies between them. */
    private static Optional<String> outputAfter(FencedCodeBlock program) {
        Node next = program.getNext();
        if (next instanceof Paragraph && next.getSourceSpans().size() == 1) {
            next = next.getNext();
        }
        return next instanceof FencedCodeBlock block && isIn("text", block)
                ? Optional.of(block.getLiteral())
                : Optional.empty();
    }

    private static boolean isIn(String language, FencedCodeBlock block) {
        return block.getInfo().matches("(?i)" + language + "\\b.*");
    }
}
