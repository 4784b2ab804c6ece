package dev.lookahead.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A program run as a process of its own, with its output in a file. */
public record Subprocess(Process process, Path log) implements AutoCloseable {
    private static final long PATIENCE_SECONDS = 120;

    public static Subprocess start(Path folder, List<String> command) throws IOException {
        Path log = Files.createTempFile(folder, "output", ".txt");
        return new Subprocess(
                new ProcessBuilder(command)
                        .directory(folder.toFile())
                        .redirectErrorStream(true)
                        .redirectOutput(log.toFile())
                        .start(),
                log);
    }

    public static Subprocess java(Path folder, String classPath, String... arguments) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return start(
                folder,
                Stream.concat(Stream.of(java, "-cp", classPath), Stream.of(arguments))
                        .toList());
    }

    /** A test's own main class, with these {@code NAME=value} in its environment. It is tuned to start quickly. */
    public static Subprocess main(Path folder, List<String> environment, Class<?> main, String... arguments)
            throws IOException {
        List<String> java = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName());
        return start(
                folder,
                Stream.of(List.of("env"), environment, java, List.of(arguments))
                        .flatMap(List::stream)
                        .toList());
    }

    /** Lookahead's command line, with a heap of this size. */
    public static Subprocess lookahead(Path folder, String heap, String... arguments) throws IOException {
        return java(
                folder,
                System.getProperty("java.class.path"),
                Stream.concat(Stream.of("-Xmx" + heap, Main.class.getName()), Stream.of(arguments))
                        .toArray(String[]::new));
    }

    public String output() throws IOException {
        return Files.readString(log);
    }

    public int status() throws InterruptedException, IOException {
        assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS))
                .as("it ends; so far: %s", output())
                .isTrue();
        return process.exitValue();
    }

    public void awaitOutput(String text) throws InterruptedException, IOException {
        while (!output().contains(text)) {
            assertThat(process.waitFor(20, TimeUnit.MILLISECONDS))
                    .as("it is still running; so far: %s", output())
                    .isFalse();
        }
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
