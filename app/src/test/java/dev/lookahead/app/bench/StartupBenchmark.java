package dev.lookahead.app.bench;

import dev.lookahead.app.wiring.WindowLauncher;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;

/**
 * The time from launching the archive's script until the X server has mapped the window, against that of an empty SWT
 * window. Their launches take turns. Needs unzip and xdotool.
 */
final class StartupBenchmark {
    private static final int LAUNCHES = 11;
    private static final long PATIENCE_NANOS = 60_000_000_000L;
    private static final String JAVA_HOME = System.getProperty("java.home");

    private record Launch(double seconds, double cpuSeconds) {}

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

        launcher.environment().put("XDG_CONFIG_HOME", folder.resolve("config").toString());
        Launch first = untilWindow(launcher);
        long start = System.nanoTime();
        while (!hasSharedClasses(cache)) {
            pause(start, "no shared classes were made");
        }
        String arch = System.getProperty("os.arch").replace("amd64", "x86_64");
        Map<String, ProcessBuilder> programs = new LinkedHashMap<>();
        programs.put("Lookahead", launcher);
        programs.put("Empty window, SWT as published", emptyWindow(locationOf(Display.class)));
        programs.put(
                "Empty window, the archive's unsigned SWT",
                emptyWindow(folder.resolve(name + "/lib/swt/org.eclipse.swt.gtk.linux." + arch + ".jar")));
        Map<String, List<Launch>> launches = new LinkedHashMap<>();
        for (int i = 0; i < LAUNCHES; i++) {
            for (Map.Entry<String, ProcessBuilder> program : programs.entrySet()) {
                launches.computeIfAbsent(program.getKey(), any -> new ArrayList<>())
                        .add(untilWindow(program.getValue()));
            }
        }
        System.out.printf(
                "First launch %.2f s; load average %.1f%n",
                first.seconds(), ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
        launches.forEach((program, times) -> report(program, times, launches.get("Lookahead")));
    }

    private static void report(String program, List<Launch> times, List<Launch> ours) {
        System.out.printf(
                "%s: median %.2f s (Lookahead takes %.1f times that), quickest %.2f s (%.1f), CPU %.2f s (%.1f)%n",
                program,
                quantile(0.5, times, Launch::seconds),
                quantile(0.5, ours, Launch::seconds) / quantile(0.5, times, Launch::seconds),
                quantile(0, times, Launch::seconds),
                quantile(0, ours, Launch::seconds) / quantile(0, times, Launch::seconds),
                quantile(0.5, times, Launch::cpuSeconds),
                quantile(0.5, ours, Launch::cpuSeconds) / quantile(0.5, times, Launch::cpuSeconds));
    }

    private static double quantile(double share, List<Launch> launches, ToDoubleFunction<Launch> figure) {
        return Benchmarks.quantile(share, launches.stream().mapToDouble(figure).toArray());
    }

    private static ProcessBuilder emptyWindow(Path swt) {
        String classPath = swt + File.pathSeparator + locationOf(EmptyWindow.class);
        return new ProcessBuilder(JAVA_HOME + "/bin/java", "-cp", classPath, EmptyWindow.class.getName()).inheritIO();
    }

    private static Path locationOf(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    private static Launch untilWindow(ProcessBuilder launcher) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = launcher.start();
        try {
            String pid = String.valueOf(process.pid());
            while (!succeeds("xdotool", "search", "--all", "--onlyvisible", "--pid", pid, "--name", " - Lookahead")) {
                pause(start, "no window opened");
            }
            return new Launch(
                    (System.nanoTime() - start) / 1e9,
                    process.info().totalCpuDuration().orElseThrow().toNanos() / 1e9);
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
