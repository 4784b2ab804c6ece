package dev.lookahead.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.Searches;
import dev.lookahead.audit.RunAuditor;
import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.search.ApiRun;
import dev.lookahead.search.Problem;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.file.TraceFiles;
import dev.lookahead.trace.inspection.Culprit;
import dev.lookahead.trace.inspection.Progress;
import dev.lookahead.trace.inspection.RunAudit;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chocosolver.sat.Literalizer;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Settings;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.objects.setDataStructures.iterable.IntIterableRangeSet;
import org.junit.jupiter.api.Test;

class ClauseStoresTest {
    private static final int SIZE = 4;
    private static final int[] WEIGHTS = {3, -2, 1, 2};

    /** The cost depends on b and d. A clause leads from a to b, and two more rule out a with d. */
    static Model switches(boolean inStore) {
        Model model = new Model("switches", Settings.init().setEnableSAT(inStore));
        BoolVar a = model.boolVar("a");
        BoolVar b = model.boolVar("b");
        BoolVar c = model.boolVar("c");
        BoolVar d = model.boolVar("d");
        IntVar cost = model.intVar("cost", 0, 9);
        model.addClauses(new BoolVar[] {a, b}, new BoolVar[0]);
        model.addClauses(new BoolVar[] {c}, new BoolVar[] {a});
        model.addClauses(new BoolVar[] {d}, new BoolVar[] {c});
        model.scalar(new IntVar[] {b, d}, new int[] {2, 5}, "=", cost).post();
        model.setObjective(Model.MINIMIZE, cost);
        return model;
    }

    private static ApiRun run(Lookahead search) {
        return (ApiRun) search.value(Heuristic.BIVS_RF).inputOrder().record().internals();
    }

    private static RunAudit audit(Trace trace, Problem problem) {
        return new RunAuditor(trace, problem, new Progress()).audit(RunAuditor.TOP);
    }

    private static List<String> activeAtRoot(Trace trace) {
        return trace.activeConstraints(trace.choice(0).orElseThrow()).stream()
                .map(constraint -> trace.graph().constraint(constraint))
                .filter(constraint -> constraint.kind().equals("clause"))
                .map(GraphConstraint::text)
                .toList();
    }

    @Test
    void rfRunsTheClausesOnAShortestPathAndTheAuditBlamesTheOthers() {
        ApiRun run = run(Lookahead.of(() -> switches(true)));
        Trace trace = run.trace();
        assertThat(activeAtRoot(trace)).containsExactly("a ∨ b");
        RunAudit audit = audit(trace, run.problems().get());
        assertThat(Culprit.dropped(audit.explained().get(audit.ranked().get(0))))
                .extracting(culprit ->
                        trace.graph().constraint(culprit.constraint()).text())
                .containsExactlyInAnyOrder("¬a ∨ c", "¬c ∨ d");

        ApiRun ordinary = run(Lookahead.of(() -> switches(false)));
        assertThat(trace.choice(0).orElseThrow().lookAheads())
                .isEqualTo(ordinary.trace().choice(0).orElseThrow().lookAheads());
        assertThat(audit.findingCounts().counts())
                .isEqualTo(audit(ordinary.trace(), ordinary.problems().get())
                        .findingCounts()
                        .counts());
    }

    @Test
    void clausesAreKeptByTheirKindOrByChocosNameForTheirStore() {
        for (String name : List.of("clause", "satconstraint")) {
            assertThat(activeAtRoot(run(Lookahead.of(switches(true)).keep(name)).trace()))
                    .hasSize(3);
        }
    }

    @Test
    void aTraceOfTheReleaseIsAuditedOnTheModelWithItsStore() throws URISyntaxException {
        Trace released = TraceFiles.read(
                Path.of(getClass().getResource("released-switches.jsonl").toURI()));
        ApiRun run = run(Lookahead.of(() -> switches(true)));
        RunAudit audit = audit(released, run.build(released.header().source()).orElseThrow());
        assertThat(audit.findingCounts().decisions()).isPositive();
        assertThat(audit.findingCounts().skipped()).isZero();
        Trace again = Searches.trace(
                run.build(released.header().source()).orElseThrow(),
                released.header().settings());
        assertThat(again.choice(0)).isEqualTo(released.choice(0));
    }

    @Test
    void aVariableThatOnlyTheStoreKnowsIsNoPartOfASolution() {
        Model model = new Model(Settings.init().setEnableSAT(true));
        BoolVar[] any = model.boolVarArray("any", 3);
        model.addClausesSumBoolArrayLessEqKVar(any, model.boolVar("some"));
        Recording recording = Lookahead.of(model).allSolutions().record();
        // All eight with the target true, and one with it false.
        assertThat(recording.solutions()).isEqualTo(9);
        assertThat(recording.assignment()).hasSize(4);
    }

