package dev.lookahead.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.RandomModel;
import dev.lookahead.Searches;
import dev.lookahead.audit.ReplayInspector;
import dev.lookahead.fixpoint.ChocoDomains;
import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.fixpoint.RestrictedFixpointEngine;
import dev.lookahead.graph.IntList;
import dev.lookahead.heuristic.HeuristicContext;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.Domain;
import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Inspector;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.loop.monitors.IMonitorDownBranch;
import org.chocosolver.solver.search.strategy.decision.Decision;

@PropertyDefaults(tries = 120, shrinking = ShrinkingMode.OFF)
class SearchPropertiesTest {
    @Property(seed = "1")
    void everyHeuristicFindsWhatBruteForceFinds(@ForAll long seed) {
        RandomModel model = new RandomModel(seed);
        List<IntList> solutions = model.solutions();
        for (ValueSelection value : Searches.GENERAL) {
            Trace trace = model.trace(value);
            RunResult result = trace.result().orElseThrow();
            List<IntList> found = Searches.nodes(trace).stream()
                    .filter(SearchNode.Solved.class::isInstance)
                    .map(node -> ((SearchNode.Solved) node).values())
                    .toList();
            assertThat(result.complete()).as("%s", value).isTrue();
            assertThat(result.objective()).as("%s", value).isEqualTo(model.optimum());
            assertThat(found).as("%s", value).isSubsetOf(solutions).doesNotHaveDuplicates();
            if (model.direction() == Direction.SATISFY) {
                assertThat(found).as("%s", value).hasSameSizeAs(solutions);
            }
        }
    }

    @Property(seed = "2")
    void recordingDoesNotChangeTheSearch(@ForAll long seed) {
        RandomModel model = new RandomModel(seed);
        for (ValueSelection value : Searches.GENERAL) {
            assertThat(decisions(model, value, true)).as("%s", value).isEqualTo(decisions(model, value, false));
        }
    }

    /** What Choco itself reports, branch by branch. */
    private static List<String> decisions(RandomModel model, ValueSelection value, boolean recorded) {
        Problem problem = model.problem();
        Solver solver = problem.model().getSolver();
        List<String> branches = new ArrayList<>();
        solver.plugMonitor(new IMonitorDownBranch() {
            @Override
            public void afterDownBranch(boolean left) {
                Decision<?> decision = solver.getDecisionPath().getLastDecision();
                branches.add(left + " " + decision.getDecisionVariable() + " " + decision.getDecisionValue() + " "
                        + solver.getFailCount());
            }
        });
        TracedSearch search = new TracedSearch(problem, model.settings(value));
        if (recorded) {
            search.record();
        }
        branches.add("look-aheads " + search.run().lookAheads());
        return branches;
    }

    @Property(seed = "3")
    void theTreeCountsWhatChocoCountsWhereverTheSearchStops(
            @ForAll long seed, @ForAll @IntRange(max = 8) int nodeLimit) {
        RandomModel model = new RandomModel(seed);
        for (ValueSelection value : Searches.GENERAL) {
            Problem problem = model.problem();
            Trace trace = Searches.trace(problem, model.settings(value).withLimits(Limits.ofNodes(nodeLimit)));
            Solver solver = problem.model().getSolver();
            RunResult tally = trace.tally();
            assertThat(List.of(tally.nodes(), tally.failures(), tally.solutions(), tally.lookAheads()))
                    .as("%s", value)
                    .containsExactly(
                            solver.getNodeCount(),
                            solver.getFailCount(),
                            solver.getSolutionCount(),
                            trace.result().orElseThrow().lookAheads());
            assertThat(tally.nodes()).isLessThanOrEqualTo(nodeLimit == 0 ? Long.MAX_VALUE : nodeLimit);
        }
    }

    @Property(seed = "4")
    void aLookAheadLeavesAllDomainsAsTheyWere(@ForAll long seed) {
        RandomModel model = new RandomModel(seed);
        Problem problem = model.problem();
        ModelGraph network = new ModelGraph(problem.model(), problem.declarations());
        HeuristicContext heuristics = new HeuristicContext(
                network, new RestrictedFixpointEngine(network), RunSettings.DEFAULT, problem.source(), problem.hints());
        try {
            problem.model().getSolver().propagate();
        } catch (ContradictionException e) {
            Assume.that(false);
        }
        Supplier<List<Domain>> domains = () -> Stream.of(problem.model().retrieveIntVars(true))
                .map(ChocoDomains::of)
                .toList();
        List<Domain> before = domains.get();
        for (ValueSelection value : Searches.GENERAL) {
            problem.declarations().decisions().stream()
                    .filter(x -> !x.isInstantiated())
                    .forEach(x -> {
                        assertThat(x.contains(heuristics.create(value).pick(x).value()))
                                .isTrue();
                        assertThat(domains.get()).as("%s on %s", value, x).isEqualTo(before);
                    });
        }
    }

    @Property(seed = "5")
    void aSecondModelRecomputesEveryNodeAndLookAheadInAnyOrder(@ForAll long seed) {
        RandomModel model = new RandomModel(seed);
        for (ValueSelection value :
                List.of(ValueSelection.MEDIAN, ValueSelection.BIVS_RF, ValueSelection.RLA, ValueSelection.RLA_RF)) {
            Trace trace = model.trace(value);
            Inspector inspector = new ReplayInspector(trace, model.problem());
            new Random(seed).ints(12, 0, trace.size()).forEach(node -> {
                Inspector.Recomputed<Boolean> branch = inspector.branch(node);
                assertThat(branch.outcome()).as("%s, node %d", value, node).isTrue();
                assertThat(branch.propagation().failed())
                        .isEqualTo(trace.node(node).outcome() == NodeOutcome.FAILED);
                trace.choice(node)
                        .ifPresent(choice -> choice.lookAheads().forEach(recorded -> {
                            var again = inspector
                                    .repeat(node, recorded, trace.activeConstraints(choice))
                                    .orElseThrow();
                            assertThat(again.outcome()).isEqualTo(recorded);
                            assertThat(again.propagation().start().get(choice.variable()))
                                    .isEqualTo(branch.propagation().end().get(choice.variable()));
                            assertThat(again.propagation().failed()).isEqualTo(recorded.failed());
                        }));
            });
        }
    }
}
