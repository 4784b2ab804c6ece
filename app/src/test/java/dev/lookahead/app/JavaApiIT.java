package dev.lookahead.app;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.app.wiring.WindowLauncher;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Installs the packaged jars, builds the examples of docs/java-api.md as a Maven project of their own, and runs them. */
class JavaApiIT {
    private static final String VERSION = WindowLauncher.version();
    private static final List<String> MODULES =
            List.of("tracing", "sample-models", "experiments", "icons", "visualizer", "app");
    /** A block of Java, and what it prints if that follows. */
    private static final Pattern EXAMPLE = Pattern.compile("(?s)```java\n([^`]*)```(?:\\s*```text\n(.*?)```)?");

    private static final String NEXT = "--- next example";
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    /** Runs the examples, and closes the last one's window once that shows what the audit found. */
    private static final String WATCHER = """
            import org.eclipse.swt.widgets.*;
            public class Watcher {
                static void report(Control control) {
                    if (control instanceof Label label && label.getText().contains("culprit")) {
                        System.out.println(control.getShell().getText() + ": " + label.getToolTipText());
                        Shell shell = control.getShell();
                        shell.getDisplay().asyncExec(() -> {
                            if (!shell.isDisposed()) shell.close();
                        });
                    } else if (control instanceof Composite parent) {
                        java.util.List.of(parent.getChildren()).forEach(Watcher::report);
                    }
                }
                public static void main(String[] arguments) throws Exception {
                    Snippets.run();
                    Thread main = Thread.currentThread();
                    new java.util.Timer(true).schedule(new java.util.TimerTask() {
                        public void run() {
                            Display display = Display.findDisplay(main);
                            try {
                                display.asyncExec(() -> java.util.List.of(display.getShells()).forEach(Watcher::report));
                            } catch (RuntimeException notUpYet) {
                                return;
                            }
                        }
                    }, 300, 300);
                    Example.main(arguments);
                }
            }""";

    @TempDir
    Path project;

    @Test
    void theExamplesBuildPrintWhatThePageSaysAndOpenTheWindow() throws Exception {
        String page = Files.readString(ROOT.resolve("docs/java-api.md"));
        Path sources = Files.createDirectories(project.resolve("src/main/java"));
        List<MatchResult> examples = EXAMPLE.matcher(page).results().toList();
        List<MatchResult> snippets = examples.subList(0, examples.size() - 1);
        Files.writeString(sources.resolve("Snippets.java"), inOneMethod(snippets));
        Files.writeString(
                sources.resolve("Example.java"), examples.get(snippets.size()).group(1));
        Files.writeString(sources.resolve("Watcher.java"), WATCHER);
        // A repository of its own, so that nothing is installed for the user; the user's serves what it already has.
        String cache = "<id>cache</id><url>"
                + Path.of(System.getProperty("lookahead.repository")).toUri()
                + "</url><releases><checksumPolicy>ignore</checksumPolicy></releases>";
        Files.writeString(project.resolve("pom.xml"), """
                <project><modelVersion>4.0.0</modelVersion><groupId>example</groupId><artifactId>example</artifactId><version>1</version>
                <properties><maven.compiler.release>17</maven.compiler.release><project.build.sourceEncoding>UTF-8</project.build.sourceEncoding></properties>
                <repositories><repository>%s</repository></repositories><pluginRepositories><pluginRepository>%s</pluginRepository></pluginRepositories>
                <dependencies>%s</dependencies></project>""".formatted(
                        cache, cache, page.split("```xml\n", 2)[1].split("```", 2)[0]));
        install();
        try (Subprocess maven = Subprocess.start(
                project,
                List.of(
                        "env",
                        "MAVEN_OPTS=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC "
                                + System.getenv().getOrDefault("MAVEN_OPTS", ""),
                        "mvn",
                        "--batch-mode",
                        "--quiet",
                        "-Dmaven.repo.local=" + project.resolve("repository"),
                        "org.apache.maven.plugins:maven-compiler-plugin:3.14.1:compile",
                        "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath",
                        "-Dmdep.outputFile=path.txt"))) {
            assertThat(maven.status()).as(maven.output()).isZero();
        }
        try (Subprocess example = Subprocess.java(
                project,
                "target/classes" + File.pathSeparator + Files.readString(project.resolve("path.txt")),
                "-XX:TieredStopAtLevel=1",
                "-Dfile.encoding=UTF-8",
                "Watcher")) {
            assertThat(example.status()).as(example.output()).isZero();
            String[] printed = example.output().split(NEXT + "\n", -1);
            assertThat(printed).hasSameSizeAs(examples).hasSizeGreaterThan(5);
            for (int i = 0; i < snippets.size(); i++) {
                String shown = snippets.get(i).group(2);
                // Only the verdict, which depends on the clock, is not shown.
                assertThat(printed[i].strip())
                        .as(example.output())
                        .matches(
                                shown == null
                                        ? "RF_HURTS|RF_HELPS|NO_DIFFERENCE|UNDECIDED"
                                        : Pattern.quote(shown.strip()));
            }
            // The three cheapest workers that differ: 2 + 3 + 4.
            assertThat(printed[snippets.size()]).contains("cost 9", "Lookahead: RF missed a failure", "apart");
        }
    }