    @Property(seed = "13", tries = 300)
    void randomClausesOfBothStoresHaveTheSolutionsOfBruteForce(@ForAll long seed, @ForAll Heuristic heuristic) {
        List<Predicate<int[]>> clauses = new ArrayList<>();
        Model counted = randomClauses(seed, false, clauses);
        List<int[]> solutions = IntStream.range(0, 625)
                .mapToObj(code -> new int[] {code % 5, code / 5 % 5, code / 25 % 5, code / 125})
                .filter(values -> clauses.stream().allMatch(clause -> clause.test(values)))
                .toList();
        Solver solver = Lookahead.of(counted).value(heuristic).install();
        assertThat(solver.streamSolutions().count()).isEqualTo(solutions.size());

        Recording best = Lookahead.of(() -> randomClauses(seed, true, new ArrayList<>()))
                .value(heuristic)
                .record();
        assertThat(best.objective())
                .isEqualTo(solutions.stream()
                        .mapToInt(values -> IntStream.range(0, SIZE)
                                .map(i -> WEIGHTS[i] * values[i])
                                .sum())
                        .min());
        ApiRun run = (ApiRun) best.internals();
        assertThat(audit(run.trace(), run.problems().get()).findingCounts().skipped())
                .isZero();
    }

    @Property(seed = "14", tries = 150)
    void formulasOnViewsAndConstantsHaveTheSolutionsThatChocoFindsWithoutAStore(@ForAll long seed) {
        Recording recording =
                Lookahead.of(randomFormulas(seed, true)).allSolutions().record();
        assertThat(recording.solutions())
                .isEqualTo(randomFormulas(seed, false)
                        .getSolver()
                        .streamSolutions()
                        .count());
    }

    private static Model randomFormulas(long seed, boolean inStore) {
        Random random = new Random(seed);
        Model model = new Model(Settings.init().setEnableSAT(inStore));
        IntVar x = model.intVar("x", 0, 3);
        BoolVar[] b = model.boolVarArray("b", 3);
        BoolVar[] pool = {
            b[0], b[1], b[2], b[0].not(), b[1].not(), model.isEq(x, 1), model.isLeq(x, 1), model.boolVar(false)
        };
        for (int left = 1 + random.nextInt(5); left > 0; left--) {
            BoolVar[] some =
                    random.ints(3, 0, pool.length).mapToObj(i -> pool[i]).toArray(BoolVar[]::new);
            model.addClauses(
                    new BoolVar[] {some[0], some[1]}, random.nextBoolean() ? new BoolVar[] {some[2]} : new BoolVar[0]);
        }
        return model;
    }

    private static Model randomClauses(long seed, boolean optimise, List<Predicate<int[]>> meanings) {
        Random random = new Random(seed);
        Model model = new Model("random clauses");
        IntVar[] x = IntStream.range(0, SIZE)
                .mapToObj(i -> model.intVar("x" + i, 0, 4, random.nextBoolean()))
                .toArray(IntVar[]::new);
        for (int left = 1 + random.nextInt(8); left > 0; left--) {
            List<Predicate<int[]>> literals = random.nextInt(3) == 0 ? signedClause(x, random) : satClause(x, random);
            meanings.add(values -> literals.stream().anyMatch(literal -> literal.test(values)));
        }
        if (optimise) {
            IntVar cost = model.intVar("cost", -50, 50);
            model.scalar(x, WEIGHTS, "=", cost).post();
            model.setObjective(Model.MINIMIZE, cost);
        }
        return model;
    }

    private static List<Predicate<int[]>> satClause(IntVar[] x, Random random) {
        Model model = x[0].getModel();
        List<Predicate<int[]>> meanings = new ArrayList<>();
        int[] literals = new int[1 + random.nextInt(3)];
        for (int i = 0; i < literals.length; i++) {
            int at = random.nextInt(SIZE);
            int value = random.nextInt(6);
            boolean equal = random.nextBoolean();
            boolean positive = random.nextBoolean();
            int variable = model.satVar(
                    x[at], equal ? new Literalizer.IntEqLit(x[at], value) : new Literalizer.IntLeLit(x[at], value));
            literals[i] = positive ? model.lit(variable) : model.neg(variable);
            meanings.add(values -> (equal ? values[at] == value : values[at] <= value) == positive);
        }
        model.addClause(literals);
        return meanings;
    }

    private static List<Predicate<int[]>> signedClause(IntVar[] x, Random random) {
        int[] at = random.ints(0, SIZE).distinct().limit(2 + random.nextInt(2)).toArray();
        IntIterableRangeSet[] sets = Stream.generate(
                        () -> new IntIterableRangeSet(random.ints(3, 0, 5).toArray()))
                .limit(at.length)
                .toArray(IntIterableRangeSet[]::new);
        x[0].getModel()
                .getClauseConstraint()
                .addClause(IntStream.of(at).mapToObj(i -> x[i]).toArray(IntVar[]::new), sets);
        return IntStream.range(0, at.length)
                .<Predicate<int[]>>mapToObj(i -> values -> sets[i].contains(values[at[i]]))
                .toList();
    }
}
