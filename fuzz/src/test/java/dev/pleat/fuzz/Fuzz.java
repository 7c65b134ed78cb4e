package dev.pleat.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs Jazzer on targets, one after the other: {@code Fuzz FOLDER all|NAME,... [SECONDS]}. */
public final class Fuzz {
    private static Target target;

    private Fuzz() {}

    public static void fuzzerInitialize(String[] arguments) {
        target = Target.ALL.get(arguments[0]).get();
    }

    public static void fuzzerTestOneInput(byte[] input) throws Exception {
        target.test(input);
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        for (String name : arguments[1].equals("all") ? Target.ALL.keySet() : List.of(arguments[1].split(",", -1))) {
            if (!Target.ALL.containsKey(name)) {
                throw new IllegalArgumentException("no target is named " + name + "; there are " + Target.ALL.keySet());
            }
            Path folder = Path.of(arguments[0], name);
            Path corpus = Files.createDirectories(folder.resolve("corpus"));
            List<byte[]> seeds = Target.ALL.get(name).get().seeds();
            for (int i = 0; i < seeds.size(); i++) {
                Files.write(corpus.resolve("seed-" + i), seeds.get(i));
            }
            String seconds = arguments.length > 2 && !arguments[2].equals("usual")
                    ? arguments[2]
                    : name.equals("inflate") ? "1200" : "300";
            int status = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xmx512m",
                            "-cp",
                            System.getProperty("java.class.path"),
                            "com.code_intelligence.jazzer.Jazzer",
                            "--target_class=" + Fuzz.class.getName(),
                            "--target_args=" + name,
                            "--instrumentation_includes=dev.pleat.**",
                            "-max_total_time=" + seconds,
                            "-timeout=30",
                            "corpus")
                    .directory(folder.toFile())
                    .inheritIO()
                    .start()
                    .waitFor();
            if (status != 0) {
                throw new IllegalStateException("a finding in " + name + "; its input is in " + folder);
            }
        }
    }
}
