package dev.lookahead.visualizer.lookahead;

import dev.lookahead.settings.ValueSelection;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.visualizer.audit.AuditNarration;
import dev.lookahead.visualizer.learned.LearnedNarration;
import dev.lookahead.visualizer.learned.QValuesDiagram;
import dev.lookahead.visualizer.narration.Narration;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.ClickTarget;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import java.util.List;
import java.util.Optional;

/** Picks the picture for a node's look-aheads, and holds what the two kinds share. */
public abstract sealed class LookAheadDiagram implements Diagram permits BarsDiagram, WindowsDiagram {
    static final double HEADING = 30;

    final Snapshot snapshot;
    final SearchNode.Decided node;
    final Narration narration;

    /** The unrestricted heuristic's look-aheads, where RF missed something; otherwise none. */
    final List<LookAhead> unrestricted;

    LookAheadDiagram(Snapshot snapshot) {
        this.snapshot = snapshot;
        node = (SearchNode.Decided) snapshot.node();
        narration = new Narration(snapshot.trace());
        unrestricted =
                snapshot.unrestricted().map(full -> full.choice().lookAheads()).orElse(List.of());
    }

    public static Diagram of(Snapshot snapshot) {
        return TacticsCards.of(snapshot).orElseGet(() -> ofHeuristic(snapshot));
    }

    private static Diagram ofHeuristic(Snapshot snapshot) {
        Optional<Choice> scored =
                snapshot.choice().filter(choice -> !choice.scores().isEmpty());
        if (scored.isPresent()) {
            return snapshot.isConcealed()
                    ? Diagram.notice("The scores would give the value away.")
                    : new LearnedNarration(snapshot.trace()).applies()
                            ? new QValuesDiagram(snapshot, scored.get())
                            : ScoresDiagram.ofValues(snapshot, scored.get());
        }
        if (!snapshot.lookAheads().isEmpty()) {
            return snapshot.lookAheads().get(0) instanceof LookAhead.OfWindow
                    ? new WindowsDiagram(snapshot)
                    : new BarsDiagram(snapshot);
        }
        if (snapshot.node() instanceof SearchNode.Foreign foreign) {
            return Diagram.notice(
                    foreign.info().isEmpty()
                            ? "Another solver sends no look-aheads."
                            : Phrases.shortened(foreign.info(), 600));
        }
        if (snapshot.choice().isEmpty()) {
            return Diagram.notice("No value is chosen at a "
                    + (snapshot.node().outcome() == NodeOutcome.SOLUTION ? "solution" : "failure")
                    + ", so there is no look-ahead.");
        }
        ValueSelection heuristic = snapshot.trace().header().settings().value();
        return Diagram.notice(
                heuristic.looksAhead()
                        ? "This value was chosen without a look-ahead."
                        : heuristic.title() + " makes no look-ahead. Choose BIVS or RLA in the toolbar to see some.");
    }

    /** Look-aheads after the position stay hidden, so that students can predict them. */
    final boolean isRevealed(int index) {
        return (!snapshot.position().isInLookAhead() && !snapshot.isConcealed())
                || index <= snapshot.position().lookAhead();
    }

    final boolean isDecided() {
        return isRevealed(snapshot.lookAheads().size() - 1);
    }

    /** Such as "RLA+RF". */
    final String ownTitle() {
        return snapshot.trace().header().settings().value().title();
    }

    /** Such as "RLA". */
    final String unrestrictedTitle() {
        return snapshot.trace().header().settings().value().unrestricted().title();
    }

    final void drawHeading(Scene scene, String title) {
        Box box = scene.text(
                scene.fitted(title, scene.frame().width() - 2 * Theme.MARGIN, TextStyle.PLAIN.bold(true)),
                Theme.MARGIN,
                HEADING / 2,
                Scene.Anchor.START,
                TextStyle.PLAIN.bold(true));
        double left = box.right() + 2 * Theme.MARGIN;
        String activeSet = scene.fitted(
                Phrases.typeset(narration.ofActiveSet(snapshot.activeSet())),
                scene.frame().right() - Theme.MARGIN - left,
                TextStyle.QUIET);
        scene.text(activeSet, scene.frame().right() - Theme.MARGIN, HEADING / 2, Scene.Anchor.END, TextStyle.QUIET);
    }

    /** Makes a look-ahead's area clickable, and highlights it if the position is there. */
    final void addSlot(Scene scene, Box box, int index) {
        if (index == snapshot.position().lookAhead()) {
            scene.figure(Shape.Form.ROUNDED, box, ShapeStyle.outlined(ColourRole.AMBER_TINT, ColourRole.AMBER, 1));
        }
        scene.hotspot(
                box,
                new ClickTarget(ClickTarget.Kind.LOOK_AHEAD, index),
                () -> narration.ofLookAhead(node.choice(), index)
                        + findingAt(index)
                                .map(finding -> "\n" + new AuditNarration(snapshot.trace()).ofFinding(finding))
                                .orElse(""));
    }

    /** The missed failure or weaker bound in a look-ahead, if the audit found one. */
    private Optional<Finding> findingAt(int index) {
        return snapshot.findings().stream()
                .filter(finding -> finding.lookAhead() == index && finding.kind() != Finding.Kind.DIFFERENT_CHOICE)
                .findFirst();
    }
}
