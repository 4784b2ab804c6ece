package dev.lookahead.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.app.Invocation;
import dev.lookahead.app.Main;
import dev.lookahead.app.Subprocess;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.graph.SourceFile;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.trace.file.TraceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Registers Lookahead in a home folder of its own, and runs it through the installed minizinc. */
@DisabledOnOs(OS.WINDOWS)
class RegisteredSolversTest {
    /** Of the six ways to give out the days, Ann on 2, Bob on 1 and Cy on 3 is the cheapest, at 1 + 2 + 2. */
    private static final String ROTA = """
            include "alldifferent.mzn";
            include "prices.mzn";
            enum Cook;
            int: days;
            array[1..days] of var Cook: cook;
            constraint alldifferent(cook);
            var int: bill = sum(d in 1..days)(wage[d, cook[d]]);
            solve :: int_search(cook, input_order, indomain_min) minimize bill;
            output ["\\(cook) for \\(bill)\\n"];
            """;

    private static final String BEST_ROTA = "[Bob, Ann, Cy] for 5\n----------\n==========\n";

    /** A solution is found at once, but showing that none is better takes some 19! steps. */
    private static final String ENDLESS = """
            array[1..20] of var 1..20: hole;
            constraint forall(i, j in 1..20 where i < j)(hole[i] != hole[j]);
            solve :: int_search(hole, input_order, indomain_min) minimize max(hole);
            output ["highest \\(max(hole))\\n"];
            """;

    @TempDir
    static Path temporary;

    private static Path home;

    @BeforeAll
    static void register() throws Exception {
        home = Files.createDirectory(temporary.resolve("my home"));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        try (Subprocess register =
                start(java, "-cp", System.getProperty("java.class.path"), Main.class.getName(), "register")) {
            assertThat(register.status()).as(register.output()).isZero();
            assertThat(register.output())
                    .contains("Wrote " + home.resolve(".minizinc/solvers/lookahead.msc"), "--solver lookahead-window")
                    .doesNotContain("MZN_SOLVER_PATH");
        }
        Files.writeString(home.resolve("rota.mzn"), ROTA);
        Files.writeString(home.resolve("cooks.dzn"), "Cook = {Ann, Bob, Cy};");
        Files.writeString(
                Files.createDirectory(home.resolve("shared")).resolve("prices.mzn"),
                "array[int, Cook] of int: wage = array2d(1..3, Cook, [4, 2, 8, 1, 5, 7, 6, 3, 2]);");
        Files.writeString(home.resolve("endless.mzn"), ENDLESS);
    }

    @Test
    void itSolvesAModelWithItsDataAndPrintsItsOutputItem() throws Exception {
        assertThat(run(rota("lookahead"))).isEqualTo(BEST_ROTA);
    }

    @Test
    void itTakesTheStandardFlagsAndItsOwn() throws Exception {
        String output = run(rota(
                "lookahead",
                "-a",
                "-f",
                "-r",
                "5",
                "-s",
                "-t",
                "600000",
                "-p",
                "2",
                "--value",
                "min",
                "--variable",
                "input",
                "--trace",
                "my run.jsonl"));
        assertThat(output).contains("[Ann, Bob, Cy] for 11\n----------\n", BEST_ROTA, "%%%mzn-stat: objective=5");
        assertThat(Invocation.run("summary", home.resolve("my run.jsonl")).out())
                .contains("Luby restarts", "seed 5");
        assertThat(home.resolve("my run.jsonl")).content().contains("all_different_int");
    }

    @Test
    void everyKindOfValueReachesTheOutputItem() throws Exception {
        Files.writeString(home.resolve("kinds.mzn"), """
                enum Fruit = {Fig, Pear, Plum};
                var set of Fruit: bowl; var opt 1..2: gift; var bool: ripe; var float: price;
                array[Fruit, 0..1] of var 0..1: box; array[1..0] of var Fruit: none;
                constraint price = 0.25 * card(bowl) /\\ bowl = {Fig, Plum} /\\ (ripe <-> absent(gift));
                constraint forall(f in Fruit)(box[f, 0] = 0 /\\ box[f, 1] = (f in bowl));
                """);
        String[] answer = run("minizinc", "--solver", "lookahead", "-a", "--output-mode", "dzn", "kinds.mzn")
                .split("----------\n", -1);
        assertThat(answer).hasSize(4).endsWith("==========\n");
        assertThat(List.of(answer).subList(0, 3))
                .allSatisfy(each -> assertThat(each.replaceAll("\\s", ""))
                        .contains("bowl={Fig,Plum};", "Fig:0,1|Pear:0,0|Plum:0,1|", "none=[];", "price=0.5;"))
                .satisfiesExactlyInAnyOrder(
                        each -> assertThat(each).contains("gift = <>;\nripe = true;"),
                        each -> assertThat(each).contains("gift = 1;\nripe = false;"),
                        each -> assertThat(each).contains("gift = 2;\nripe = false;"));
    }

