package dev.lookahead.models.flatzinc;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lookahead.fixpoint.SourceConstraint;
import dev.lookahead.io.InputException;
import dev.lookahead.settings.RunSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class MiniZincTest {
    /** The kinds that compilers may flatten it to, then a constraint on x (indices 0..3) and y (indices -1..2). */
    private static final String GLOBALS = """
            all_different_int: all_different(x)
            alldifferent_except_0 global_cardinality_low_up: alldifferent_except_0(x)
            all_equal_int: all_equal(x)
            increasing: increasing(x) /\\ decreasing(y) /\\ y[2] = x[1]
            among: among(x[0], [x[1], x[2], x[3]], {0, 2})
            count_eq: count_eq([x[0], x[1]], x[2], x[3])
            array_int_maximum: max(x) = min(x) + 2
            bin_packing: bin_packing(4, x, array1d(0..3, [1, 2, 3, 2]))
            bin_packing_capa: bin_packing_capa(array1d(0..2, [2, 5, 3]), x, array1d(0..3, [1, 2, 3, 2]))
            bin_packing_load: bin_packing_load(y, x, array1d(0..3, [1, 2, 0, 2]))
            circuit: circuit(x)
            subcircuit: subcircuit(x)
            cumulative: cumulative([x[0], x[1], 1], [2, abs(x[2]), 2], [1, 2, abs(x[3])], 3)
            disjunctive: disjunctive([x[0], x[1], 1], [2, x[2], x[3]])
            disjunctive_strict: disjunctive_strict([x[0], x[1], 1], [2, x[2], x[3]])
            diffn: diffn([x[0], 1], [x[1], 1], [x[2], 2], [x[3], 2])
            global_cardinality: global_cardinality([x[0], x[1]], [0, 2], [x[2], x[3]])
            global_cardinality: global_cardinality_closed([x[0], x[1]], [0, 2], [x[2], x[3]])
            global_cardinality_low_up: global_cardinality(x, [0, 2], [1, 0], [2, 1])
            global_cardinality_low_up: global_cardinality_closed(x, [0, 2], [1, 0], [3, 2])
            inverse: inverse(x, y)
            knapsack: knapsack([1, 2], [2, 1], [x[0], x[1]], x[2], x[3])
            lex_less: lex_less([x[0], x[1]], [x[2], x[3]])
            lex_less: lex_lesseq([x[0], x[1], 2], [x[2], x[3]])
            lex_less: lex_less([x[0], x[1]], [x[2], x[3], 0])
            nvalue: nvalue(x[0], [x[1], x[2], x[3]])
            regular: regular(x, 2, 3, [| 1, 2, 0 | 2, 1, 1 |], 1, {2})
            sort: sort([x[0], x[1], 2], [y[2], x[2], x[3]]) /\\ all_equal(y)
            table: table(array1d(x), [| 0, 1, 2, 3 | 4, -1, 0, 0 | 9, 0, 0, 0 |])
            value_precede_int: value_precede(2, 0, x)
            int_max: seq_precede_chain(x)
            value_precede_chain_int: value_precede_chain([2, 0, 3], x)
            bool_clause_reif: (x[0] = 1) = (x[1] = 2 \\/ not all_different([x[2], x[3], 1]) \\/ not (x[0] * x[1] > 2))
            """;

    @TempDir
    Path folder = Path.of("");

    @TestFactory
    Stream<DynamicTest> aGlobalKeptWholeHasTheSolutionsOfItsStandardDecomposition() {
        return GLOBALS.lines()
                .map(line -> line.split(": ", 2))
                .map(row -> DynamicTest.dynamicTest(row[1], () -> {
                    String y = row[1].matches(".*\\by\\b.*") ? "array[-1..2] of var 0..3: y;" : "";
                    Path model = write(
                            "m.mzn",
                            includes(row[1]) + "array[0..3] of var -1..3: x;" + y + "constraint " + row[1] + ";");
                    Flat whole = Flat.of(MiniZinc.flatten(model, List.of()));
                    Flat decomposed = Flat.of(MiniZinc.flatten(model, List.of(), "minizinc", false));
                    assertThat(whole.problem().declarations().constraints())
                            .map(SourceConstraint::kind)
                            .containsAnyOf(row[0].split(" "));
                    List<Map<String, String>> solutions = whole.allSolutions();
                    List<Map<String, String>> expected = decomposed.allSolutions();
                    assertThat(solutions.size()).as(row[1]).isPositive().isEqualTo(expected.size());
                    assertThat(new HashSet<>(solutions)).as(row[1]).isEqualTo(new HashSet<>(expected));
                }));
    }

    @Test
    void sixQueensHaveFourSolutionsWhateverTheFilesAreCalledAndHoweverEncoded() throws IOException {
        write(
                "rules.mzn",
                "constraint all_different([q[i] + i | i in 1..n]) /\\ all_different([q[i] - i | i in 1..n]);");
        String text = """
                include "globals.mzn"; include "rules.mzn";
                int: n; array[1..n] of var 1..n: q;
                constraint :: "columns" all_different(q);
                output [show(q[1])];
                """;
        Path plain = write("-q$(x).mzn", text);
        Path wide = Files.writeString(folder.resolve("queens.txt"), text.replace("\n", "\r\n"), UTF_16);
        List<Path> data = List.of(write("--n.dzn", "\uFEFFn = 6;"), write("n.json", "{\"n\": 6}"));
        for (int i = 0; i < 2; i++) {
            Flat flat = Flat.of(MiniZinc.flatten(i == 0 ? plain : wide, List.of(data.get(i))));
            assertThat(new FlatZincFormat().recognises(flat.text())).isTrue();
            assertThat(flat.text().text()).doesNotContain(folder.toString(), "lookahead-minizinc");
            assertThat(flat.problem().declarations().constraints())
                    .map(SourceConstraint::id)
                    .contains("columns");
            assertThat(flat.allSolutions()).hasSize(4).allMatch(solution -> solution.containsKey("q[6]"));
        }
    }

    @Test
    void aFileNameMayHoldASpace() throws IOException {
        Path model = write("my model.mzn", "var 1..3: x;");
        assertThat(Flat.of(MiniZinc.flatten(model, List.of())).allSolutions()).hasSize(3);
    }

    @Test
    void aModelThatTheCompilerRefutesIsUnsatisfiable() throws IOException {
        Path model = write("m.mzn", "var 1..3: x; constraint x > 3;");
        assertThat(Flat.of(MiniZinc.flatten(model, List.of()))
                        .solve(RunSettings.DEFAULT)
                        .solutions())
                .isZero();
    }

    @Test
    void anErrorNamesTheUsersFileAndLine() throws IOException {
        Map<String, String> causes = Map.of(
                "constraint x > ;", "syntax error",
                "constraint y > 1;", "undefined identifier",
                "int: n;", "must be defined",
                "constraint assert(false, \"too few\");", "too few");
        for (Map.Entry<String, String> entry : causes.entrySet()) {
            Path model = write("m.mzn", "\uFEFFvar 1..3: x;\n" + entry.getKey() + "\n");
            assertThatThrownBy(() -> MiniZinc.flatten(model, List.of()))
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith(model + ", line 2: ")
                    .hasMessageContaining(entry.getValue());
        }
    }

    @Test
    void withoutTheCompilerTheMessageSaysHowToInstallIt() throws IOException {
        Path model = write("m.mzn", "var 1..3: x;");
        assertThatThrownBy(() -> MiniZinc.flatten(
                        model, List.of(), folder.resolve("absent").toString()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("apt-get install minizinc");
    }

    @Test
    void theScratchFolderIsRemovedWithItsContents() throws IOException {
        Path configuration;
        try (TempFolder scratch = new TempFolder()) {
            configuration = MiniZincLibrary.install(scratch.resolve("library"), true);
            assertThat(configuration).exists();
        }
        assertThat(configuration.resolveSibling("..").normalize()).doesNotExist();
    }

    /** Only the files needed, because compiling all of globals.mzn takes most of the time. */
    private static String includes(String constraint) {
        return Pattern.compile("\\b([a-z_0]{4,})\\(")
                .matcher(constraint)
                .results()
                .map(call -> "include \"" + call.group(1) + ".mzn\";")
                .collect(Collectors.joining());
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
