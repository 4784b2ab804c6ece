package dev.lookahead.visualizer.tree;

import dev.lookahead.settings.RestartPolicy;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.analysis.RestartHistory;
import dev.lookahead.trace.inspection.FindingCounts;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Legend;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How each kind of node and branch looks in the tree, and the legend of those that a run has. */
public final class NodeMarks {
    static final ShapeStyle UNTRIED = ShapeStyle.outlined(ColourRole.PAPER, ColourRole.EDGE, 1.2);
    static final ShapeStyle CHANGED = ShapeStyle.outlined(ColourRole.VIOLET, ColourRole.PAPER, 1);
    static final ShapeStyle MISSED = ShapeStyle.outlined(ColourRole.PAPER, ColourRole.VIOLET, 1.5);
    static final ShapeStyle CUT_OFF = ShapeStyle.outlined(ColourRole.FAINT, ColourRole.QUIET_TEXT, 1.2);
    static final ShapeStyle NOGOOD = ShapeStyle.outlined(ColourRole.PAPER, ColourRole.RED, 2.5);
    static final ShapeStyle SINGLETON_TESTS = ShapeStyle.solid(ColourRole.TEAL);
    static final ShapeStyle SAVED = ShapeStyle.outlined(ColourRole.GREEN_TINT, ColourRole.BLUE, 2.5);
    static final ShapeStyle FELL_BACK = ShapeStyle.outlined(ColourRole.AMBER, ColourRole.BLUE, 1.5);
    static final ShapeStyle DISCREPANCY = ShapeStyle.line(ColourRole.PINK, 2.5).withDashes();

    private NodeMarks() {}

    /** The legend of a tree that has no audit's marks. */
    public static Legend legendOf(Trace trace) {
        return legendOf(trace, trace.size() > 0 && new TreeLayout(trace, Folding.DEFAULT, 0).hasTriangles(), null);
    }

    static Legend legendOf(Trace trace, boolean triangles, @Nullable FindingCounts findings) {
        RunSettings settings = trace.header().settings();
        boolean restarts = trace.restarts().size() > 1;
        boolean lds = settings.restarts() == RestartPolicy.LDS;
        int changed = findings == null ? 0 : findings.changed().cardinality();
        int missed = findings == null ? 0 : findings.missed().cardinality();
        Stream<Optional<Legend.Entry>> entries = Stream.of(
                entry(true, Shape.Form.CIRCLE, ShapeStyle.solid(ColourRole.BLUE), "choice"),
                entry(trace.tally().failures() > 0, Shape.Form.SQUARE, ShapeStyle.solid(ColourRole.RED), "failure"),
                entry(
                        trace.tree().solutionCount() > 0,
                        Shape.Form.DIAMOND,
                        ShapeStyle.solid(ColourRole.GREEN),
                        "solution"),
                entry(triangles, Shape.Form.TRIANGLE, ShapeStyle.solid(ColourRole.RED), "folded"),
                entry(!TreeLayout.isFinished(trace), Shape.Form.CIRCLE, UNTRIED, "not tried"),
                entry(
                        trace.skipped() > 0,
                        Shape.Form.SQUARE,
                        ShapeStyle.solid(ColourRole.EDGE),
                        Phrases.number(trace.skipped()) + " skipped"),
                entry(missed > changed, Shape.Form.CIRCLE, MISSED, "RF miss"),
                entry(changed > 0, Shape.Form.CIRCLE, CHANGED, "changed choice"),
                entry(restarts || lds, Shape.Form.TRIANGLE, CUT_OFF, "cut off"),
                entry(restarts && (!lds || settings.all()), Shape.Form.SQUARE, NOGOOD, "nogood"),
                entry(lds, Shape.Form.PILL, ShapeStyle.solid(ColourRole.PINK), "discrepancy"),
                entry(
                        settings.phaseSaving() || !settings.warmStart().isEmpty(),
                        Shape.Form.CIRCLE,
                        SAVED,
                        "saved phase"),
                entry(trace.hasFallback(), Shape.Form.CIRCLE, FELL_BACK, "fallback"),
                entry(settings.sac(), Shape.Form.CIRCLE, SINGLETON_TESTS, "probes"));
        return new Legend(entries.flatMap(Optional::stream).toList());
    }

    private static Optional<Legend.Entry> entry(boolean wanted, Shape.Form form, ShapeStyle paint, String meaning) {
        return wanted ? Optional.of(new Legend.Entry(form, paint, meaning)) : Optional.empty();
    }

    static Shape.Form formOf(NodeOutcome outcome) {
        return switch (outcome) {
            case SOLUTION -> Shape.Form.DIAMOND;
            case FAILED, REFUTED, SKIPPED -> Shape.Form.SQUARE;
            case CHOICE, RESTARTS, PROBED -> Shape.Form.CIRCLE;
        };
    }

    /** A node is unpacked only in a run whose tactics can change its look. */
    static ShapeStyle paintOf(Trace trace, int node, NodeOutcome outcome) {
        return switch (outcome) {
            case SOLUTION -> ShapeStyle.solid(ColourRole.GREEN);
            case SKIPPED, RESTARTS -> ShapeStyle.solid(ColourRole.EDGE);
            case PROBED -> SINGLETON_TESTS;
            case FAILED, REFUTED ->
                !trace.restarts().isEmpty()
                                && RestartHistory.learntAt(trace.node(node)).isPresent()
                        ? NOGOOD
                        : ShapeStyle.solid(ColourRole.RED);
            case CHOICE -> paintOfChoice(trace, node);
        };
    }

    private static ShapeStyle paintOfChoice(Trace trace, int node) {
        RunSettings settings = trace.header().settings();
        Choice.Reason reason = settings.phaseSaving()
                        || settings.fallsBack()
                        || !settings.warmStart().isEmpty()
                ? trace.choice(node).map(Choice::reason).orElse(Choice.Reason.HEURISTIC)
                : Choice.Reason.HEURISTIC;
        return switch (reason) {
            case PHASE_SAVING, WARM_START -> SAVED;
            case FALLBACK, NO_SOLUTION -> FELL_BACK;
            default -> ShapeStyle.solid(ColourRole.BLUE);
        };
    }
}
