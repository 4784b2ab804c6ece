package dev.lookahead.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.RandomModel;
import dev.lookahead.Searches;
import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.search.Problem;
import dev.lookahead.settings.RestartPolicy;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Split;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Culprit;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.trace.inspection.Inspector;
import dev.lookahead.trace.inspection.Regret;
import dev.lookahead.trace.inspection.Subtrees;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

@PropertyDefaults(tries = 150, shrinking = ShrinkingMode.OFF)
class RegretPropertiesTest {
    private static final OptionalLong AMPLE = OptionalLong.of(1_000_000);

    /** A run, and a finding for each node at which RF's decision was another. */
    private record Audited(RandomModel model, Trace trace, Inspector inspector, List<Finding> findings) {
        static Stream<Audited> of(long seed) {
            RandomModel model = new RandomModel(seed, 2);
            return Stream.of(ValueSelection.BIVS_RF, ValueSelection.RLA_RF).map(value -> {
                RunSettings settings = model.settings(value)
                        .withRestarts(seed % 3 == 0 ? RestartPolicy.LUBY : RestartPolicy.NONE)
                        .withCutoff(1);
                Trace trace = Searches.trace(model.problem(), settings);
                Inspector inspector = new ReplayInspector(trace, model.problem());
                return new Audited(
                        model,
                        trace,
                        inspector,
                        IntStream.range(0, trace.size())
                                .boxed()
                                .flatMap(node ->
                                        inspector.findings(node).stream().limit(1))
                                .toList());
            });
        }

        Stream<Finding> with(Finding.Effect... effects) {
            return findings.stream().filter(finding -> List.of(effects).contains(finding.effect()));
        }

        /** By brute force: the best solution on the node's path and on a branch of it that beats the incumbent. */
        OptionalInt best(List<IntList> solutions, int node, Regret.Subtree branch) {
            SearchTree tree = trace.tree();
            int x = trace.choice(node).orElseThrow().variable();
            OptionalInt best = model.optimum(solutions.stream()
                    .filter(solution -> holds(branch.split(), solution.at(x), branch.value()))
                    .filter(solution -> tree.pathTo(node).stream()
                            .skip(1)
                            .allMatch(at -> trace.choice(tree.parent(at)).stream()
                                    .allMatch(above -> tree.isLeftBranch(at)
                                            == holds(above.split(), solution.at(above.variable()), above.value()))))
                    .toList());
            return best.stream()
                    .filter(value -> trace.incumbentAt(node).stream()
                            .allMatch(old -> model.direction().isBetter(value, old)))
                    .findFirst();
        }

        /** Whether a fresh model fails with the node's path, its incumbent and one more bound as plain constraints. */
        boolean fails(int node, int bound) {
            Problem problem = model.problem();
            Model choco = problem.model();
            ModelGraph graph = new ModelGraph(choco, problem.declarations());
            IntVar objective = (IntVar) choco.getObjective();
            boolean minimising = model.direction() == Direction.MINIMIZE;
            choco.arithm(objective, minimising ? ">=" : "<=", bound).post();
            trace.incumbentAt(node)
                    .ifPresent(old ->
                            choco.arithm(objective, minimising ? "<" : ">", old).post());
            for (int at = node; at > 0; at = trace.tree().parent(at)) {
                Choice above = trace.choice(trace.tree().parent(at)).orElseThrow();
                String operator = above.split()
                        .operator(trace.tree().isLeftBranch(at))
                        .replace("≠", "!=")
                        .replace("≤", "<=");
                choco.arithm(graph.variable(above.variable()), operator, above.value())
                        .post();
                choco.arithm(objective, minimising ? ">=" : "<=", above.boundAfter())
                        .post();
            }
            try {
                choco.getSolver().propagate();
                return false;
            } catch (ContradictionException failure) {
                return true;
            }
        }
    }

    private static boolean holds(Split split, int actual, int value) {
        return split == Split.VALUE ? actual == value : actual <= value;
    }

    @Property(seed = "21")
    void anExactRegretHasTheBestSolutionBeneathEachValue(@ForAll long seed) {
        List<IntList> solutions = new RandomModel(seed, 2).solutions();
        Audited.of(seed)
                .forEach(run -> run.with(Finding.Effect.VALUE_CHANGED).forEach(finding -> {
                    var regret = (Regret.OfValue)
                            run.inspector.regret(finding, AMPLE).orElseThrow();
                    OptionalInt own = run.best(solutions, finding.node(), regret.restricted());
                    OptionalInt other = run.best(solutions, finding.node(), regret.full());

                    assertThat(regret.isExact()).isTrue();
                    assertThat(regret.restricted().value())
                            .isEqualTo(run.trace
                                    .choice(finding.node())
                                    .orElseThrow()
                                    .value());
                    assertThat(finding.fullValue()).hasValue(regret.full().value());
                    assertThat(regret.restricted().best()).isEqualTo(own);
                    assertThat(regret.full().best()).isEqualTo(other);
                    assertThat(regret.isCost())
                            .isEqualTo(other.isPresent()
                                    && (own.isEmpty()
                                            || run.model.direction().isBetter(other.getAsInt(), own.getAsInt())));
                    Statistics.collect(regret.lostEverySolution() ? "lost" : regret.isCost() ? "worse" : "no cost");
                }));
        Statistics.coverage(seen -> Stream.of("lost", "worse", "no cost")
                .forEach(outcome -> seen.check(outcome).count(count -> count >= 5)));
    }

