package dev.lookahead.settings;

import static java.util.stream.Collectors.joining;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.graph.IntList;
import dev.lookahead.io.InputException;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How far a run lets the restricted fixpoint go beyond the shortest paths.
 *
 * @param keep constraints that always run, by name; a word that is no name stands for every constraint of that kind
 * @param slack also run the constraints on paths up to this many constraints longer than the shortest
 */
public record RfWidening(List<String> keep, int slack) {
    public static final RfWidening NONE = new RfWidening(List.of(), 0);

    public RfWidening keeping(List<String> more) {
        return new RfWidening(
                Stream.concat(keep.stream(), more.stream()).distinct().toList(), slack);
    }

    /** The constraints that {@link #keep()} names; throws an {@link InputException} for a word that names none. */
    public IntList kept(ConstraintGraph graph, String model) {
        BitSet kept = new BitSet();
        for (String word : keep) {
            IntList named = matching(graph, c -> c.name().equals(word));
            IntList found = named.isEmpty() ? matching(graph, c -> c.kind().equals(word)) : named;
            if (found.isEmpty()) {
                String examples = graph.constraints().stream()
                        .limit(3)
                        .map(GraphConstraint::name)
                        .collect(joining(", "));
                String kinds = graph.constraints().stream()
                        .map(GraphConstraint::kind)
                        .distinct()
                        .collect(joining(", "));
                throw new InputException(
                        model,
                        "there is no constraint '" + word + "' to keep; give names (" + examples + ", …) or kinds ("
                                + kinds + ")");
            }
            found.forEach(kept::set);
        }
        return IntList.from(kept.stream());
    }

    private static IntList matching(ConstraintGraph graph, Predicate<GraphConstraint> test) {
        return IntList.from(IntStream.range(0, graph.constraints().size()).filter(c -> test.test(graph.constraint(c))));
    }
}
