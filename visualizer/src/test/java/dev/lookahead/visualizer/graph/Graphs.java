package dev.lookahead.visualizer.graph;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.Expression;
import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.graph.GraphVariable;
import dev.lookahead.graph.Group;
import dev.lookahead.graph.IntList;
import dev.lookahead.graph.LoopValue;
import dev.lookahead.graph.Origin;
import dev.lookahead.graph.Span;
import dev.lookahead.graph.ValueNames;
import java.util.ArrayList;
import java.util.List;

/** Builds a graph as a compiler's reader would. A statement is known by its line. */
final class Graphs {
    private final List<GraphVariable> variables = new ArrayList<>();
    private final List<GraphConstraint> constraints = new ArrayList<>();

    static Origin at(int line, String statement, String expression, LoopValue... loops) {
        Span span = Span.ofLines("model.mzn", line, line);
        return new Origin(new Expression(expression, span, new Group("line" + line, statement, span)), List.of(loops));
    }

    static LoopValue loop(String name, int value) {
        return new LoopValue(name, Integer.toString(value));
    }

    int declared(String name) {
        return add(name, GraphVariable.Role.DECISION, Origin.NONE);
    }

    int introduced(Origin origin) {
        return add("v#" + variables.size(), GraphVariable.Role.AUXILIARY, origin);
    }

    private int add(String id, GraphVariable.Role role, Origin origin) {
        variables.add(new GraphVariable(id, role, variables.size(), false, origin, ValueNames.NONE));
        return variables.size() - 1;
    }

    void post(String kind, Origin origin, int... scope) {
        constraints.add(new GraphConstraint("c_" + constraints.size(), kind, kind, "", IntList.of(scope), origin));
    }

    Vertices minimising(int objective) {
        return new Vertices(new ConstraintGraph(variables, constraints, objective, List.of()));
    }
}
