package dev.lookahead.app;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.lookahead.api.ValueRule;
import dev.lookahead.app.wiring.ChocoBackend;
import dev.lookahead.models.Models;
import dev.lookahead.rule.RuleSource;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.Optimizer;
import dev.lookahead.settings.Preset;
import dev.lookahead.settings.RestartPolicy;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.StartingValue;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.Domain;
import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.Restart;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.analysis.BoundHistory;
import dev.lookahead.trace.analysis.ConstraintHeat;
import dev.lookahead.trace.analysis.Divergence;
import dev.lookahead.trace.analysis.NodeQuery;
import dev.lookahead.trace.analysis.RestartHistory;
import dev.lookahead.trace.analysis.SubtreeStatistics;
import dev.lookahead.trace.file.TraceFiles;
import dev.lookahead.trace.inspection.Progress;
import dev.lookahead.trace.inspection.Propagation;
import dev.lookahead.trace.inspection.PropagationStep;
import dev.lookahead.visualizer.commentary.SnapshotNarration;
import dev.lookahead.visualizer.export.Csv;
import dev.lookahead.visualizer.export.Dot;
import dev.lookahead.visualizer.export.ExportedView;
import dev.lookahead.visualizer.narration.RestartNarration;
import dev.lookahead.visualizer.position.Moves;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Recomputer;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.TextMetrics;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.tree.Folding;
import dev.lookahead.visualizer.tree.TreeDiagram;
import dev.lookahead.visualizer.tree.TreeLayout;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every sentence, scene, analysis and export, at every node of small searches under all sorts of tactics. */
class TacticsViewsTest {
    private static final List<String> MODELS = List.of(
            "sample:exams",
            "sample:qap",
            "sample:knapsack",
            "sample:coloring,nodes=7",
            "sample:twelve-cities,cities=6",
            "sample:job-shop");

    private final ChocoBackend backend = new ChocoBackend();
    private final Set<Object> seen = new HashSet<>();

    private static RunSettings settings(int round, Random random, boolean optimising) {
        List<ValueSelection> values = Stream.of(ValueSelection.values())
                .filter(value -> value != ValueSelection.GREEDY && value != ValueSelection.LEARNED)
                .toList();
        return RunSettings.DEFAULT
                .withValue(values.get(random.nextInt(values.size())))
                .withVariable(VariableOrder.values()[round % VariableOrder.values().length])
                .withLastConflict(random.nextBoolean())
                .withRestarts(RestartPolicy.values()[random.nextInt(4)])
                .withCutoff(1 + random.nextInt(2))
                .withPhaseSaving(random.nextBoolean())
                .withFallback(random.nextBoolean())
                .withOptimizer(Optimizer.values()[optimising ? random.nextInt(3) : 0])
                .withSac(random.nextInt(3) == 0)
                .withLimits(Limits.ofNodes(30));
    }

    @Test
    void everyViewCopesWithEveryNode() {
        Random random = new Random(1);
        for (int round = 0; round < 30; round++) {
            String model = MODELS.get(round % MODELS.size());
            TracedSearch search =
                    new TracedSearch(Models.open(model), settings(round, random, round % MODELS.size() > 0));
            Trace trace = search.record();
            search.run();
            try {
                visit(trace);
                analyse(trace);
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError(model + ", " + trace.header().settings(), e);
            }
        }
        assertThat(seen)
                .contains(
                        NodeOutcome.PROBED,
                        NodeOutcome.RESTARTS,
                        Choice.Reason.PHASE_SAVING,
                        Choice.Reason.OPTIMIZER,
                        Restart.Cause.CUTOFF,
                        Restart.Cause.SOLUTION,
                        Restart.Cause.DISCREPANCIES,
                        PropagationStep.Cause.NOGOODS,
                        "scores");
    }

    @Test
    void everyViewCopesWithBothFallbacksAndAWarmStart() {
        RunSettings strong =
                Preset.STRONG.applyTo(RunSettings.DEFAULT).withCutoff(1).withLimits(Limits.ofNodes(25));
        for (TracedSearch search : List.of(
                new TracedSearch(
                        Models.open("sample:twelve-cities,cities=6"), strong.withBetterThan(OptionalInt.of(200))),
                new TracedSearch(Models.open("sample:coloring,nodes=80"), strong.withValue(ValueSelection.BIVS)),
                new TracedSearch(
                        Models.open("sample:four-cities"),
                        strong.withWarmStart(List.of(
                                new StartingValue("S0", 1),
                                new StartingValue("S1", 2),
                                new StartingValue("S2", 3),
                                new StartingValue("S3", 0)))))) {
            Trace trace = search.record();
            search.run();
            visit(trace);
            analyse(trace);
        }
        assertThat(seen).contains(Choice.Reason.FALLBACK, Choice.Reason.NO_SOLUTION, Choice.Reason.WARM_START);
    }