    @Test
    void theBestSolutionOutlivesAnInterrupt() throws Exception {
        Path trace = home.resolve("endless.jsonl");
        run("minizinc", "--solver", "lookahead", "--compile", "endless.mzn");
        try (Subprocess solver = Subprocess.lookahead(home, "512m", "flatzinc", "endless.fzn", "--trace", "" + trace)) {
            // The first solution takes 20 nodes.
            while (!Files.exists(trace) || Files.readAllLines(trace).size() < 100) {
                assertThat(solver.process().isAlive()).as(solver.output()).isTrue();
                Thread.sleep(20);
            }
            solver.process().destroy();
            solver.status();
            assertThat(solver.output())
                    .startsWith("hole = array1d(1..20, [1, 2, 3,")
                    .endsWith("20]);\n----------\n");
        }
        assertThat(Invocation.run("summary", trace).err()).isEmpty();
    }

    @Test
    void aTimeLimitEndsTheSearchWithoutAProof() throws Exception {
        assertThat(run("minizinc", "--solver", "lookahead", "-t", "2000", "endless.mzn"))
                .isIn("highest 20\n----------\n", "=====UNKNOWN=====\n");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theWindowAnswersMiniZincAndHasTheModelsOwnWords() throws Exception {
        Path file = home.resolve("window.jsonl");
        try (Subprocess minizinc = start(rota("lookahead-window", "--trace", "window.jsonl"))) {
            try {
                minizinc.awaitOutput("==========");
                assertThat(minizinc.output()).contains(BEST_ROTA);
                assertThat(minizinc.process().isAlive()).isTrue();
            } finally {
                // Asked to end, minizinc ends its solver too.
                minizinc.process().destroy();
                minizinc.status();
            }
        }
        TraceHeader header = TraceFiles.read(file).header();
        ConstraintGraph graph = header.graph();
        assertThat(graph.files()).extracting(SourceFile::name).containsExactly("rota.mzn", "prices.mzn", "cooks.dzn");
        assertThat(graph.constraints())
                .extracting(GraphConstraint::name)
                .contains("alldifferent(cook)", "wage[2, cook[2]]");
        assertThat(graph.label(0, 3)).isEqualTo("Cy");
        assertThat(new String(header.source().content(), UTF_8)).doesNotContain(home.toString());
        assertThat(Invocation.run("explain", file).out()).contains("cook[1] = Ann");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withoutADisplayTheWindowSaysSo() throws Exception {
        String[] command = Stream.concat(Stream.of("DISPLAY=", "WAYLAND_DISPLAY="), Stream.of(rota("lookahead-window")))
                .toArray(String[]::new);
        try (Subprocess minizinc = start(command)) {
            assertThat(minizinc.status()).isNotZero();
            assertThat(minizinc.output()).contains("there is no display", "'minizinc --solver lookahead' needs no");
        }
    }

    @Test
    void registeringAgainElsewhereLeavesNoOldGlobalBehind(@TempDir Path folder) throws Exception {
        assertThat(Invocation.run("register", "--to", folder).out()).contains("MZN_SOLVER_PATH='" + folder + "'");
        Path old = Files.writeString(folder.resolve("lookahead-globals/fzn_gone.mzn"), "");
        assertThat(Invocation.json("register", "--to", folder).getAsJsonArray("files"))
                .hasSize(3);
        assertThat(old).doesNotExist();
        assertThat(run("HOME=" + folder, "MZN_SOLVER_PATH=" + folder, "minizinc", "--solvers"))
                .contains("(dev.lookahead)", "(dev.lookahead-window)");
        assertThat(Invocation.run("register", "--to", folder.resolve("lookahead.msc"))
                        .err())
                .contains("lookahead.msc: cannot write: it is not a folder");
    }

    @Test
    void theUsersFolderIsWhereMiniZincLooks() {
        Map<String, String> environment = Map.of("HOME", "home", "APPDATA", "roaming");
        assertThat(RegisterCommand.userFolder("Mac OS X", environment)).contains(Path.of("home/.minizinc/solvers"));
        assertThat(RegisterCommand.userFolder("Windows 11", environment)).contains(Path.of("roaming/MiniZinc/solvers"));
        assertThat(RegisterCommand.userFolder("Linux", Map.of())).isEmpty();
    }

    private static String[] rota(String solver, String... flags) {
        return Stream.concat(
                        Stream.of("minizinc", "--solver", solver, "-I", "shared", "-Ddays=3", "rota.mzn", "cooks.dzn"),
                        Stream.of(flags))
                .toArray(String[]::new);
    }

    private static String run(String... command) throws Exception {
        try (Subprocess process = start(command)) {
            assertThat(process.status()).as(process.output()).isZero();
            return process.output();
        }
    }

    /** The command may begin with variables to set. */
    private static Subprocess start(String... command) throws IOException {
        return Subprocess.start(
                home,
                Stream.concat(
                                Stream.of("env", "HOME=" + home, "XDG_CONFIG_HOME=" + home, "MZN_SOLVER_PATH="),
                                Stream.of(command))
                        .toList());
    }
}
