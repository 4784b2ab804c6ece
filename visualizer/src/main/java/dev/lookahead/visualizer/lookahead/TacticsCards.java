package dev.lookahead.visualizer.lookahead;

import dev.lookahead.graph.IntList;
import dev.lookahead.io.Keywords;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.Domain;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.Restart;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Split;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.analysis.RestartHistory;
import dev.lookahead.trace.explanation.DecisionText;
import dev.lookahead.visualizer.narration.FallbackNarration;
import dev.lookahead.visualizer.narration.Narration;
import dev.lookahead.visualizer.narration.RestartNarration;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.ClickTarget;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.ShapeStyle;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The pictures of what a tactic does at a node: singleton tests, a saved phase, a fallback, a target, a nogood, restarts. */
final class TacticsCards {
    private static final int MOST_CARDS = 1000;
    private static final int MOST_VALUES = 60;
    private static final ShapeStyle PLAIN = ShapeStyle.outlined(ColourRole.PAPER, ColourRole.EDGE, 1);
    private static final ShapeStyle GOOD = ShapeStyle.outlined(ColourRole.GREEN_TINT, ColourRole.GREEN, 1.5);
    private static final ShapeStyle BAD =
            ShapeStyle.outlined(ColourRole.RED_TINT, ColourRole.RED, 1.2).withDashes();
    private static final ShapeStyle KEPT = ShapeStyle.outlined(ColourRole.BLUE_TINT, ColourRole.BLUE, 1.2);

    private final Snapshot snapshot;
    private final Trace trace;
    private final Narration narration;
    private final RestartNarration restarts;

    private TacticsCards(Snapshot snapshot) {
        this.snapshot = snapshot;
        trace = snapshot.trace();
        narration = new Narration(trace);
        restarts = new RestartNarration(trace);
    }

    /** Empty where no tactic is at work. */
    static Optional<Diagram> of(Snapshot snapshot) {
        TacticsCards cards = new TacticsCards(snapshot);
        OptionalInt learntAt = snapshot.position().isInLookAhead() ? OptionalInt.empty() : snapshot.nogood();
        if (learntAt.isPresent()) {
            return Optional.of(cards.nogood(learntAt.getAsInt()));
        }
        if (snapshot.node() instanceof SearchNode.RestartRoot) {
            return Optional.of(cards.trees());
        }
        return snapshot.choice()
                .filter(choice -> !snapshot.isConcealed() || !choice.picksValue())
                .flatMap(choice -> switch (choice.reason()) {
                    case SAC -> Optional.of(cards.singletonTests(choice));
                    case PHASE_SAVING -> Optional.of(cards.phase(choice));
                    case WARM_START -> Optional.of(cards.warmStart(choice));
                    case FALLBACK -> Optional.of(new FallbackDiagram(cards.fallback(choice)));
                    case NO_SOLUTION -> Optional.of(cards.withoutSolution(choice));
                    case OPTIMIZER -> Optional.of(cards.target(choice));
                    default -> Optional.empty();
                });
    }

    private Diagram singletonTests(Choice choice) {
        Position at = snapshot.position();
        int revealed = at.isInLookAhead() || snapshot.isConcealed() ? at.lookAhead() : Integer.MAX_VALUE;
        boolean optimising = trace.header().direction() != Direction.SATISFY;
        List<CardsDiagram.Card> cards = IntStream.range(0, choice.lookAheads().size())
                .mapToObj(i -> {
                    var test = (LookAhead.OfValue) choice.lookAheads().get(i);
                    String outcome = test.failed()
                            ? "fails"
                            : optimising ? "bound " + test.bound().getAsInt() : "holds";
                    return new CardsDiagram.Card(
                            trace.graph().label(choice.variable(), test.value()),
                            i > revealed ? "?" : outcome,
                            i > revealed ? PLAIN : test.failed() ? BAD : KEPT,
                            i == at.lookAhead(),
                            new ClickTarget(ClickTarget.Kind.LOOK_AHEAD, i),
                            () -> narration.ofLookAhead(choice, i));
                })
                .toList();
        return new CardsDiagram(
                "Singleton arc consistency: a look-ahead for each value of " + name(choice),
                "Each runs the full fixpoint. A value that fails is ruled out for the whole search.",
                cards);
    }

    private Diagram phase(Choice choice) {
        int solution = narration.lastSolution(snapshot.position().node());
        return new CardsDiagram(
                "Phase saving: " + name(choice) + " keeps its value from the solution at node " + solution,
                "That value is still possible, so the value heuristic is not asked. Click to see the solution.",
                values(
                        choice,
                        "saved",
                        new ClickTarget(ClickTarget.Kind.NODE, solution),
                        "Click to go to the solution at node " + solution));
    }