    @Test
    void everyJarHasItsSourcesAndTheApiItsJavadoc() throws IOException {
        for (String module : MODULES) {
            assertThat(jar(module, "-sources")).isNotEmptyFile();
        }
        assertThat(entries(jar("tracing", "-sources"))).contains("dev/lookahead/api/Lookahead.java");
        assertThat(entries(jar("tracing", "-javadoc"))).contains("dev/lookahead/api/Lookahead.html");
        assertThat(entries(jar("app", "-javadoc")))
                .contains("dev/lookahead/api/Recording.html", "dev/lookahead/api/window/LookaheadWindow.html")
                .noneMatch(name -> name.matches("dev/lookahead/(?!api/).+"));
    }

    /** A package that is split across jars cannot go on the module path. */
    @Test
    void noPackageIsInTwoJars() throws IOException {
        List<String> packages = new ArrayList<>();
        for (String module : MODULES) {
            entries(jar(module, "")).stream()
                    .filter(name -> name.endsWith(".class"))
                    .map(name -> name.substring(0, name.lastIndexOf('/')))
                    .distinct()
                    .forEach(packages::add);
        }
        assertThat(packages).contains("dev/lookahead/api").doesNotHaveDuplicates();
    }

    private static String inOneMethod(List<MatchResult> snippets) {
        return """
                import dev.lookahead.api.*;
                import java.nio.file.Path;
                import java.time.Duration;
                class Snippets {
                    static void run() throws Exception {
                %s}}""".formatted(snippets.stream()
                .map(snippet -> snippet.group(1) + "System.out.println(\"" + NEXT + "\");\n")
                .collect(joining()));
    }

    /** Lays out what {@code mvn install} would, without the time of another build. */
    private void install() throws IOException {
        Files.copy(ROOT.resolve("pom.xml"), installed("lookahead", ".pom"));
        for (String module : MODULES) {
            Files.copy(ROOT.resolve(module).resolve("pom.xml"), installed("lookahead-" + module, ".pom"));
            Files.copy(jar(module, ""), installed("lookahead-" + module, ".jar"));
        }
    }

    private Path installed(String artifact, String extension) throws IOException {
        return Files.createDirectories(project.resolve("repository/dev/lookahead")
                        .resolve(artifact)
                        .resolve(VERSION))
                .resolve(artifact + "-" + VERSION + extension);
    }

    private static Path jar(String module, String classifier) {
        String name = module.equals("app") ? "lookahead" : "lookahead-" + module + "-" + VERSION;
        return ROOT.resolve(module).resolve("target").resolve(name + classifier + ".jar");
    }

    private static List<String> entries(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }
}
