package dev.lookahead.visualizer.scene.tree;

import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Outcome;
import dev.lookahead.trace.RunSettings;
import dev.lookahead.trace.Tactics;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.analysis.Restarting;
import dev.lookahead.visualizer.scene.Ink;
import dev.lookahead.visualizer.scene.Legend;
import dev.lookahead.visualizer.scene.Paint;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.words.Plain;
import java.util.Optional;
import java.util.stream.Stream;

/** How each kind of node and branch looks in the tree, and the legend of those that a run can have. */
public final class NodeMarks {
    static final Paint UNTRIED = Paint.outlined(Ink.PAPER, Ink.EDGE, 1.2);
    static final Paint MISS = Paint.outlined(Ink.VIOLET, Ink.PAPER, 1);
    static final Paint WEAK = Paint.outlined(Ink.PAPER, Ink.VIOLET, 1.5);
    static final Paint CUT_OFF = Paint.outlined(Ink.FAINT, Ink.QUIET_TEXT, 1.2);
    static final Paint NOGOOD = Paint.outlined(Ink.PAPER, Ink.RED, 2.5);
    static final Paint PROBED = Paint.solid(Ink.TEAL);
    static final Paint SAVED = Paint.outlined(Ink.GREEN_TINT, Ink.BLUE, 2.5);
    static final Paint DISCREPANCY = Paint.line(Ink.PINK, 2.5).withDashes();

    private NodeMarks() {}

    public static Legend legendOf(Trace trace) {
        RunSettings settings = trace.header().settings();
        boolean foreign = trace.header().isForeign();
        Tactics tactics = settings.tactics();
        boolean restarts =
                tactics.restarts() != Tactics.Restarts.NONE || tactics.optimizer() != Tactics.Optimizer.DECREASING;
        boolean lds = tactics.restarts() == Tactics.Restarts.LDS;
        Stream<Optional<Legend.Entry>> entries = Stream.of(
                entry(true, Shape.Form.CIRCLE, Paint.solid(Ink.BLUE), "choice"),
                entry(true, Shape.Form.SQUARE, Paint.solid(Ink.RED), "failure"),
                entry(true, Shape.Form.DIAMOND, Paint.solid(Ink.GREEN), "solution"),
                entry(true, Shape.Form.TRIANGLE, Paint.solid(Ink.RED), "folded"),
                entry(true, Shape.Form.CIRCLE, UNTRIED, "not tried"),
                entry(foreign, Shape.Form.SQUARE, Paint.solid(Ink.EDGE), Plain.number(trace.skipped()) + " skipped"),
                entry(!foreign, Shape.Form.CIRCLE, MISS, "RF miss"),
                entry(restarts, Shape.Form.TRIANGLE, CUT_OFF, "cut off"),
                entry(restarts && (!lds || settings.all()), Shape.Form.SQUARE, NOGOOD, "nogood"),
                entry(lds, Shape.Form.PILL, Paint.solid(Ink.PINK), "discrepancy"),
                entry(tactics.phaseSaving(), Shape.Form.CIRCLE, SAVED, "saved phase"),
                entry(tactics.sac(), Shape.Form.CIRCLE, PROBED, "probes"));
        return new Legend(entries.flatMap(Optional::stream).toList());
    }

    private static Optional<Legend.Entry> entry(boolean wanted, Shape.Form form, Paint paint, String meaning) {
        return wanted ? Optional.of(new Legend.Entry(form, paint, meaning)) : Optional.empty();
    }

    static Shape.Form formOf(Outcome outcome) {
        return switch (outcome) {
            case SOLUTION -> Shape.Form.DIAMOND;
            case FAILED, REFUTED, SKIPPED -> Shape.Form.SQUARE;
            case CHOICE, RESTARTS, PROBED -> Shape.Form.CIRCLE;
        };
    }

    /** A node is unpacked only in a run whose tactics can change its look. */
    static Paint paintOf(Trace trace, int node, Outcome outcome) {
        return switch (outcome) {
            case SOLUTION -> Paint.solid(Ink.GREEN);
            case SKIPPED, RESTARTS -> Paint.solid(Ink.EDGE);
            case PROBED -> PROBED;
            case FAILED, REFUTED ->
                !trace.restarts().isEmpty()
                                && Restarting.learntAt(trace.node(node)).isPresent()
                        ? NOGOOD
                        : Paint.solid(Ink.RED);
            case CHOICE ->
                trace.header().settings().tactics().phaseSaving()
                                && trace.choice(node)
                                        .filter(choice -> choice.reason() == Choice.Reason.PHASE_SAVING)
                                        .isPresent()
                        ? SAVED
                        : Paint.solid(Ink.BLUE);
        };
    }
}