    private Diagram warmStart(Choice choice) {
        return new CardsDiagram(
                "Warm start: " + name(choice) + " takes the value that it was given",
                "There is no solution yet, and that value is still possible, so the value heuristic is not asked.",
                values(choice, "given", new ClickTarget(ClickTarget.Kind.VARIABLE, choice.variable()), name(choice)));
    }

    private FallbackNarration fallback(Choice choice) {
        return new FallbackNarration(new DecisionText(trace), choice);
    }

    private Diagram withoutSolution(Choice choice) {
        return new CardsDiagram(
                "Fallback: " + fallback(choice).pick(),
                "With no solution yet, this tree makes no look-ahead.",
                values(
                        choice,
                        choice.split() == Split.VALUE ? "taken" : "split",
                        new ClickTarget(ClickTarget.Kind.VARIABLE, choice.variable()),
                        name(choice)));
    }

    /** A card for each value, with the picked one marked. */
    private List<CardsDiagram.Card> values(Choice choice, String mark, ClickTarget target, String tip) {
        return IntStream.concat(choice.domain().values().limit(MOST_VALUES), IntStream.of(choice.value()))
                .distinct()
                .mapToObj(value -> new CardsDiagram.Card(
                        trace.graph().label(choice.variable(), value),
                        value == choice.value() ? mark : "",
                        value == choice.value() ? GOOD : PLAIN,
                        false,
                        target,
                        () -> tip))
                .toList();
    }

    private Diagram target(Choice choice) {
        Domain all = choice.domain();
        boolean atLeast = choice.split() == Split.AT_LEAST;
        String aimed = atLeast ? Phrases.range(choice.value(), all.max()) : Phrases.range(all.min(), choice.value());
        String rest =
                atLeast ? Phrases.range(all.min(), choice.value() - 1) : Phrases.range(choice.value() + 1, all.max());
        ClickTarget objective = new ClickTarget(ClickTarget.Kind.VARIABLE, choice.variable());
        return new CardsDiagram(
                "The " + Keywords.of(trace.header().settings().optimizer()) + " optimiser splits " + name(choice)
                        + " in " + Phrases.range(all.min(), all.max()),
                "A solution starts a new tree. If the target has none, the " + narration.boundName()
                        + " moves past it.",
                List.of(
                        new CardsDiagram.Card(
                                aimed, "the target", GOOD, false, objective, () -> narration.branch(choice, true)),
                        new CardsDiagram.Card(
                                rest,
                                "if that fails",
                                PLAIN,
                                false,
                                objective,
                                () -> narration.branch(choice, false))));
    }

    private Diagram nogood(int learntAt) {
        List<String> literals = restarts.literals(learntAt);
        IntList decisions = new RestartHistory(trace).nogood(learntAt);
        List<CardsDiagram.Card> cards = IntStream.range(0, Math.min(MOST_CARDS, literals.size()))
                .mapToObj(i -> {
                    int node = decisions.isEmpty() ? learntAt : decisions.at(i);
                    return new CardsDiagram.Card(
                            literals.get(i),
                            "node " + node,
                            node == learntAt ? BAD : KEPT,
                            false,
                            new ClickTarget(ClickTarget.Kind.NODE, node),
                            () -> literals.get(i) + "\nClick to go to node " + node);
                })
                .toList();
        return new CardsDiagram(
                literals.size() == 1 ? "The nogood: this cannot hold" : "The nogood: these cannot all hold",
                Phrases.capitalised(restarts.origin(learntAt)) + " Click a card to go there.",
                cards);
    }

    private Diagram trees() {
        List<Restart> trees =
                trace.restarts().values().stream().limit(MOST_CARDS).toList();
        SearchTree tree = trace.tree();
        List<CardsDiagram.Card> cards = trees.stream()
                .map(start -> new CardsDiagram.Card(
                        Phrases.capitalised(restarts.name(start)),
                        restarts.allowance(start),
                        tree.solutionsBeneath(start.node()) > 0 ? GOOD : PLAIN,
                        false,
                        new ClickTarget(ClickTarget.Kind.NODE, start.node()),
                        () -> restarts.ofTree(start) + "\n" + Phrases.count(tree.subtreeSize(start.node()), "tree node")
                                + ", with " + Phrases.count(tree.solutionsBeneath(start.node()), "solution")))
                .toList();
        return new CardsDiagram(
                (trees.size() == MOST_CARDS ? "The first " + Phrases.number(MOST_CARDS) + " trees" : "The trees")
                        + ", and what each is allowed",
                "Green ones hold a solution. Click one to go to its root.",
                cards);
    }

    private String name(Choice choice) {
        return trace.graph().variable(choice.variable()).name();
    }
}
