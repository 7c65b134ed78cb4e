package dev.pleat.examples;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A block of Java in the manual. After its imports come plain statements, a whole program, or a type without
 * {@code main}.
 *
 * @param line the line of the block's opening fence
 * @param output what the page says that it prints
 */
record Example(String page, int line, String code, Optional<String> output) {
    private static final Pattern IMPORTS = Pattern.compile("(?:import .*\n+)*import .*\n(?=\n)");
    private static final String TYPE = "(?:[a-z]+ )*(?:class|interface|enum|record) (\\w+)";

    /** An unindented line that is no declaration, annotation, comment or closing brace. */
    private static final Pattern STATEMENT = Pattern.compile("(?m)^(?!" + TYPE + "|[\\s@/}]).");

    /** An unindented declaration, and the indented lines after it. */
    private static final Pattern WHOLE_TYPE = Pattern.compile("(?ms)^" + TYPE + "(?:(?!\n\\S).)*+");

    /** Returns why this block cannot be tested, if it cannot. */
    Optional<String> fault() {
        if (body().isBlank()) {
            return Optional.of("a java block must hold import lines, a blank line, and then code");
        }
        if (output.isPresent() && mainClass().isEmpty()) {
            return Optional.of("output follows this block, but it has no main method");
        }
        return Optional.empty();
    }

    /** Returns a compilation unit in a package of its own, whose lines have the numbers that they have on the page. */
    String source() {
        String start = "package " + packageName() + ";" + "\n".repeat(line) + imports();
        return isStatements()
                ? start + "public class Main { public static void main(String[] args) throws Exception {" + body()
                        + "}}"
                : start + body();
    }

    /** Returns the class to run, or nothing for a type that is only compiled. */
    Optional<String> mainClass() {
        Optional<String> name = isStatements()
                ? Optional.of("Main")
                : WHOLE_TYPE
                        .matcher(body())
                        .results()
                        .filter(type -> type.group().contains("void main("))
                        .map(type -> type.group(1))
                        .findFirst();
        return name.map(simple -> packageName() + "." + simple);
    }

    boolean uses(String packagePrefix) {
        return imports().contains(packagePrefix);
    }

    private String packageName() {
        return "manual." + page.replaceAll("\\W", "_") + line;
    }

    private boolean isStatements() {
        return STATEMENT.matcher(body()).find();
    }

    private String imports() {
        Matcher imports = IMPORTS.matcher(code);
        return imports.lookingAt() ? imports.group() : "";
    }

    private String body() {
        return imports().isEmpty() ? "" : code.substring(imports().length());
    }

    @Override
    public String toString() {
        return page + ":" + line;
    }
}