    /** Looks ahead in one of several manners, in any order and with any constraints, and picks any value. */
    private static int erratic(dev.lookahead.api.Choice choice) {
        Random random = choice.random();
        int[] values = choice.values();
        int manner = random.nextInt(choice.hasObjective() ? 4 : 1);
        var view = random.nextBoolean()
                ? choice.restricted()
                : choice.restrictedTo(choice.variable().constraints());
        for (int turn = random.nextInt(6); turn > 0; turn--) {
            int value = values[random.nextInt(values.length)];
            if (manner == 0 || (manner > 1 && random.nextBoolean())) {
                view.tryValue(value);
            } else {
                long low = choice.objective().min()
                        + random.nextInt(choice.objective().size());
                (manner == 3 && random.nextBoolean() ? choice : view).tryWindow(low - random.nextInt(30), low);
            }
            if (manner == 3) {
                choice.score(value, random.nextGaussian());
                choice.remark(values[0], "<b>&");
            }
        }
        choice.reportBound(choice.provedBound());
        return values[random.nextInt(values.length)];
    }

    @Test
    void everyViewCopesWithAnErraticRule() {
        Random random = new Random(2);
        ValueRule rule = TacticsViewsTest::erratic;
        for (int round = 0; round < MODELS.size(); round++) {
            TracedSearch search = new TracedSearch(
                    Models.open(MODELS.get(round)),
                    settings(round, random, round > 0)
                            .withPhaseSaving(false)
                            .withValue(ValueSelection.of(RuleSource.of(rule))));
            Trace trace = search.record();
            search.run();
            visit(trace);
            analyse(trace);
        }
        assertThat(seen).contains(Choice.Reason.HEURISTIC, "scores");
    }

    @Test
    void aLongChainOfProbesFoldsAroundThePosition() {
        TracedSearch search = new TracedSearch(
                Models.open("sample:coloring,nodes=30"),
                RunSettings.DEFAULT.withSac(true).withLimits(Limits.ofNodes(35)));
        Trace trace = search.record();
        search.run();
        Scene scene = new Scene(600, 900, TextMetrics.ESTIMATE);
        new TreeDiagram(trace, new TreeLayout(trace, Folding.DEFAULT, 10), 10, null)
                .draw(scene, new Camera(1, 1, 300, 40));

        // One probe for each vertex, and none removes anything.
        assertThat(scene.hotspots().stream()
                        .map(spot -> spot.target().index())
                        .distinct()
                        .filter(node -> node < 30))
                .containsExactlyInAnyOrder(0, 8, 9, 10, 11, 12);
        assertThat(scene.shapes().stream()
                        .filter(Shape.Label.class::isInstance)
                        .map(label -> ((Shape.Label) label).text()))
                .contains("8 levels");
    }

    /** A nogood fails only where one fixpoint makes two of its branches hold, which clauses often do. */
    @Test
    void aFailureInANogoodNamesBranchesThatAllHoldThere(@TempDir Path folder) throws IOException {
        Random random = new Random(1);
        String clauses = Stream.generate(() -> random.ints(0, 150)
                        .distinct()
                        .limit(3)
                        .mapToObj(v -> random.nextBoolean() ? "x[" + v + "]" : "not(x[" + v + "])")
                        .collect(joining(" ", "<clause>", "</clause>")))
                .limit(760)
                .collect(joining());
        Path file = Files.writeString(
                folder.resolve("clauses.xml"),
                "<instance format='XCSP3' type='CSP'><variables><array id='x' size='[150]'>0 1</array></variables><constraints>"
                        + clauses + "</constraints></instance>");
        Path saved = folder.resolve("clauses.jsonl");
        Invocation.json("solve", file, "--restarts", "luby", "--node-limit", 3000, "--trace", saved);
        Trace trace = TraceFiles.read(saved);
        int node = IntStream.range(0, trace.size())
                .filter(new NodeQuery(trace, "nogood")::matches)
                .findFirst()
                .orElseThrow();
        Snapshot snapshot =
                Recomputer.snapshots(trace, backend.inspector(trace)).apply(Position.at(node));
        Propagation branch = snapshot.propagation().orElseThrow();
        List<Domain> beforeFailing = branch.after(branch.steps().size() - 1);
        JsonObject nogood = Invocation.json("explain", saved, "--node", node).getAsJsonObject("nogood");
        List<String> fixed = IntStream.range(0, trace.graph().declaredCount())
                .filter(v -> beforeFailing.get(v).size() == 1)
                .mapToObj(v -> trace.graph().variable(v).name() + " = "
                        + beforeFailing.get(v).min())
                .toList();
        assertThat(nogood.getAsJsonArray("literals"))
                .map(JsonElement::getAsString)
                .isNotEmpty()
                .isSubsetOf(fixed);
        assertThat(Moves.toNogood(snapshot).node())
                .isEqualTo(nogood.get("learntAt").getAsInt())
                .isLessThan(trace.restarts().floorKey(node));
        assertThat(ExportedView.sheet(List.of(ExportedView.values()), snapshot, Theme.LIGHT)
                        .document())
                .contains("The nogood: th");
    }

