package dev.lookahead.app.cli;

import com.google.gson.JsonObject;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.ConstraintPhrases;
import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.io.Json;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.inspection.Core;
import dev.lookahead.visualizer.core.CoreNarration;
import java.util.List;
import java.util.stream.Stream;

/** A minimal unsatisfiable core, as {@code core} prints it. */
record CoreReport(Core core, ConstraintGraph graph, ModelSource model) {
    JsonObject json() {
        JsonObject json = new JsonObject();
        json.addProperty("status", core.verdict().name());
        json.add("constraints", Json.texts(graph.constraintIds(core.constraints())));
        json.add("premises", Json.texts(graph.constraintIds(core.premises())));
        SourcesReport.addTo(json, graph, model, core.members().ints());
        json.add("assumed", Json.texts(graph.assumed()));
        json.add("restsOn", Json.texts(core.restsOn()));
        json.addProperty("minimal", core.minimal());
        json.addProperty("searches", core.searches());
        json.addProperty("sentence", CoreNarration.of(core, graph));
        return json;
    }

    List<String> words() {
        if (graph.hasOrigins()) {
            ConstraintPhrases phrases = new ConstraintPhrases(graph);
            return Stream.concat(
                            Stream.of(CoreNarration.of(core, graph)),
                            phrases.split(core.members()).stream().map(alike -> "  " + phrases.described(alike)))
                    .toList();
        }
        List<GraphConstraint> members =
                core.members().stream().map(graph::constraint).toList();
        int width =
                members.stream().mapToInt(each -> each.name().length()).max().orElse(0);
        return Stream.concat(
                        Stream.of(CoreNarration.of(core, graph)),
                        members.stream()
                                .map(each -> "  " + each.name()
                                        + " ".repeat(width - each.name().length() + 2) + each.text()
                                        + (each.note().isEmpty() ? "" : "  (" + each.note() + ")")))
                .toList();
    }
}
