package dev.lookahead.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.app.wiring.WindowLauncher;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the example of docs/java-api.md as a Maven project of its own, and runs it. */
class JavaApiTest {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    /** Runs the example, and closes its window once that shows what the audit found. */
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
    void theDocumentedExampleBuildsSolvesAndOpensTheWindow() throws Exception {
        String page = Files.readString(ROOT.resolve("docs/java-api.md"));
        Path sources = Files.createDirectories(project.resolve("src/main/java"));
        Files.writeString(sources.resolve("Example.java"), block(page, "java"));
        Files.writeString(sources.resolve("Watcher.java"), WATCHER);
        // A repository of its own, so that nothing is installed for the user; the user's serves what it already has.
        String cache = "<id>cache</id><url>"
                + Path.of(System.getProperty("lookahead.repository")).toUri()
                + "</url><releases><checksumPolicy>ignore</checksumPolicy></releases>";
        Files.writeString(project.resolve("pom.xml"), """
                <project><modelVersion>4.0.0</modelVersion><groupId>example</groupId><artifactId>example</artifactId><version>1</version>
                <properties><maven.compiler.release>17</maven.compiler.release></properties>
                <repositories><repository>%s</repository></repositories><pluginRepositories><pluginRepository>%s</pluginRepository></pluginRepositories>
                <dependencies>%s</dependencies></project>""".formatted(cache, cache, block(page, "xml")));
        for (String module : List.of("", "tracing", "sample-models", "experiments", "icons", "visualizer", "app")) {
            install(module);
        }
        try (Subprocess maven = Subprocess.start(
                project,
                List.of(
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
                "Watcher")) {
            assertThat(example.status()).as(example.output()).isZero();
            // The three cheapest workers that differ: 2 + 3 + 4.
            assertThat(example.output()).contains("cost 9", "Lookahead: RF missed a failure", "apart");
        }
    }

    private static String block(String page, String language) {
        return page.split("```" + language + "\n", 2)[1].split("```", 2)[0];
    }

    private void install(String module) throws IOException {
        String artifact = module.isEmpty() ? "lookahead" : "lookahead-" + module;
        Path folder = Files.createDirectories(
                project.resolve("repository/dev/lookahead").resolve(artifact).resolve(WindowLauncher.version()));
        String name = artifact + "-" + WindowLauncher.version();
        Files.copy(ROOT.resolve(module).resolve("pom.xml"), folder.resolve(name + ".pom"));
        if (!module.isEmpty()) {
            String classes = ROOT.resolve(module).resolve("target/classes").toString();
            assertThat(java.util.spi.ToolProvider.findFirst("jar")
                            .orElseThrow()
                            .run(
                                    System.out,
                                    System.err,
                                    "cf",
                                    folder.resolve(name + ".jar").toString(),
                                    "-C",
                                    classes,
                                    "."))
                    .isZero();
        }
    }
}
