package dev.lookahead.visualizer.scene.lookahead;

import dev.lookahead.trace.Choice;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.Outcome;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.ValueSelection;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Ink;
import dev.lookahead.visualizer.scene.Moment;
import dev.lookahead.visualizer.scene.Paint;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.Target;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.scene.Type;
import dev.lookahead.visualizer.scene.learned.QValuesDiagram;
import dev.lookahead.visualizer.words.AuditNarration;
import dev.lookahead.visualizer.words.LearnedNarration;
import dev.lookahead.visualizer.words.Narration;
import dev.lookahead.visualizer.words.Plain;
import java.util.Optional;

/** Picks the picture for a node's look-aheads, and holds what the two kinds share. */
public abstract sealed class LookAheadDiagram implements Diagram permits BarsDiagram, WindowsDiagram {
    static final double HEADING = 30;

    final Moment moment;
    final SearchNode.Decided node;
    final Narration narration;

    LookAheadDiagram(Moment moment) {
        this.moment = moment;
        node = (SearchNode.Decided) moment.node();
        narration = new Narration(moment.trace());
    }

    public static Diagram of(Moment moment) {
        return TacticsCards.of(moment).orElseGet(() -> ofHeuristic(moment));
    }

    private static Diagram ofHeuristic(Moment moment) {
        Optional<Choice> scored =
                moment.choice().filter(choice -> !choice.scores().isEmpty());
        if (scored.isPresent()) {
            return moment.isConcealed()
                    ? Diagram.notice("The scores would give the value away.")
                    : new LearnedNarration(moment.trace()).applies()
                            ? new QValuesDiagram(moment, scored.get())
                            : ScoresDiagram.ofValues(moment, scored.get());
        }
        if (!moment.lookAheads().isEmpty()) {
            return moment.lookAheads().get(0) instanceof LookAhead.OfWindow
                    ? new WindowsDiagram(moment)
                    : new BarsDiagram(moment);
        }
        if (moment.node() instanceof SearchNode.Foreign foreign) {
            return Diagram.notice(
                    foreign.info().isEmpty()
                            ? "Another solver sends no look-aheads."
                            : Plain.shortened(foreign.info(), 600));
        }
        if (moment.choice().isEmpty()) {
            return Diagram.notice(
                    "No value is chosen at a " + (moment.node().outcome() == Outcome.SOLUTION ? "solution" : "failure")
                            + ", so there is no look-ahead.");
        }
        ValueSelection heuristic = moment.trace().header().settings().value();
        return Diagram.notice(
                heuristic.looksAhead()
                        ? "This value was chosen without a look-ahead."
                        : heuristic.title() + " makes no look-ahead. Choose BIVS or RLA in the toolbar to see some.");
    }

    /** Look-aheads after the position have not happened yet, so that a class can guess at them. */
    final boolean isRevealed(int index) {
        return (!moment.position().isInLookAhead() && !moment.isConcealed())
                || index <= moment.position().lookAhead();
    }

    final boolean isDecided() {
        return isRevealed(moment.lookAheads().size() - 1);
    }

    final void drawHeading(Scene scene, String title) {
        Box box = scene.text(
                scene.fitted(title, scene.frame().width() - 2 * Theme.MARGIN, Type.PLAIN.bold(true)),
                Theme.MARGIN,
                HEADING / 2,
                Scene.Anchor.START,
                Type.PLAIN.bold(true));
        double left = box.right() + 2 * Theme.MARGIN;
        String activeSet = scene.fitted(
                narration.ofActiveSet(moment.activeSet()), scene.frame().right() - Theme.MARGIN - left, Type.QUIET);
        scene.text(activeSet, scene.frame().right() - Theme.MARGIN, HEADING / 2, Scene.Anchor.END, Type.QUIET);
    }

    /** Makes a look-ahead's part of the picture answer to the pointer, and marks it if the position is there. */
    final void addSlot(Scene scene, Box box, int index) {
        if (index == moment.position().lookAhead()) {
            scene.figure(Shape.Form.ROUNDED, box, Paint.outlined(Ink.AMBER_TINT, Ink.AMBER, 1));
        }
        scene.hotspot(
                box,
                new Target(Target.Kind.LOOK_AHEAD, index),
                () -> narration.ofLookAhead(node.choice(), index)
                        + findingAt(index)
                                .map(finding -> "\n" + new AuditNarration(moment.trace()).ofFinding(finding))
                                .orElse(""));
    }

    /** The missed failure or weaker bound in a look-ahead, if the audit found one. */
    final Optional<Finding> findingAt(int index) {
        return moment.findings().stream()
                .filter(finding -> finding.lookAhead() == index && finding.kind() != Finding.Kind.DIFFERENT_CHOICE)
                .findFirst();
    }
}
