package dev.lookahead.models.flatzinc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.graph.GraphVariable;
import dev.lookahead.graph.Group;
import dev.lookahead.graph.SourceFile;
import dev.lookahead.io.InputException;
import dev.lookahead.models.Models;
import dev.lookahead.search.Problem;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.RfWidening;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.Solution;
import dev.lookahead.trace.SolutionLayout;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.file.TraceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** MiniZinc models in their own words, through whichever compiler is first on the PATH. */
class OriginsTest {
    private static final String ROTA = """
            include "alldifferent.mzn";
            enum Day = {Mon, Tue, Wed};
            enum Cook;
            array[Day, Cook] of int: cost = [|1,2,3,4|4,2,1,3|3,3,1,5|];
            constraint alldifferent(who);
            var int: total = sum(d in Day)(cost[d, who[d]]);
            array[Day] of var Cook: who;
            constraint :: "rest" forall([who[d] != Ann \\/ who[e] != Bob | d, e in Day where d < e]);
            constraint not (who[Mon] in {Cy, Di});
            solve minimize total;
            output ["\\(d): \\(who[d])\\n" | d in Day];
            """;

    private static final String LOGIC = """
            include "globals.mzn";
            include "rules.mzn";
            array[0..3] of var 0..3: x;
            array[1..2, 2..3] of var 1..3: m;
            array[1..3] of var bool: b;
            var set of 1..3: s;
            constraint forall(i in 1..3)(x[x[i]] + i > 2 -> b[i] \\/ abs(x[i] - x[0]) = 1);
            constraint not (x[0] < x[1] /\\ m[1, 2] * m[2, 3] = 4) \\/ b[1];
            constraint forall(i in 1..2)(m[i, 2] < m[i, 3]) -> exists(i in 0..3)(x[i] in s);
            constraint b[m[1, 2]] -> m[b[2] + 1, b[3] + 2] != max(x);
            constraint (x[2] <= 1) != (x[3] div 2 = 1) \\/ not near(x[1], x[2] + 1);
            constraint (if x[0] = 2 then x[1] else m[2, 2] endif) + card(s) >= sum(v in x)(v = 1);
            constraint all_different(x) <- (x[3] mod 2 = 0 xor b[2]);
            solve satisfy;
            """;

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Problem rota() throws IOException {
        return Models.open(
                List.of(
                        file("rota.mzn", ROTA).toString(),
                        file("week.dzn", "Cook = {Ann, Bob, Cy, Di};").toString()),
                Map.of());
    }

    private static ConstraintGraph graph(Problem problem) {
        return new ModelGraph(problem.model(), problem.declarations()).graph();
    }

    private static List<String> named(ConstraintGraph graph, String word) {
        return graph.constraintNames(RfWidening.named(graph, word));
    }

    @Test
    void constraintsGoByTheirExpressionsLoopValuesAndLines() throws IOException {
        ConstraintGraph graph = graph(rota());

        assertThat(named(graph, "line:5")).containsExactly("`alldifferent(who)` (line 5)");
        assertThat(named(graph, "total"))
                .containsExactly(
                        "`cost[d, who[d]]` for d = Mon, Tue and Wed (line 6)",
                        "`sum(d in Day)(cost[d, who[d]])` (line 6)");
        assertThat(named(graph, "rest"))
                .contains(
                        "`who[d] != Ann \\/ who[e] != Bob` for (d, e) = (Mon, Tue), (Mon, Wed) and (Tue, Wed) (line 8)");
        assertThat(named(graph, "rest")).isEqualTo(named(graph, "rota.mzn:8"));
        assertThat(graph.groups().keySet()).extracting(Group::label).contains("alldifferent(who)", "total", "rest");
    }

