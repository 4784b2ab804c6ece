package dev.lookahead.app.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.io.Json;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.Trace;
import dev.lookahead.visualizer.narration.Narration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One node, as {@code explain} prints it. */
record NodeReport(Trace trace, int id, List<FindingReport> findings) {
    private static final int MOST_LISTED = 10_000;

    JsonObject json() {
        SearchNode node = trace.node(id);
        Optional<Choice> choice = trace.choice(id);
        boolean optimising = trace.header().direction() != Direction.SATISFY;
        JsonObject json = new JsonObject();
        json.addProperty("node", id);
        json.addProperty("parent", node.parent() == SearchNode.NO_PARENT ? null : node.parent());
        json.addProperty("outcome", node.outcome().name());
        json.addProperty(
                "constraint",
                node instanceof SearchNode.Failed failed && failed.constraint() != ConstraintGraph.NONE
                        ? trace.graph().constraint(failed.constraint()).id()
                        : null);
        json.addProperty(
                "variable",
                choice.map(c -> trace.graph().variable(c.variable()).id()).orElse(null));
        json.addProperty(
                "value",
                node.outcome() == NodeOutcome.CHOICE ? choice.orElseThrow().value() : null);
        json.addProperty("reason", choice.map(c -> c.reason().name()).orElse(null));
        json.add(
                "activeConstraints",
                Json.texts(trace.graph()
                        .constraintIds(choice.map(trace::activeConstraints).orElse(IntList.EMPTY))));
        json.add(
                "objective",
                !optimising
                        ? null
                        : node instanceof SearchNode.Decided decided
                                ? Json.pair(decided.low(), decided.high())
                                : node instanceof SearchNode.Solved solved
                                        ? Json.pair(solved.objective(), solved.objective())
                                        : null);
        json.addProperty(
                "boundAfter",
                optimising && node.outcome() == NodeOutcome.CHOICE
                        ? choice.orElseThrow().boundAfter()
                        : null);
        JsonArray lookAheads = new JsonArray();
        choice.ifPresent(
                made -> IntStream.range(0, made.lookAheads().size()).forEach(i -> lookAheads.add(json(made, i))));
        json.add("lookAheads", lookAheads);
        new NodeDetailsReport(trace, id).addTo(json);
        json.add("findings", Json.array(findings, FindingReport::json));
        IntStream failing = node instanceof SearchNode.Failed failed && failed.constraint() != ConstraintGraph.NONE
                ? IntStream.of(failed.constraint())
                : IntStream.empty();
        SourcesReport.addTo(
                json,
                trace.graph(),
                trace.header().source(),
                Stream.of(
                                failing,
                                choice.map(trace::activeConstraints)
                                        .orElse(IntList.EMPTY)
                                        .ints(),
                                FindingReport.culpritsOf(findings))
                        .flatMapToInt(some -> some));
        json.add("assumed", Json.texts(trace.assumed()));
        json.addProperty("sentence", new Narration(trace).ofNode(id));
        return json;
    }

    private JsonObject json(Choice choice, int lookAhead) {
        JsonObject json = json(choice.lookAheads().get(lookAhead));
        if (!trace.header().hasObjective()) {
            json.add("bound", null);
        }
        if (choice.mixesActiveSets()) {
            json.addProperty(
                    "activeConstraintCount",
                    trace.activeConstraints(choice, lookAhead).size());
        }
        return json;
    }

    static JsonObject json(LookAhead lookAhead) {
        JsonObject json = new JsonObject();
        if (lookAhead instanceof LookAhead.OfWindow window) {
            json.addProperty("delta", window.delta());
            json.add("window", Json.pair(window.low(), window.high()));
        } else {
            json.addProperty("value", ((LookAhead.OfValue) lookAhead).value());
        }
        json.addProperty("failed", lookAhead.failed());
        json.add("bound", Json.number(lookAhead.bound()));
        JsonArray remaining = new JsonArray();
        lookAhead.remaining().values().limit(MOST_LISTED).forEach(remaining::add);
        json.add("remaining", remaining);
        json.addProperty("remainingCount", lookAhead.remaining().size());
        return json;
    }

    List<String> words() {
        Narration narration = new Narration(trace);
        List<String> lines = new ArrayList<>();
        lines.add(narration.ofNode(id));
        NodeDetailsReport tactics = new NodeDetailsReport(trace, id);
        lines.addAll(tactics.remarks());
        trace.choice(id).filter(choice -> !choice.lookAheads().isEmpty()).ifPresent(choice -> {
            lines.add("");
            lines.add(narration.ofState(id));
            lines.add(narration.ofActiveSet(trace.activeConstraints(choice)));
            IntStream.range(0, choice.lookAheads().size())
                    .forEach(i -> lines.add("  " + narration.ofLookAhead(choice, i)));
        });
        lines.addAll(FindingReport.words(findings));
        lines.addAll(tactics.whyVariable());
        return lines;
    }
}
