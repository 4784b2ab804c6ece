package dev.lookahead.app;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.app.wiring.WindowLauncher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Unpacks the archive, and uses it as its user would. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
    private static final String NAME = "lookahead-" + WindowLauncher.version();
    private static final Path ARCHIVE = Path.of("target", NAME + ".zip").toAbsolutePath();

    @TempDir
    static Path installed;

    private static Path home;
    private static String launcher;

    @TempDir
    Path work;

    @BeforeAll
    static void unpack() throws Exception {
        try (Subprocess unzip =
                Subprocess.start(installed, List.of("unzip", "-q", ARCHIVE.toString(), "-d", "my programs"))) {
            assertThat(unzip.status()).as(unzip.output()).isZero();
        }
        home = installed.resolve("my programs").resolve(NAME);
        launcher = home.resolve("bin/lookahead").toString();
    }

    @Test
    void itSolvesAndExplainsInTheWorkingDirectory() throws Exception {
        run(0, launcher, "solve", "sample:four-cities", "--trace", "my run.jsonl");
        assertThat(work.resolve("my run.jsonl")).isNotEmptyFile();
        assertThat(run(0, launcher, "explain", "my run.jsonl"))
                .isEqualTo(run(0, launcher, "explain", "sample:four-cities"))
                .contains("δ");
    }

    @Test
    void itRegistersItsLauncherWithMiniZinc() throws Exception {
        String user = "HOME=" + work;
        run(0, user, launcher, "register");
        assertThat(work.resolve(".minizinc/solvers/lookahead.msc")).content().contains(NAME + "/bin/lookahead");
        Files.writeString(work.resolve("m.mzn"), "var 1..9: x; constraint x * x < 50; solve maximize x;");
        assertThat(run(0, user, "minizinc", "--solver", "lookahead", "m.mzn"))
                .startsWith("x = 7;\n")
                .endsWith("----------\n==========\n");
    }

    @Test
    void itRunsThroughALinkAndPassesJavaItsOptions() throws Exception {
        Path link = Files.createSymbolicLink(installed.resolve("link"), installed.relativize(Path.of(launcher)));
        assertThat(run(0, link.toString(), "--version")).isEqualTo("Lookahead " + WindowLauncher.version() + "\n");
        assertThat(run(0, "JAVA_OPTS=-Xmx77m -XshowSettings:vm", launcher, "--version"))
                .contains("77.00M");
    }

    @Test
    void itSaysWhenJavaIsMissingOrTooOld() throws Exception {
        assertThat(run(1, "JAVA_HOME=", "PATH=" + work, launcher)).contains("Java 17 or newer", "none was found");
        assertThat(run(1, "JAVA_HOME=" + work, launcher)).contains("Java 17 or newer", "JAVA_HOME names none");
        pretendJava("1.8", "Linux", "amd64");
        assertThat(run(1, "JAVA_HOME=" + work, launcher)).contains("Java 17 or newer", "is Java 8");
    }

    @Test
    void itPicksSwtByWhatTheJvmSays() throws Exception {
        pretendJava("21", "Mac OS X", "x86_64");
        assertThat(run(0, "JAVA_HOME=" + work, launcher)).contains("-XstartOnFirstThread", "cocoa.macosx.x86_64.jar");
        assertThat(run(0, "JAVA_HOME=" + work, launcher, "flatzinc", "--window", "--trace", "run.jsonl"))
                .contains("-XstartOnFirstThread");
        pretendJava("25", "Linux", "aarch64");
        assertThat(run(0, "JAVA_HOME=" + work, launcher))
                .contains("--enable-native-access", "gtk.linux.aarch64.jar")
                .doesNotContain("FirstThread", "x86_64");
    }

    @Test
    void itIsSmallAndEveryJarHasItsLicence() throws Exception {
        assertThat(Files.size(ARCHIVE)).isLessThan(50_000_000);
        String notice = Files.readString(home.resolve("THIRD-PARTY.md"));
        assertThat(matches("(?m)^\\| `(.+?)` .*\\]\\(licenses/", notice))
                .containsExactlyInAnyOrderElementsOf(jars(home.resolve("lib")).stream()
                        .map(jar -> home.resolve("lib").relativize(jar).toString())
                        .filter(jar -> !jar.startsWith("lookahead-"))
                        .toList());
        assertThat(matches("\\]\\((.+?)\\)", notice))
                .allSatisfy(text -> assertThat(home.resolve(text))
                        .content(ISO_8859_1)
                        .containsIgnoringCase("copyright")
                        .doesNotContain("licenseText", "\\u00", "import java"));
        assertThat(home.resolve("docs/installing.md")).isNotEmptyFile();
    }

    /** Follows every mention of a class in a class file, from Lookahead's own. */
    @Test
    void noClassThatLookaheadCanReachIsLeftOut() throws Exception {
        Map<String, String> bundled = classes(home.resolve("lib"));
        Set<String> leftOut = new HashSet<>(classes(Path.of("target/lib")).keySet());
        leftOut.removeAll(bundled.keySet());
        leftOut.removeIf(name -> name.matches("(org/jspecify|com/google/errorprone)/annotations/.*"));
        Deque<String> open = new ArrayDeque<>(bundled.keySet());
        open.removeIf(name -> !name.startsWith("dev/lookahead/"));
        Set<String> reached = new HashSet<>(open);
        while (!open.isEmpty()) {
            for (String name : matches("((?:org|com|dk|gnu|javax|picocli)/[\\w/$]+)", bundled.get(open.pop()))) {
                if (reached.add(name) && bundled.containsKey(name)) {
                    open.push(name);
                }
            }
        }
        assertThat(reached.contains("dk/brics/automaton/Automaton"))
                .as("it follows mentions through Choco")
                .isTrue();
        reached.retainAll(leftOut);
        assertThat(reached).isEmpty();
    }

    @Test
    void bashCompletesCommandsKeywordsAndFiles() throws Exception {
        Files.writeString(work.resolve("completion.sh"), run(0, launcher, "completion"));
        run(0, "bash", "-n", "completion.sh");
        Files.createFile(work.resolve("some cities.tsp"));
        assertThat(completions("so")).containsExactlyInAnyOrder("solve", "some cities.tsp");
        assertThat(completions("solve so")).containsExactly("some cities.tsp");
        assertThat(completions("solve --trace so")).containsExactly("some cities.tsp");
        assertThat(completions("solve --value bi")).containsExactly("bivs", "bivs-rf");
        assertThat(completions("audit --tr")).containsExactlyInAnyOrder("--try", "--try-for");
    }

    private List<String> completions(String line) throws Exception {
        String script = """
                . ./completion.sh
                COMP_LINE="lookahead $1" COMP_WORDS=(lookahead $1)
                COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                _complete_lookahead 2>/dev/null
                printf '%s\\n' "${COMPREPLY[@]}"
                """;
        return run(0, "bash", "-c", script, "bash", line).lines().toList();
    }

    /** Makes the working directory the home of a Java that describes itself so, and prints its arguments. */
    private void pretendJava(String version, String system, String architecture) throws IOException {
        Path java = Files.createDirectories(work.resolve("bin")).resolve("java");
        Files.writeString(java, """
                #!/bin/sh
                [ "$2" = -version ] || exec echo "$@"
                printf '    %%s\\n' 'java.specification.version = %s' 'os.name = %s' 'os.arch = %s' >&2
                """.formatted(version, system, architecture));
        assertThat(java.toFile().setExecutable(true)).isTrue();
    }

    /** The command may start with variables to set. */
    private String run(int status, String... command) throws Exception {
        List<String> words = new ArrayList<>(List.of(
                "env",
                "JAVA_HOME=" + System.getProperty("java.home"),
                "JAVA_OPTS=",
                "XDG_CONFIG_HOME=" + work.resolve("config"),
                "XDG_CACHE_HOME=" + work.resolve("cache")));
        words.addAll(List.of(command));
        try (Subprocess process = Subprocess.start(work, words)) {
            int actual = process.status();
            assertThat(actual).as(process.output()).isEqualTo(status);
            return process.output();
        }
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static List<Path> jars(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar")).toList();
        }
    }

    /** The bytes of each class in the folder's jars, by its name. */
    private static Map<String, String> classes(Path folder) throws IOException {
        Map<String, String> classes = new HashMap<>();
        for (Path jar : jars(folder)) {
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                for (ZipEntry entry : zip.stream().toList()) {
                    if (entry.getName().endsWith(".class")) {
                        classes.put(
                                entry.getName().replace(".class", ""),
                                new String(zip.getInputStream(entry).readAllBytes(), ISO_8859_1));
                    }
                }
            }
        }
        return classes;
    }
}