    @Test
    void aTrailingStringNamesItsConstraintAndATypoIsOfferedThatName() throws IOException {
        Path model = file("m.mzn", """
                include "alldifferent.mzn";
                array[1..3] of var 1..9: x;
                var 0..30: total;
                constraint forall(i in 1..2)(x[i] < x[i + 1]) :: "rising";
                constraint alldifferent(x) :: domain :: "all apart";
                constraint total = sum(i in 1..3)(i * x[i]) :: "total";
                constraint (x[1] + x[2] != 7) :: "left" /\\ (x[2] + x[3] != 7) :: "right";
                constraint (x[1] + x[3] != 9) :: "ends" :: domain;
                solve minimize total;
                """);
        ConstraintGraph graph = graph(Models.open(model.toString()));

        Map.of("rising", 4, "all apart", 5, "total", 6, "ends", 8)
                .forEach((name, line) ->
                        assertThat(named(graph, name)).isNotEmpty().isEqualTo(named(graph, "line:" + line)));
        assertThatThrownBy(() -> new RfWidening(List.of("risign"), 0).kept(graph, "m.mzn"))
                .hasMessageContainingAll("did you mean 'rising'?", "(rising, all apart, total, ends, line:7)")
                .hasMessageNotContaining("c_0");
    }

    @Test
    void nothingIsWrittenBesideTheModel() throws IOException {
        rota();

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("rota.mzn", "week.dzn");
    }

    @Test
    void variablesAndValuesGoByNameWhileTheirIdsStay() throws IOException {
        ConstraintGraph graph = graph(rota());

        assertThat(graph.variables())
                .extracting(v -> v.id() + " is " + v.name())
                .contains("who[2] is who[Tue]");
        assertThat(graph.variables())
                .extracting(GraphVariable::name)
                .contains("cost[Tue, who[Tue]]", "who[Wed] != Bob")
                .noneMatch(name -> name.contains("#"));
        assertThat(graph.assignment(0, 2)).isEqualTo("who[Mon] = Bob");
        assertThat(graph.spelling(0, 2)).isEqualTo("2");
    }

    @Test
    void theModelThatIsSearchedIsTheSameWithAndWithoutItsWords() throws IOException {
        Problem worded = rota();
        String plain =
                new String(MiniZinc.flatten(folder.resolve("rota.mzn"), List.of(folder.resolve("week.dzn"))), UTF_8);

        assertThat(new String(worded.source().content(), UTF_8))
                .startsWith(plain)
                .doesNotContain(folder.toString());
    }

    @Test
    void aTraceKeepsTheSourceAndTheOutputButCannotRunTheCompiler() throws IOException {
        TracedSearch search = new TracedSearch(rota(), RunSettings.DEFAULT);
        search.printOutput();
        Trace recorded = search.record();
        search.run();
        TraceFiles.save(recorded, folder.resolve("rota.trace"));
        Trace read = TraceFiles.read(folder.resolve("rota.trace"));

        // Ann, Bob and Cy cost 1, 2 and 1, but Ann may not precede Bob; Ann, Di, Cy and Ann, Cy, Di are next, at 5 and
        // 7.
        assertThat(read.result().orElseThrow().output()).hasValue("Mon: Ann\nTue: Di\nWed: Cy\n");
        assertThat(read.graph())
                .isEqualTo(recorded.graph())
                .isEqualTo(graph(Models.build(read.header().source())));
        assertThat(read.graph().files()).extracting(SourceFile::name).containsExactly("rota.mzn", "week.dzn");
        assertThat(read.graph().files().get(0).text()).isEqualTo(ROTA);
        assertThat(read.header().source().printer()).isEmpty();
    }

