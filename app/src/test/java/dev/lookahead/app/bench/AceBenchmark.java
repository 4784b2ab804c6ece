package dev.lookahead.app.bench;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The strong preset beside Lecoutre's solver ACE, on the competition instances. Each run has a JVM of its own and the same
 * processor time, loading included, so other work on the machine matters little. It needs Linux's {@code /proc}.
 */
final class AceBenchmark {
    private static final Duration LIMIT = Duration.ofSeconds(10);
    private static final long MILLIS_PER_TICK = 10;
    private static final Path OUTPUTS = Path.of(System.getProperty("java.io.tmpdir"), "lookahead-benchmark");

    private AceBenchmark() {}

    /** {@code -Dace=JAR} is ACE's class path, and {@code -Donly=REGEX} picks instances by their folder and name. */
    static void run() {
        String ace = System.getProperty("ace");
        if (ace == null) {
            System.out.println("Skipped: name ACE's jar, with JAVA_OPTS=-Dace=JAR");
            return;
        }
        Pattern only = Pattern.compile(System.getProperty("only", ""));
        for (String set : List.of("competition-2023", "competition-2023-larger")) {
            Path folder = Benchmarks.corpusFile("xcsp3/" + set);
            List<Integer> leads = Stream.of(folder.toFile().list())
                    .sorted()
                    .filter(name -> only.matcher(set + "/" + name).find())
                    .map(name -> compare(folder.resolve(name), ace))
                    .toList();
            System.out.printf(
                    "%s: better than ACE on %d, level on %d, worse on %d%n",
                    set,
                    Collections.frequency(leads, 1),
                    Collections.frequency(leads, 0),
                    Collections.frequency(leads, -1));
        }
    }

    /** 1 if our objective is the better, and -1 if ACE's is. ACE's output is kept, and used again. */
    private static int compare(Path instance, String ace) {
        try {
            Files.createDirectories(OUTPUTS);
            Path theirs = OUTPUTS.resolve(instance.getFileName() + ".ace.txt");
            if (!Files.exists(theirs)) {
                runJava(theirs, ace, "main.Head", instance.toString(), "-npc");
            }
            Path ours = OUTPUTS.resolve(instance.getFileName() + ".strong.txt");
            runJava(
                    ours,
                    System.getProperty("java.class.path"),
                    "dev.lookahead.app.Main",
                    "solve",
                    instance.toString(),
                    "--preset=strong");
            return report(instance, Files.readString(theirs), Files.readString(ours));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static int report(Path instance, String theirs, String ours) {
        Optional<Long> their = lastNumber("(?m)^o (-?[\\d,]+)", theirs);
        Optional<Long> our = lastNumber("(?m)^Objective +(-?[\\d,]+)", ours);
        int lead = their.isPresent() && our.isPresent()
                ? (ours.contains("(maximised)") ? 1 : -1) * Long.compare(our.get(), their.get())
                : Boolean.compare(our.isPresent(), their.isPresent());
        System.out.printf(
                "%-50s ACE %10s  strong %10s  %s%n",
                instance.getFileName(),
                their.map(value -> value + (theirs.contains("s OPTIMUM") ? "*" : ""))
                        .orElse("none"),
                our.map(value -> value + (ours.contains(" OPTIMAL") ? "*" : "")).orElse("none"),
                List.of("worse", "level", "better").get(lead + 1));
        return lead;
    }

    private static Optional<Long> lastNumber(String pattern, String output) {
        return Pattern.compile(pattern)
                .matcher(output)
                .results()
                .reduce((earlier, later) -> later)
                .map(match -> Long.valueOf(match.group(1).replace(",", "")));
    }

    /** Both solvers print their best solution when they are asked to end. */
    private static void runJava(Path output, String classPath, String... arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:-UseDynamicNumberOfCompilerThreads",
                "-cp",
                classPath));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        while (!process.waitFor(50, MILLISECONDS)) {
            if (timeUsed(process).compareTo(LIMIT) >= 0) {
                process.destroy();
                process.waitFor(2 * LIMIT.toMillis(), MILLISECONDS);
                process.destroyForcibly();
            }
        }
    }

    /** Without Java's compiler threads, which have another core on an idle machine. */
    private static Duration timeUsed(Process process) {
        Duration used = process.info().totalCpuDuration().orElse(Duration.ZERO);
        try (Stream<Path> threads = Files.list(Path.of("/proc/" + process.pid(), "task"))) {
            for (Path thread : threads.toList()) {
                String stat = Files.readString(thread.resolve("stat"));
                if (stat.contains("CompilerThre")) {
                    // After the thread's name, the twelfth and thirteenth fields are its user and system time.
                    String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ");
                    used = used.minusMillis(
                            MILLIS_PER_TICK * (Long.parseLong(fields[11]) + Long.parseLong(fields[12])));
                }
            }
            return used;
        } catch (IOException | UncheckedIOException threadEnded) {
            return Duration.ZERO;
        }
    }
}
