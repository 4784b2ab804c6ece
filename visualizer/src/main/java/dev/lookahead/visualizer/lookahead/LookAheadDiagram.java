package dev.lookahead.visualizer.lookahead;

import dev.lookahead.settings.ValueSelection;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Direction;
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
import dev.lookahead.visualizer.scene.Theme;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Picks the picture for a node's look-aheads, and holds what the two kinds share. */
public abstract sealed class LookAheadDiagram implements Diagram permits BarsDiagram, WindowsDiagram {
    final Snapshot snapshot;
    final SearchNode.Decided node;
    final Narration narration;

    /** The unrestricted heuristic's look-aheads, where RF missed something; otherwise none. */
    final List<LookAhead> unrestricted;

    final List<LookAheadPair> pairs;

    LookAheadDiagram(Snapshot snapshot) {
        this.snapshot = snapshot;
        node = (SearchNode.Decided) snapshot.node();
        narration = new Narration(snapshot.trace());
        unrestricted =
                snapshot.unrestricted().map(full -> full.choice().lookAheads()).orElse(List.of());
        pairs = LookAheadPair.of(snapshot.lookAheads(), unrestricted);
    }

    public static Diagram of(Snapshot snapshot) {
        return TacticsCards.of(snapshot).orElseGet(() -> ofHeuristic(snapshot));
    }

    private static Diagram ofHeuristic(Snapshot snapshot) {
        Optional<Choice> noted = snapshot.choice().filter(choice -> RuleDiagram.isNeededFor(snapshot, choice));
        if (noted.isPresent()) {
            return new RuleDiagram(snapshot, noted.get());
        }
        if (!snapshot.lookAheads().isEmpty()) {
            boolean valuesOnly = Stream.concat(
                            snapshot.choice().stream(),
                            snapshot.unrestricted().map(SearchNode.Decided::choice).stream())
                    .flatMap(choice -> choice.lookAheads().stream())
                    .allMatch(LookAhead.OfValue.class::isInstance);
            return valuesOnly ? new BarsDiagram(snapshot) : new WindowsDiagram(snapshot);
        }
        Optional<Choice> scored =
                snapshot.choice().filter(choice -> !choice.scores().isEmpty());
        if (scored.isPresent()) {
            return snapshot.isConcealed()
                    ? Diagram.notice("The scores would give the value away.")
                    : new LearnedNarration(snapshot.trace()).applies()
                            ? new QValuesDiagram(snapshot, scored.get())
                            : ScoresDiagram.ofValues(snapshot, scored.get());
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
        return new PickDiagram(
                snapshot,
                snapshot.choice().get(),
                heuristic.looksAhead()
                        ? "This value was chosen without a look-ahead."
                        : heuristic.title() + " makes no look-ahead. Choose BIVS or RLA in the toolbar to see some.");
    }

    /** These pictures fit themselves to the pane, and never scroll. */
    @Override
    public final Box extent() {
        return new Box(0, 0, 1, 1);
    }

    /** Look-aheads after the position stay hidden, so that students can predict them. */
    final boolean isRevealed(LookAheadPair pair) {
        return isDecided() || pair.index() <= snapshot.position().lookAhead();
    }

    final boolean isDecided() {
        return snapshot.position().isInLookAhead()
                ? snapshot.position().lookAhead() == snapshot.lookAheads().size() - 1
                : !snapshot.isConcealed();
    }

    final Direction direction() {
        return snapshot.trace().header().direction();
    }

    final String variableName() {
        return snapshot.graph().operand(node.choice().variable());
    }

    /** Such as "RLA+RF". */
    final String ownTitle() {
        return snapshot.trace().header().settings().value().title();
    }

    /** Such as "RLA". */
    final String unrestrictedTitle() {
        return snapshot.trace().header().settings().value().unrestricted().title();
    }

    /** Writes the title, and the active set if there is room. Returns the line that they take, from margin to margin. */
    final Box drawHeading(Lettering text, String... titles) {
        Box line = new Box(Theme.MARGIN, 3, text.scene().frame().width() - 2 * Theme.MARGIN, text.line());
        double left = text.write(line, Scene.Anchor.START, text.plain().bold(true), titles)
                        .right()
                + 2 * Theme.MARGIN;
        int active = snapshot.activeSet().size();
        int all = snapshot.graph().constraints().size();
        String kept = active == all
                ? "all " + Phrases.number(all)
                : "RF keeps " + Phrases.number(active) + " of " + Phrases.number(all);
        text.write(
                new Box(left, line.y(), Math.max(0, line.right() - left), line.height()),
                Scene.Anchor.END,
                text.small(),
                narration.ofActiveSet(snapshot.activeSet()),
                kept + (all == 1 ? " constraint" : " constraints"),
                active == all ? "" : kept,
                "");
        return line;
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