    @Test
    void thereIsNoOutputOnceTheModelHasChangedOnDisk() throws IOException {
        TracedSearch search = new TracedSearch(rota(), RunSettings.DEFAULT);
        search.printOutput();
        file("rota.mzn", ROTA.replace("Day]", "Day] "));

        assertThat(search.run().output()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void anIntroducedVariableHasTheValueOfTheExpressionThatNamesIt(long seed) throws IOException {
        file("rules.mzn", "predicate near(var int: a, var int: b) = abs(a - b) <= 1 /\\ a * b != 2;");
        NameCheck check = NameCheck.of(
                file("logic.mzn", LOGIC),
                List.of(),
                RunSettings.DEFAULT.withValue(ValueSelection.RANDOM).withSeed(seed));

        assertThat(check.wrong()).isEmpty();
        assertThat(check.checked()).isGreaterThan(50);
    }

    @Test
    void aPredicateOfAnIncludedFileShowsItsArgumentsAndBelongsToItsCaller() throws IOException {
        file("rules.mzn", "% Rules\npredicate near(var int: a, var int: b) = abs(a - b) <= 1;");
        Path model = file(
                "m.mzn",
                "include \"rules.mzn\";\narray[1..3] of var 1..9: x;\nconstraint forall(i in 1..2)(near(x[i], x[i+1] + i));");
        ConstraintGraph graph = graph(Models.open(model.toString()));

        assertThat(graph.constraints()).extracting(GraphConstraint::name).contains("abs(x[2] - (x[2+1] + 2))");
        assertThat(graph.constraints()).allSatisfy(each -> {
            assertThat(graph.place(each.origin().span())).isEqualTo("line 2 of rules.mzn");
            assertThat(each.group().name()).isEqualTo("line:3");
        });
    }

    @Test
    void optionalValuesSetsAndBooleansAreLaidOutAsDeclared() throws IOException {
        Path model = file("m.mzn", """
                enum C = {A, B} ++ Spare(1..2);
                enum Day = {Mon, Tue, Wed};
                array[Day] of var opt C: h;
                var opt 0..3: z;
                var set of C: s;
                var bool: flag;
                constraint absent(h[Mon]) /\\ h[Tue] = Spare(2) /\\ occurs(h[Wed]) /\\ deopt(h[Wed]) < B;
                constraint occurs(z) /\\ deopt(z) * deopt(z) < 1 /\\ card(s) = 2 /\\ s subset {A, B} /\\ (flag <-> A in s);
                output ["\\(h) \\(z) \\(s)"];
                """);
        TracedSearch search = new TracedSearch(Models.open(model.toString()), RunSettings.DEFAULT);
        search.printOutput();
        RunResult result = search.run();

        assertThat(SolutionLayout.lines(search.header(), result.assignment()))
                .containsExactlyInAnyOrder(
                        "h = [Mon: absent, Tue: Spare(2), Wed: A]", "z = 0", "s = {A,B}", "flag = true");
        assertThat(Solution.of(search.header(), result.assignment())).containsEntry("h[1]", new Solution.Absent());
        assertThat(result.output().orElseThrow()).startsWith("[<>, Spare(2), A] 0 ");
    }

    @Test
    void anArrayThatIsNoOutputKeepsItsIndexSets() throws IOException {
        Path model = file("m.mzn", """
                include "alldifferent.mzn";
                var 1..4: x :: add_to_output;
                array[0..1, 3..4] of var 1..30: y;
                constraint alldifferent(y);
                solve maximize y[1, 3] - y[0, 4] + x;
                """);

        ConstraintGraph graph = graph(Models.open(model.toString()));

        assertThat(graph.variables())
                .extracting(GraphVariable::name)
                .containsSubsequence("y[0,3]", "y[0,4]", "y[1,3]", "y[1,4]");
    }

    @Test
    void damagedNotesAreRefusedByName() throws IOException {
        Path flat = file(
                "m.fzn", new String(rota().source().content(), UTF_8).replace("\"lines\":\"", "\"lines\":\"V99999 "));

        assertThatThrownBy(() -> Models.open(flat.toString()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("m.fzn", "damaged");
    }

    /** After a change to rota.mzn, copy the file that this test names to rota.txt. */
    @Test
    void theBundledSampleWasCompiledFromItsSource() throws Exception {
        Path source = Path.of(Models.class.getResource("rota.mzn").toURI());
        Problem fresh = Models.open(source.toString());
        Path compiled = Files.write(
                Files.createDirectories(Path.of("target")).resolve("rota.txt"),
                fresh.source().content());
        ConstraintGraph bundled = graph(Models.open("sample:rota"));

        assertThat(bundled.files()).as("%s", compiled).isEqualTo(graph(fresh).files());
        assertThat(bundled.groups().keySet())
                .as("%s", compiled)
                .isEqualTo(graph(fresh).groups().keySet());
    }
}
