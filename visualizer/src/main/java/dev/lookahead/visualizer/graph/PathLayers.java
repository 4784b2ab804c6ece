package dev.lookahead.visualizer.graph;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.Distances;
import dev.lookahead.graph.IntList;
import dev.lookahead.graph.ShortestPaths;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** All shortest paths from a variable to the objective: variables in the even layers, constraints in the odd. */
record PathLayers(List<IntList> layers) {
    /** No layers if there is no variable, or no path. */
    static PathLayers of(ConstraintGraph graph, int variable) {
        ShortestPaths paths = graph.paths();
        if (variable == ConstraintGraph.NONE || !paths.reachesObjective(variable)) {
            return new PathLayers(List.of());
        }
        Distances distances = paths.fromObjective();
        int length = distances.toVariable(variable);
        List<BitSet> members = Stream.generate(BitSet::new).limit(length + 1L).toList();
        members.get(0).set(variable);
        for (int constraint : paths.constraintsBetween(variable)) {
            int distance = distances.toConstraint(constraint);
            members.get(length - distance).set(constraint);
            graph.constraint(constraint)
                    .scope()
                    .ints()
                    .filter(v -> distances.toVariable(v) == distance - 1)
                    .forEach(members.get(length - distance + 1)::set);
        }
        return new PathLayers(
                members.stream().map(layer -> IntList.from(layer.stream())).toList());
    }

    static boolean holdsConstraints(int layer) {
        return layer % 2 == 1;
    }
}
