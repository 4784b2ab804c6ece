package dev.lookahead.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.RandomModel;
import dev.lookahead.Searches;
import dev.lookahead.audit.ReplayInspector;
import dev.lookahead.graph.IntList;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.Optimizer;
import dev.lookahead.settings.RestartPolicy;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.Restart;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.ScoredItem;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.VariableRanking;
import dev.lookahead.trace.file.TraceFiles;
import dev.lookahead.trace.inspection.Inspector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;

/** Every combination of settings is drawn at random, with a cutoff so low that small models restart and learn. */
@PropertyDefaults(tries = 80, shrinking = ShrinkingMode.OFF)
class TacticsPropertiesTest {
    private static RunSettings draw(Random random) {
        RunSettings control = RunSettings.DEFAULT
                .withLastConflict(random.nextBoolean())
                .withRestarts(oneOf(random, RestartPolicy.values()))
                .withCutoff(1 + random.nextInt(2))
                .withPhaseSaving(random.nextBoolean())
                .withFallback(random.nextBoolean())
                .withOptimizer(oneOf(random, Optimizer.values()))
                .withSac(random.nextInt(3) == 0);
        // RLA's bounds are the likeliest to make a nogood unsound, so it is drawn most.
        ValueSelection value = random.nextBoolean()
                ? oneOf(random, ValueSelection.RLA, ValueSelection.RLA_RF)
                : oneOf(random, Searches.GENERAL.toArray(ValueSelection[]::new));
        return control.withValue(value)
                .withVariable(oneOf(random, VariableOrder.values()))
                .withSeed(random.nextInt(100))
                .withAll(true);
    }

    @SafeVarargs
    private static <T> T oneOf(Random random, T... all) {
        return all[random.nextInt(all.length)];
    }

    private static List<IntList> solutionsOf(Trace trace) {
        return Searches.nodes(trace).stream()
                .filter(SearchNode.Solved.class::isInstance)
                .map(node -> ((SearchNode.Solved) node).values())
                .toList();
    }

    @Property(seed = "1", tries = 90)
    void everyCombinationFindsWhatBruteForceFinds(@ForAll long seed) {
        RandomModel model = new RandomModel(seed, 2);
        Set<IntList> solutions = new HashSet<>(model.solutions());
        Assume.that(model.direction() != Direction.SATISFY || solutions.size() < 300);
        OptionalInt optimum = model.optimum();
        Random random = new Random(seed);
        for (int i = 0; i < 12; i++) {
            RunSettings settings = draw(random);
            Trace trace = Searches.trace(model.problem(), settings);
            RunResult result = trace.result().orElseThrow();
            List<IntList> found = solutionsOf(trace);

            assertThat(result.complete()).as("%s", settings).isTrue();
            assertThat(result.objective()).as("%s", settings).isEqualTo(optimum);
            assertThat(solutions.containsAll(found)).as("%s", settings).isTrue();
            if (model.direction() == Direction.SATISFY) {
                assertThat(new HashSet<>(found).size())
                        .as("%s", settings)
                        .isEqualTo(found.size())
                        .isEqualTo(solutions.size());
            }
            Statistics.label("a nogood failed")
                    .collect(Searches.nodes(trace).stream()
                            .anyMatch(node ->
                                    node instanceof SearchNode.Failed failed && failed.nogood() != Restart.NOTHING));
            Statistics.label("RLA raised a bound in a search that learnt")
                    .collect(trace.restarts().values().stream().anyMatch(restart -> restart.closed() != Restart.NOTHING)
                            && Searches.nodes(trace).stream().anyMatch(TacticsPropertiesTest::raisesBound));
        }
        Statistics.label("a nogood failed").coverage(cases -> cases.check(true).count(count -> count >= 20));
        Statistics.label("RLA raised a bound in a search that learnt")
                .coverage(cases -> cases.check(true).count(count -> count >= 20));
    }

    private static boolean raisesBound(SearchNode node) {
        return node instanceof SearchNode.Decided decided
                && decided.choice().boundAfter() != decided.low()
                && decided.choice().boundAfter() != decided.high();
    }

