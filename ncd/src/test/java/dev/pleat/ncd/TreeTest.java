package dev.pleat.ncd;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pleat.corpus.Corpus;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

class TreeTest {
    /** About that of a mitochondrion. */
    private static final int GENOME_LENGTH = 16_000;

    @Test
    void distancesThatFitATreeGiveThatTree() {
        // Branches: a 2, b 3, c 4, d 2, e 1, and inner ones of 3 and 2. The longest path, from b to c or d, is 10.
        double[][] distances = {{0, 5, 9, 9, 8}, {5, 0, 10, 10, 9}, {9, 10, 0, 8, 7}, {9, 10, 8, 0, 3}, {8, 9, 7, 3, 0}
        };
        String newick = Tree.neighbourJoining(List.of("a", "b", "c", "d", "e"), distances)
                .toNewick();
        for (String part :
                List.of("(a:2.000000,b:3.000000):2.000000", "c:4.000000", "d:2.000000", "e:1.000000", "):1.000000")) {
            assertTrue(newick.contains(part), newick);
        }
        assertTrue(groups(newick).contains(Set.of("d", "e")), newick);
    }

    @Test
    void labelsStayText() throws IOException, ParserConfigurationException, SAXException {
        List<String> labels = List.of("<script>&\"", "it's (a_b):1;", "nul\0\uD800");
        Tree tree = Tree.neighbourJoining(labels, new double[3][3]);
        assertTrue(tree.toNewick().contains("'it''s (a_b):1;':"), tree.toNewick());
        for (String svg : List.of(tree.toSvg(), tree.toHeatMapSvg())) {
            NodeList texts = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)))
                    .getElementsByTagName("text");
            List<String> shown = IntStream.range(0, texts.getLength())
                    .mapToObj(i -> texts.item(i).getTextContent())
                    .toList();
            assertTrue(shown.containsAll(List.of(labels.get(0), labels.get(1), "nul \uFFFD")), shown.toString());
        }
    }

    @Test
    void tinyAndDeepTreesWorkAndBadMatricesAreRefused() {
        assertEquals("a;", Tree.neighbourJoining(List.of("a"), new double[1][1]).toNewick());
        assertEquals(
                "(a:0.500000,b:0.500000);",
                Tree.neighbourJoining(List.of("a", "b"), new double[][] {{0, 1}, {1, 0}})
                        .toNewick());
        int size = 1000;
        assertEquals(
                size,
                Set.copyOf(Tree.neighbourJoining(Collections.nCopies(size, "x"), new double[size][size])
                                .leafOrder())
                        .size());
        assertThrows(
                IllegalArgumentException.class,
                () -> Tree.neighbourJoining(List.of("a"), new double[][] {{Double.NaN}}));
        assertThrows(IllegalArgumentException.class, () -> Tree.neighbourJoining(List.of("a", "b"), new double[2][1]));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mammals | baboon chimpanzee gibbon gorilla human orangutan pigmyChimpanzee, blueWhale finWhale, graySeal harborSeal, \
            cat dog graySeal harborSeal, mouse rat, donkey horse indianRhinoceros whiteRhinoceros, opossum platypus wallaroo
            udhr    | afr nld, dan nob swe, fao isl, gla gle, est fin, lav lit, bul rus ukr, ces hrv pol slk slv srp_latn, \
            cat glg por_PT spa, cat eng fra glg ita por_PT ron_2006 spa, afr dan deu_1996 nld nob swe
            """)
    void publicDataGivesTheKnownGroups(String folder, String known) throws IOException {
        Path path = Path.of(System.getProperty("pleat.root"), "../shared/corpus/ncd", folder);
        assumeTrue(Files.isDirectory(path), "needs " + path);
        Map<String, byte[]> files = Corpus.read(path);
        List<String> labels =
                files.keySet().stream().map(name -> name.replace(".txt", "")).toList();
        List<byte[]> items = new ArrayList<>(files.values());
        String newick = Tree.neighbourJoining(labels, Ncd.context().matrix(items, items))
                .toNewick();
        for (String group : known.split(", *", -1)) {
            assertHasGroup(newick, labels, List.of(group.split(" ", -1)));
        }
    }

    /** Needs no outside data: the true tree is known, since the test lets the genomes evolve along it. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void genomesThatEvolvedAlongATreeGiveThatTree(int seed) {
        var random = new Random(seed);
        Map<String, String> species = Map.of("s", bases(GENOME_LENGTH, random));
        List<String> ancestors = new ArrayList<>();
        for (int generation = 0; generation < 4; generation++) {
            Map<String, String> children = new TreeMap<>();
            species.forEach((name, genome) -> {
                children.put(name + "0", mutated(genome, random));
                children.put(name + "1", mutated(genome, random));
            });
            // The root's two children are one branch of an unrooted tree, which may be drawn from either side.
            species.keySet().stream().filter(name -> name.length() > 2).forEach(ancestors::add);
            species = children;
        }
        List<String> labels = new ArrayList<>(species.keySet());
        Collections.shuffle(labels, random);
        List<byte[]> genomes = labels.stream()
                .map(species::get)
                .map(genome -> genome.getBytes(UTF_8))
                .toList();
        String newick = Tree.neighbourJoining(labels, Ncd.context().matrix(genomes, genomes))
                .toNewick();
        assertEquals(12, ancestors.size());
        for (String ancestor : ancestors) {
            assertHasGroup(
                    newick,
                    labels,
                    labels.stream().filter(name -> name.startsWith(ancestor)).toList());
        }
        assertHasGroup(
                newick,
                labels,
                labels.stream().filter(name -> name.startsWith("s0")).toList());
    }

    /** Changes 1% to 3% of the bases. One change in ten inserts or deletes a few. */
    private static String mutated(String genome, Random random) {
        var child = new StringBuilder(genome);
        for (int changes = GENOME_LENGTH * random.nextInt(10, 31) / 1000; changes > 0; changes--) {
            int at = random.nextInt(child.length());
            boolean shifts = random.nextInt(10) == 0;
            child.replace(at, at + (shifts ? random.nextInt(6) : 1), bases(shifts ? random.nextInt(6) : 1, random));
        }
        return child.toString();
    }

    private static String bases(int count, Random random) {
        return random.ints(count, 0, 4)
                .mapToObj(i -> "acgt".substring(i, i + 1))
                .collect(Collectors.joining());
    }

    private static void assertHasGroup(String newick, List<String> labels, List<String> group) {
        Set<String> members = Set.copyOf(group);
        Set<String> others = new HashSet<>(labels);
        others.removeAll(members);
        assertTrue(groups(newick).contains(members) || groups(newick).contains(others), group + " in " + newick);
    }

    private static Set<Set<String>> groups(String newick) {
        Set<Set<String>> groups = new HashSet<>();
        Deque<Set<String>> open = new ArrayDeque<>();
        Pattern.compile("[()]|[a-zA-Z]\\w*").matcher(newick).results().forEach(token -> {
            switch (token.group()) {
                case "(" -> open.push(new HashSet<>());
                case ")" -> groups.add(open.pop());
                default -> open.forEach(group -> group.add(token.group()));
            }
        });
        return groups;
    }
}
