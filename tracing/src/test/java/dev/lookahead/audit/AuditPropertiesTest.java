package dev.lookahead.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.RandomModel;
import dev.lookahead.Searches;
import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.graph.IntList;
import dev.lookahead.settings.RfWidening;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Domain;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Culprit;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.trace.inspection.FindingCounts;
import dev.lookahead.trace.inspection.Inspector;
import dev.lookahead.trace.inspection.Progress;
import dev.lookahead.trace.inspection.Removal;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

@PropertyDefaults(tries = 200, shrinking = ShrinkingMode.OFF)
class AuditPropertiesTest {
    private static final List<ValueSelection> RESTRICTED = List.of(ValueSelection.BIVS_RF, ValueSelection.RLA_RF);

    @Property(seed = "11")
    void culpritsUndoAFindingAndNoneCanBeLeftOut(@ForAll long seed) {
        RandomModel model = new RandomModel(seed);
        for (ValueSelection value : RESTRICTED) {
            Trace trace = model.trace(value);
            Inspector inspector = new ReplayInspector(trace, model.problem());
            for (Finding finding : new RunAuditor(trace, model.problem(), new Progress())
                    .audit(0)
                    .ranked()) {
                Statistics.collect(finding.kind());
                IntList culprits = Culprit.constraints(inspector.culprits(finding));
                assertThat(culprits).isNotEmpty();
                assertThat(isUndone(model, trace, finding, culprits))
                        .as("%s", finding)
                        .isTrue();
                for (int member : culprits) {
                    assertThat(isUndone(model, trace, finding, culprits.without(IntList.of(member))))
                            .as("%s without %d", finding, member)
                            .isFalse();
                }
            }
        }
        Statistics.coverage(seen -> Stream.of(Finding.Kind.values())
                .forEach(kind -> seen.check(kind).count(count -> count >= 10)));
    }

    /** Asks a fresh model each time, so nothing can be left over from an earlier question. */
    private static boolean isUndone(RandomModel model, Trace trace, Finding finding, IntList added) {
        Inspector inspector = new ReplayInspector(trace, model.problem());
        IntList active = trace.activeConstraints(trace.choice(finding.node()).orElseThrow())
                .union(added);
        if (finding.kind() == Finding.Kind.DIFFERENT_CHOICE) {
            SearchNode.Decided again = inspector
                    .decide(finding.node(), trace.header().settings().value().unrestricted(), active)
                    .orElseThrow();
            return !again.refuted()
                    && again.choice().value() == finding.fullValue().getAsInt();
        }
        return inspector
                .repeat(finding.node(), finding.full(), active)
                .orElseThrow()
                .outcome()
                .bound()
                .equals(finding.full().bound());
    }

    @Property(seed = "12")
    void aRestrictedLookAheadNeverSeesMoreThanTheFullOne(@ForAll long seed) {
        RandomModel model = new RandomModel(seed);
        for (ValueSelection value : RESTRICTED) {
            Trace trace = model.trace(value);
            Inspector inspector = new ReplayInspector(trace, model.problem());
            for (int node = 0; node < trace.size(); node++) {
                for (LookAhead restricted :
                        trace.choice(node).map(Choice::lookAheads).orElse(List.of())) {
                    LookAhead full = inspector
                            .repeat(node, restricted, null)
                            .orElseThrow()
                            .outcome();
                    assertThat(full.remaining().minus(restricted.remaining())).isEqualTo(Domain.EMPTY);
                    assertThat(full.failed()
                                    || !model.direction()
                                            .isBetter(
                                                    full.bound().getAsInt(),
                                                    restricted.bound().getAsInt()))
                            .isTrue();
                }
            }
        }
    }

    @Property(seed = "13")
    void withEveryConstraintKeptNothingIsMissed(@ForAll long seed) {
        RandomModel model = new RandomModel(seed);
        List<String> names = model.trace(ValueSelection.MIN).graph().constraints().stream()
                .map(GraphConstraint::name)
                .toList();
        for (ValueSelection value : RESTRICTED) {
            for (RfWidening widening : List.of(new RfWidening(names, 0), new RfWidening(List.of(), 99))) {
                Trace trace =
                        Searches.trace(model.problem(), model.settings(value).withWidening(widening));
                FindingCounts findingCounts = new RunAuditor(trace, model.problem(), new Progress()).findingCounts();
                assertThat(findingCounts.total() + findingCounts.skipped())
                        .as("%s", widening)
                        .isZero();
                assertThat(trace.tally().objective()).isEqualTo(model.optimum());
            }
        }
    }

    @Property(seed = "14")
    void everyValueThatAVariableLostHasExactlyOneRemoval(@ForAll long seed) {
        RandomModel model = new RandomModel(seed);
        Trace trace = model.trace(ValueSelection.RLA);
        Inspector inspector = new ReplayInspector(trace, model.problem());
        int node = new Random(seed).nextInt(trace.size());
        for (int variable = 0; variable < trace.graph().declaredCount(); variable++) {
            Domain lost = inspector
                    .branch(0)
                    .propagation()
                    .start()
                    .get(variable)
                    .minus(inspector.branch(node).propagation().end().get(variable));
            List<Removal> removals = inspector.removals(node, variable);
            assertThat(removals.stream()
                            .flatMapToInt(removal -> removal.values().values())
                            .sorted()
                            .toArray())
                    .isEqualTo(lost.values().toArray());
            assertThat(removals)
                    .allSatisfy(removal -> assertThat(inspector
                                    .branch(removal.node())
                                    .propagation()
                                    .steps()
                                    .get(removal.index())
                                    .failed())
                            .isEqualTo(removal.step().failed()));
        }
    }

    @Property(seed = "15")
    void theMinimiserIsMinimalEvenWhereMoreCanDoHarm(@ForAll long seed) {
        Predicate<IntList> holds =
                set -> set.size() == 12 || new Random(seed + 7919L * set.hashCode()).nextInt(64) % 3 == 0;
        IntList found = new SubsetMinimiser(holds)
                .minimal(IntList.from(IntStream.range(0, 12)))
                .orElseThrow();
        assertThat(holds.test(found)).isTrue();
        assertThat(found).noneMatch(member -> holds.test(found.without(IntList.of(member))));
    }
}
