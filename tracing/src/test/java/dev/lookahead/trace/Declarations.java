package dev.lookahead.trace;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.EncodedVariable;
import dev.lookahead.graph.GraphVariable;
import dev.lookahead.graph.IntList;
import dev.lookahead.graph.Origin;
import dev.lookahead.graph.SourceFile;
import dev.lookahead.graph.ValueNames;
import dev.lookahead.settings.RunSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Builds a header that has variables and nothing else, with an assignment to them. */
final class Declarations {
    final List<EncodedVariable> encoded = new ArrayList<>();
    final List<SourceFile> files = new ArrayList<>();
    private final List<GraphVariable> variables = new ArrayList<>();
    private final List<Integer> values = new ArrayList<>();
    private final String format;

    Declarations(String format) {
        this.format = format;
    }

    Declarations add(String name, int value) {
        return add(name, value, Origin.NONE, ValueNames.NONE);
    }

    Declarations add(String id, int value, Origin origin, ValueNames names) {
        variables.add(new GraphVariable(id, GraphVariable.Role.DECISION, variables.size(), false, origin, names));
        values.add(value);
        return this;
    }

    TraceHeader header() {
        return new TraceHeader(
                new ModelSource("model", format, Map.of(), new byte[0]),
                RunSettings.DEFAULT,
                Direction.SATISFY,
                new ConstraintGraph(variables, List.of(), ConstraintGraph.NONE, List.of(), files),
                ProblemPicture.NONE,
                encoded);
    }

    IntList assignment() {
        return IntList.from(values);
    }
}
