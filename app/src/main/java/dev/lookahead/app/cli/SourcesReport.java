package dev.lookahead.app.cli;

import com.google.gson.JsonObject;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.graph.Span;
import dev.lookahead.trace.ModelSource;
import java.util.stream.IntStream;

/** The JSON key {@code sources}: where each constraint that an answer names comes from. */
final class SourcesReport {
    private SourcesReport() {}

    static void addTo(JsonObject answer, ConstraintGraph graph, ModelSource model, IntStream constraints) {
        JsonObject sources = new JsonObject();
        constraints
                .distinct()
                .sorted()
                .mapToObj(graph::constraint)
                .forEach(each -> sources.add(each.id(), json(each, model)));
        answer.add("sources", sources);
    }

    private static JsonObject json(GraphConstraint constraint, ModelSource model) {
        Span span = constraint.origin().span();
        String written = constraint.origin().text();
        JsonObject json = new JsonObject();
        json.addProperty("file", span.isKnown() ? span.file() : model.name());
        json.addProperty("line", span.isKnown() ? span.line() : null);
        json.addProperty("text", written.isEmpty() ? constraint.text() : written);
        json.addProperty("group", constraint.group().name());
        return json;
    }
}
