package dev.lookahead.profiling;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.RandomModel;
import dev.lookahead.Searches;
import dev.lookahead.audit.ReplayInspector;
import dev.lookahead.graph.IntList;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.Optimizer;
import dev.lookahead.settings.RestartPolicy;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.analysis.ConstraintHeat;
import dev.lookahead.trace.inspection.Inspector;
import dev.lookahead.trace.inspection.Progress;
import dev.lookahead.trace.inspection.PropagationStep;
import dev.lookahead.trace.profile.Decisions;
import dev.lookahead.trace.profile.Profile;
import dev.lookahead.trace.profile.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

@PropertyDefaults(tries = 120, shrinking = ShrinkingMode.OFF)
class ProfilePropertiesTest {
    private static final List<ValueSelection> LOOKING_AHEAD =
            List.of(ValueSelection.BIVS, ValueSelection.BIVS_RF, ValueSelection.RLA, ValueSelection.RLA_RF);

    private static Profile profile(RandomModel model, Trace trace, int root) {
        return RunProfiler.profile(trace, root, model.problem(), new Progress());
    }

    private static <T> T oneOf(Random random, List<T> all) {
        return all.get(random.nextInt(all.size()));
    }

    @Property(seed = "1")
    void totalsAgreeWithTheSearchUnderAnyTactics(@ForAll long seed) {
        RandomModel model = new RandomModel(seed, 2);
        Random random = new Random(seed);
        Trace trace = Searches.trace(
                model.problem(),
                model.settings(oneOf(random, LOOKING_AHEAD))
                        .withRestarts(oneOf(random, List.of(RestartPolicy.values())))
                        .withCutoff(1)
                        .withOptimizer(oneOf(random, List.of(Optimizer.values())))
                        .withPhaseSaving(random.nextBoolean())
                        .withFallback(random.nextBoolean())
                        .withSac(random.nextInt(3) == 0)
                        .withLimits(Limits.ofNodes(200)));
        List<LookAhead> lookAheads = IntStream.range(0, trace.size())
                .mapToObj(trace::choice)
                .flatMap(Optional::stream)
                .flatMap(choice -> choice.lookAheads().stream())
                .toList();

        Profile profile = profile(model, trace, 0);

        assertThat(profile.diverged()).isZero();
        assertThat(profile.nodes()).isEqualTo(trace.size());
        assertThat(profile.total().search().failures())
                .isEqualTo(trace.result().orElseThrow().failures());
        assertThat(profile.total().lookAheads().failures())
                .isEqualTo(lookAheads.stream().filter(LookAhead::failed).count());
        assertThat(profile.constraints().stream().map(Profile.Row::work).reduce(Workload.NONE, Workload::plus))
                .isEqualTo(profile.ofConstraints());
        assertThat(profile.constraints().stream().map(Profile.Row::keptAt))
                .containsExactlyElementsOf(
                        ConstraintHeat.of(trace, ConstraintHeat.Kind.KEPT).counts());
        Statistics.collect(profile.other().get(Profile.Other.NOGOODS).search().failures() > 0);
        Statistics.coverage(seen -> seen.check(true).count(count -> count >= 3));
    }

    /** The steps compare whole domains. A step that fails counts as emptying one, so it gives only an upper limit. */
    @Property(seed = "2")
    void removalsInAnySubtreeAreThoseOfThePropagationSteps(@ForAll long seed) {
        RandomModel model = new RandomModel(seed, 1);
        Random random = new Random(seed);
        Trace trace = Searches.trace(
                model.problem(),
                model.settings(oneOf(random, List.of(ValueSelection.BIVS, ValueSelection.RLA)))
                        .withLimits(Limits.ofNodes(60)));
        int root = random.nextBoolean() ? 0 : random.nextInt(trace.size());
        Inspector inspector = new ReplayInspector(trace, model.problem());
        List<PropagationStep> search = new ArrayList<>();
        List<PropagationStep> lookAheads = new ArrayList<>();
        for (int node = root; node < trace.tree().end(root); node++) {
            search.addAll(inspector.branch(node).propagation().steps());
            for (LookAhead each : trace.choice(node).map(Choice::lookAheads).orElse(List.of())) {
                lookAheads.addAll(inspector
                        .repeat(node, each, null)
                        .orElseThrow()
                        .propagation()
                        .steps());
            }
        }

        for (Profile.Row row : profile(model, trace, root).constraints()) {
            assertThat(row.work().search().removals())
                    .isBetween(removed(trace, search, row, false), removed(trace, search, row, true));
            assertThat(row.work().lookAheads().removals())
                    .isBetween(removed(trace, lookAheads, row, false), removed(trace, lookAheads, row, true));
            assertThat(row.work().lookAheads().failures())
                    .isEqualTo(lookAheads.stream()
                            .filter(step -> step.failed() && step.constraints().equals(row.members()))
                            .count());
        }
    }

    private static long removed(Trace trace, List<PropagationStep> steps, Profile.Row row, boolean withFailures) {
        return steps.stream()
                .filter(step -> step.constraints().equals(row.members()) && (withFailures || !step.failed()))
                .flatMap(step -> step.changes().stream())
                .filter(change -> trace.graph().vertexOf(change.variable()) == change.variable())
                .mapToLong(change -> change.removed().size())
                .sum();
    }

    @Property(seed = "3")
    void lookAheadsThatChangeAndTightenNothingSearchAsTheSmallestValueDoes(@ForAll long seed) {
        RandomModel model = new RandomModel(seed);
        for (ValueSelection value : LOOKING_AHEAD) {
            Trace trace = model.trace(value);
            Decisions decisions = profile(model, trace, 0).decisions();
            boolean idle = decisions.lookedAhead() > 0 && decisions.changed() + decisions.tightened() == 0;

            assertThat(decisions.changed()).isLessThanOrEqualTo(decisions.toldApart());
            if (idle) {
                assertThat(branches(trace)).isEqualTo(branches(model.trace(ValueSelection.MIN)));
            }
            Statistics.collect(idle);
        }
        Statistics.coverage(seen -> seen.check(true).count(count -> count >= 20));
    }

    private static List<Optional<IntList>> branches(Trace trace) {
        return IntStream.range(0, trace.size())
                .mapToObj(id -> trace.choice(id).map(choice -> IntList.of(choice.variable(), choice.value())))
                .toList();
    }
}
