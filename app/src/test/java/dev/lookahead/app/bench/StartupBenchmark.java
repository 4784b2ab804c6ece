package dev.lookahead.app.bench;

import dev.lookahead.app.wiring.WindowLauncher;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** The time from launching the archive's script until the X server has mapped the window. Needs unzip and xdotool. */
final class StartupBenchmark {
    private static final int LAUNCHES = 7;
    private static final long PATIENCE_NANOS = 60_000_000_000L;
    private static final String JAVA_HOME = System.getProperty("java.home");

    private StartupBenchmark() {}

    static void run() {
        try {
            Path folder = Files.createTempDirectory("lookahead-startup");
            try {
                measure(folder);
            } finally {
                try (Stream<Path> files = Files.walk(folder)) {
                    files.sorted(Comparator.reverseOrder())
                            .forEach(file -> file.toFile().delete());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void measure(Path folder) throws IOException, InterruptedException {
        String name = "lookahead-" + WindowLauncher.version();
        if (!succeeds("unzip", "-q", "app/target/" + name + ".zip", "-d", folder.toString())) {
            throw new IllegalStateException("cannot unpack app/target/" + name + ".zip");
        }
        Path cache = folder.resolve("cache");
        ProcessBuilder launcher =
                new ProcessBuilder(folder.resolve(name + "/bin/lookahead").toString()).inheritIO();
        launcher.environment().put("JAVA_HOME", JAVA_HOME);
        launcher.environment().put("XDG_CACHE_HOME", cache.toString());

        double first = secondsToWindow(launcher);
        long start = System.nanoTime();
        while (!hasSharedClasses(cache)) {
            pause(start, "no shared classes were made");
        }
        double[] later = new double[LAUNCHES];
        double[] bare = new double[LAUNCHES];
        for (int i = 0; i < LAUNCHES; i++) {
            later[i] = secondsToWindow(launcher);
            start = System.nanoTime();
            succeeds(JAVA_HOME + "/bin/java", "-version");
            bare[i] = (System.nanoTime() - start) / 1e9;
        }
        System.out.printf(
                "Launch to window: first %.2f s; then a median of %.2f s (%.2f to %.2f, %d launches)%n",
                first,
                Benchmarks.quantile(0.5, later),
                Benchmarks.quantile(0, later),
                Benchmarks.quantile(1, later),
                LAUNCHES);
        System.out.printf(
                "java -version: %.3f s; load average %.1f%n",
                Benchmarks.quantile(0.5, bare),
                ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
    }

    private static double secondsToWindow(ProcessBuilder launcher) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = launcher.start();
        try {
            String pid = String.valueOf(process.pid());
            while (!succeeds("xdotool", "search", "--all", "--onlyvisible", "--pid", pid, "--name", " - Lookahead")) {
                pause(start, "no window opened");
            }
            return (System.nanoTime() - start) / 1e9;
        } finally {
            process.destroy();
            process.waitFor();
        }
    }

    private static boolean hasSharedClasses(Path cache) throws IOException {
        try (Stream<Path> files = Files.list(cache.resolve("lookahead/classes"))) {
            return files.anyMatch(file -> Files.exists(file.resolve("classes.jsa")));
        }
    }

    private static void pause(long start, String failure) throws InterruptedException {
        if (System.nanoTime() - start > PATIENCE_NANOS) {
            throw new IllegalStateException(failure);
        }
        Thread.sleep(40);
    }

    private static boolean succeeds(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(Redirect.DISCARD)
                .start();
        return process.waitFor() == 0;
    }
}