    @Property(seed = "22")
    void aSmallBudgetIsKeptToAndOwnedUpTo(@ForAll long seed) {
        Audited.of(seed)
                .forEach(run -> run.with(Finding.Effect.VALUE_CHANGED).forEach(finding -> {
                    var whole = (Regret.OfValue)
                            run.inspector.regret(finding, AMPLE).orElseThrow();
                    var cut = (Regret.OfValue)
                            run.inspector.regret(finding, OptionalLong.of(3)).orElseThrow();
                    Subtrees recorded = run.inspector.subtrees(finding, 3).orElseThrow();

                    assertThat(cut.isExact())
                            .isEqualTo(whole.restricted().nodes() <= 3
                                    && whole.full().nodes() <= 3);
                    assertThat(cut.restricted().nodes())
                            .isEqualTo(Math.min(3, whole.restricted().nodes()));
                    assertThat(cut.full().nodes())
                            .isEqualTo(Math.min(3, whole.full().nodes()));
                    assertThat(recorded.regret()).isEqualTo(cut);
                    assertThat(recorded.restricted().size() - 1L)
                            .isEqualTo(cut.restricted().nodes());
                    assertThat(recorded.full().tally().objective())
                            .isEqualTo(cut.full().best());
                    Statistics.collect(cut.isExact());
                }));
        Statistics.coverage(seen -> seen.check(false).count(count -> count >= 10));
    }

    @Property(seed = "23", tries = 600)
    void aBoundCutsTheNodesBeneathThoseThatFailWithIt(@ForAll long seed) {
        Audited.of(seed)
                .filter(run -> run.trace.restarts().isEmpty())
                .forEach(run -> run.with(Finding.Effect.BOUND_NOT_RAISED).forEach(finding -> {
                    SearchTree tree = run.trace.tree();
                    long cut = IntStream.range(finding.node() + 1, tree.end(finding.node()))
                            .map(tree::parent)
                            .filter(parent -> parent != finding.node() && run.fails(parent, finding.fullBound()))
                            .count();

                    assertThat(run.inspector.regret(finding, AMPLE))
                            .hasValue(new Regret.OfBound(
                                    cut, tree.subtreeSize(finding.node()) - 1, OptionalLong.empty(), true));
                    Statistics.collect(cut > 0);
                }));
        Statistics.coverage(seen -> seen.check(true).count(count -> count >= 5));
    }

    @Property(seed = "24")
    void measuringARegretLeavesTheSecondModelAsItWas(@ForAll long seed) {
        Audited.of(seed)
                .forEach(run -> run.findings.forEach(finding -> {
                    run.inspector.regret(finding, OptionalLong.of(4));
                    assertThat(run.inspector.findings(finding.node())).startsWith(finding);
                    assertThat(run.inspector.branch(finding.node() + 1).outcome())
                            .isTrue();
                }));
    }

    @Property(seed = "25", tries = 400)
    void nogoodsAreBlamedOnlyWhereNoConstraintsWillDoAndNoCulpritIsSpare(@ForAll long seed) {
        RandomModel model = new RandomModel(seed, 4);
        Trace trace = Searches.trace(
                model.problem(),
                model.settings(ValueSelection.BIVS_RF)
                        .withRestarts(RestartPolicy.LUBY)
                        .withCutoff(1));
        Inspector inspector = new ReplayInspector(trace, model.problem());
        IntList all =
                IntList.from(IntStream.range(0, trace.graph().constraints().size()));
        IntStream.range(0, trace.size())
                .boxed()
                .flatMap(node -> inspector.findings(node).stream())
                .filter(finding -> finding.kind() == Finding.Kind.MISSED_FAILURE)
                .forEach(finding -> {
                    List<Culprit> culprits = inspector.culprits(finding);
                    Predicate<List<Culprit>> fails = some ->
                            inspector.withCulprits(finding, some).orElseThrow().failed();
                    IntList nogoods = Culprit.nogoods(culprits);

                    assertThat(culprits).matches(some -> fails.test(List.copyOf(some)));
                    assertThat(culprits)
                            .noneMatch(spare -> fails.test(culprits.stream()
                                    .filter(other -> !other.equals(spare))
                                    .toList()));
                    assertThat(nogoods.isEmpty())
                            .isEqualTo(inspector
                                    .repeat(finding.node(), finding.full(), all)
                                    .orElseThrow()
                                    .outcome()
                                    .failed());
                    assertThat(nogoods)
                            .allMatch(learntAt -> learntAt < trace.restarts().floorKey(finding.node()));
                    Statistics.collect(nogoods.isEmpty());
                });
        Statistics.coverage(seen -> seen.check(false).count(count -> count >= 10));
    }
}