    private void visit(Trace trace) {
        Function<Position, Snapshot> snapshots = Recomputer.snapshots(trace, backend.inspector(trace));
        RestartHistory restartHistory = new RestartHistory(trace);
        for (int node = 0; node < trace.size(); node++) {
            Snapshot snapshot = snapshots.apply(Position.at(node));
            assertThat(snapshot.recomputation().orElseThrow().differs())
                    .as("node %d differs", node)
                    .isFalse();
            ExportedView.sheet(List.of(ExportedView.values()), snapshot, Theme.LIGHT);
            Snapshot inside = snapshots.apply(Moves.into(snapshot));
            ExportedView.sheet(List.of(ExportedView.LOOK_AHEAD, ExportedView.ALGORITHM), inside, Theme.LIGHT);
            List<Snapshot> others = new ArrayList<>(List.of(snapshot, inside, snapshots.apply(Moves.into(inside))));
            List<PropagationStep> steps =
                    snapshot.recomputation().orElseThrow().branch().steps();
            for (int step = 0; step < Math.min(3, steps.size()); step++) {
                others.add(snapshots.apply(Position.at(node).atStep(Position.Fixpoint.OWN, step)));
            }
            for (Snapshot each : others) {
                assertThat(new SnapshotNarration(each).sentence())
                        .matches("\\S.*\\.")
                        .doesNotContain("null", "  ", ": :");
                assertThat(new SnapshotNarration(each).remark()).doesNotContain("null", "  ");
            }
            for (int step = 0; step < steps.size(); step++) {
                PropagationStep made = steps.get(step);
                if (made.cause() == PropagationStep.Cause.NOGOODS
                        && !made.changes().isEmpty()
                        && !restartHistory.limitsDiscrepancies()) {
                    seen.add(made.cause());
                    assertThat(snapshots
                                    .apply(Position.at(node).atStep(Position.Fixpoint.OWN, step))
                                    .nogood())
                            .as("the nogood of node %d, step %d", node, step)
                            .isPresent();
                }
            }
            seen.add(snapshot.node().outcome());
            snapshot.choice()
                    .ifPresent(choice ->
                            seen.addAll(List.of(choice.reason(), choice.scores().isEmpty() ? "" : "scores")));
            restartHistory.cutOff(trace.tree(), node).ifPresent(seen::add);
            if (restartHistory.limitsDiscrepancies()) {
                assertThat((long) restartHistory.discrepancies(node))
                        .isLessThanOrEqualTo(
                                restartHistory.treeOf(node).map(Restart::limit).orElse(0L));
            }
            RestartHistory.learntAt(snapshot.node())
                    .ifPresent(learntAt -> assertThat(new RestartNarration(trace).literals(learntAt))
                            .isNotEmpty());
        }
    }

    private void analyse(Trace trace) {
        StringWriter table = new StringWriter();
        Csv.nodes(trace, new PrintWriter(table));
        assertThat(table.toString().lines()).hasSize(trace.size() + 1);
        Csv.lookAheads(trace, new PrintWriter(Writer.nullWriter()));
        Dot.tree(trace, new PrintWriter(Writer.nullWriter()));
        assertThat(Divergence.of(trace, trace).shared()).isEqualTo(trace.size());
        assertThat(SubtreeStatistics.of(trace, 0).lookAheads())
                .isEqualTo(trace.tally().lookAheads());
        assertThat(ConstraintHeat.of(trace, ConstraintHeat.Kind.FAILURES).total())
                .isLessThanOrEqualTo((int) trace.tally().failures());
        assertThat(backend.audit(trace, new Progress()).findingCounts().skipped())
                .isZero();
        if (trace.header().direction() != Direction.SATISFY) {
            int optimum = new TracedSearch(Models.build(trace.header().source()), RunSettings.DEFAULT)
                    .run()
                    .objective()
                    .orElseThrow();
            int found = trace.tally().objective().orElse(optimum + 1);
            // Once the optimum is found, the bound is on what would beat it.
            assertThat(BoundHistory.of(trace).bound())
                    .noneMatch(point ->
                            found != optimum && trace.header().direction().isBetter(optimum, point.value()));
        }
    }
}