    @Property(seed = "2")
    void theTraceCountsWhatAnUnrecordedSearchCountsAndSurvivesAFile(@ForAll long seed) throws IOException {
        RandomModel model = new RandomModel(seed, 2);
        Random random = new Random(seed);
        RunSettings settings = draw(random).withLimits(Limits.ofNodes(random.nextInt(3) * random.nextInt(30)));
        Trace trace = Searches.trace(model.problem(), settings);
        RunResult unrecorded = new TracedSearch(model.problem(), settings).run();
        RunResult tally = trace.tally();
        Path file = Files.createTempFile("tactics", ".jsonl");
        TraceFiles.save(trace, file);
        Trace read = TraceFiles.read(file);
        Files.delete(file);

        assertThat(List.of(tally.nodes(), tally.failures(), tally.lookAheads(), tally.assignment()))
                .as("%s", settings)
                .containsExactly(
                        unrecorded.nodes(), unrecorded.failures(), unrecorded.lookAheads(), unrecorded.assignment());
        assertThat(Searches.nodes(read)).isEqualTo(Searches.nodes(trace));
        assertThat(read.restarts()).isEqualTo(trace.restarts());
        assertThat(read.header().settings()).isEqualTo(settings);
    }

    @Property(seed = "3")
    void aSecondModelRelearnsTheNogoodsOfAnyTree(@ForAll long seed) {
        RandomModel model = new RandomModel(seed, 2);
        Random random = new Random(seed);
        for (int i = 0; i < 4; i++) {
            RunSettings settings = draw(random).withLimits(Limits.ofNodes(300));
            Trace trace = Searches.trace(model.problem(), settings);
            Inspector inspector = new ReplayInspector(trace, model.problem());
            random.ints(25, 0, trace.size()).forEach(node -> {
                assertThat(inspector.branch(node).outcome())
                        .as("%s, node %d", settings, node)
                        .isTrue();
                trace.choice(node)
                        .ifPresent(choice -> choice.lookAheads()
                                .forEach(recorded -> assertThat(inspector
                                                .repeat(
                                                        node,
                                                        recorded,
                                                        choice.activeSet() < 0 ? null : trace.activeConstraints(choice))
                                                .orElseThrow()
                                                .outcome())
                                        .as("%s, node %d", settings, node)
                                        .isEqualTo(recorded)));
            });
        }
    }

    @Property(seed = "4")
    void aBoundLeavesJustTheBetterSolutions(@ForAll long seed, @ForAll @IntRange(min = -2, max = 2) int offset) {
        RandomModel model = new RandomModel(seed);
        OptionalInt optimum = model.optimum();
        int bound = optimum.orElse(0) + offset;
        if (model.direction() != Direction.SATISFY) {
            RunSettings settings = draw(new Random(seed));
            Trace trace = Searches.trace(model.problem(), settings.withBetterThan(OptionalInt.of(bound)));
            boolean beaten = optimum.isPresent() && model.direction().isBetter(optimum.getAsInt(), bound);

            assertThat(trace.result().orElseThrow().complete()).isTrue();
            assertThat(trace.result().orElseThrow().objective()).isEqualTo(beaten ? optimum : OptionalInt.empty());
            assertThat(new ReplayInspector(trace, model.problem())
                            .branch(trace.size() - 1)
                            .outcome())
                    .isTrue();
        }
    }

    @Property(seed = "5")
    void theVariableIsTheBestCandidateUnlessLastConflictOverrules(@ForAll long seed) {
        RunSettings settings = draw(new Random(seed));
        Trace trace = Searches.trace(new RandomModel(seed, 2).problem(), settings.withLimits(Limits.ofNodes(200)));
        Comparator<ScoredItem> rising = Comparator.comparingDouble(ScoredItem::score);
        IntStream.range(0, trace.size())
                .mapToObj(trace::choice)
                .flatMap(Optional::stream)
                .forEach(choice -> {
                    VariableRanking ranking = choice.ranking();
                    assertThat(ranking.candidates())
                            .isSortedAccordingTo(settings.variable().prefersLowScores() ? rising : rising.reversed());
                    assertThat(ranking.lastConflict() && !settings.hasLastConflict())
                            .isFalse();
                    if (settings.variable() == VariableOrder.DOM
                            && !ranking.lastConflict()
                            && !ranking.candidates().isEmpty()) {
                        assertThat(ranking.candidates().get(0))
                                .isEqualTo(new ScoredItem(
                                        choice.variable(), choice.domain().size()));
                    }
                });
    }
}
