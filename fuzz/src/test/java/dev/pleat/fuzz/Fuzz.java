package dev.pleat.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Runs Jazzer on targets, one after the other: {@code Fuzz FOLDER all|NAME,... [SECONDS]}. */
public final class Fuzz {
    /** These get twenty minutes, and the others five. */
    private static final Set<String> LONG_RUNNING = Set.of("inflate", "parallel");

    private static Target fuzzed;

    private Fuzz() {}

    public static void fuzzerInitialize(String[] arguments) {
        fuzzed = Targets.ALL.get(arguments[0]).get();
    }

    public static void fuzzerTestOneInput(byte[] input) throws Exception {
        fuzzed.test(input);
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        for (String name : arguments[1].equals("all") ? Targets.ALL.keySet() : List.of(arguments[1].split(",", -1))) {
            if (!Targets.ALL.containsKey(name)) {
                throw new IllegalArgumentException(
                        "no target is named " + name + "; there are " + Targets.ALL.keySet());
            }
            Path folder = Path.of(arguments[0], name);
            Path corpus = Files.createDirectories(folder.resolve("corpus"));
            Target target = Targets.ALL.get(name).get();
            List<byte[]> seeds = target.seeds();
            for (int i = 0; i < seeds.size(); i++) {
                Files.write(corpus.resolve("seed-" + i), seeds.get(i));
            }
            String seconds = arguments.length > 2 && !arguments[2].equals("usual")
                    ? arguments[2]
                    : LONG_RUNNING.contains(name) ? "1200" : "300";
            int status = new ProcessBuilder(command(name, target, seconds))
                    .directory(folder.toFile())
                    .inheritIO()
                    .start()
                    .waitFor();
            if (status != 0) {
                throw new IllegalStateException("a finding in " + name + "; its input is in " + folder);
            }
        }
    }

    private static List<String> command(String name, Target target, String seconds) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + Fuzz.class.getName(),
                "--target_args=" + name,
                "--instrumentation_includes=dev.pleat.**",
                "-max_total_time=" + seconds,
                "-timeout=30"));
        command.addAll(target.options());
        command.add("corpus");
        return command;
    }
}
