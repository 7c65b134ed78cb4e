package dev.pleat.examples;

import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Compiles many examples in one call of javac. */
final class ExampleCompiler {
    private ExampleCompiler() {}

    /** Writes the classes of the examples that compile, and returns javac's messages for the others. */
    static Map<Example, String> compile(List<Example> examples, Path classes) {
        Map<Example, String> errors = new HashMap<>();
        if (examples.isEmpty()) {
            return errors;
        }
        var messages = new DiagnosticCollector<JavaFileObject>();
        List<String> options = List.of(
                "-proc:none",
                "--release",
                "17",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                classes.toString());
        ToolProvider.getSystemJavaCompiler()
                .getTask(
                        null,
                        null,
                        messages,
                        options,
                        null,
                        examples.stream().map(Source::new).toList())
                .call();
        for (Diagnostic<? extends JavaFileObject> message : messages.getDiagnostics()) {
            if (message.getKind() != Diagnostic.Kind.ERROR) {
                continue;
            }
            if (!(message.getSource() instanceof Source source)) {
                throw new IllegalStateException(message.toString());
            }
            String text =
                    source.example.page() + ":" + message.getLineNumber() + ": " + message.getMessage(Locale.ROOT);
            errors.merge(source.example, text, (first, second) -> first + "\n" + second);
        }
        if (!errors.isEmpty()) {
            // After an error javac writes no more classes, so the others need another call.
            errors.putAll(compile(
                    examples.stream()
                            .filter(example -> !errors.containsKey(example))
                            .toList(),
                    classes));
        }
        return errors;
    }

    /** Bears the page's name, so that a stack trace points into the page. */
    private static final class Source extends SimpleJavaFileObject {
        final Example example;

        Source(Example example) {
            super(URI.create("page:/" + example.page()), Kind.SOURCE);
            this.example = example;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return example.source();
        }

        @Override
        public boolean isNameCompatible(String simpleName, Kind kind) {
            return !simpleName.endsWith("-info");
        }
    }
}
