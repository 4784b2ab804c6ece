package dev.lookahead.experiments.study;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The command that starts this same Lookahead again, from any working directory. */
final class JavaCommand {
    private JavaCommand() {}

    /** The JVM is limited to one processor, so that it uses the serial collector and few compiler threads. */
    static List<String> job(List<String> options, List<String> flags, Path jobFile) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:ActiveProcessorCount=1", "-XX:-UsePerfData"));
        command.addAll(options);
        command.addAll(List.of("-cp", classPath(), "dev.lookahead.app.Main", "job"));
        command.addAll(flags);
        command.add(jobFile.toAbsolutePath().toString());
        return command;
    }

    private static String classPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> new File(entry).getAbsolutePath())
                .collect(joining(File.pathSeparator));
    }
}
