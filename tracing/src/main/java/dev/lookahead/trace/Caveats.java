package dev.lookahead.trace;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.text.Phrases;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a user must know before trusting a result: warnings about the file, and ranges that had to be assumed. */
public final class Caveats {
    private static final int MOST_NAMED = 4;

    /** How older traces begin their own warning about assumed ranges. */
    private static final String RECORDED_ASSUMPTION = "no bounds are given for ";

    private Caveats() {}

    /** The warnings to show when a model or its trace is opened; each names the model. */
    public static List<String> of(TraceHeader header) {
        ModelSource source = header.source();
        Optional<String> ranges = ranges(header.graph()).map(text -> source.name() + ": " + text);
        boolean repeated = ranges.isPresent()
                && source.options().getOrDefault(ModelSource.CAVEAT, "").startsWith(RECORDED_ASSUMPTION);
        return Stream.concat(repeated ? Stream.empty() : source.caveat().stream(), ranges.stream())
                .toList();
    }

    /** A warning if the trace does not hold its whole run. Call it only once the trace has stopped growing. */
    public static Optional<String> incomplete(Trace trace) {
        if (trace.result().isEmpty()) {
            return Optional.of("The trace ends before its run did. It is read up to its last whole record: "
                    + Phrases.count(trace.size(), "tree node") + ".");
        }
        return trace.isPartial()
                ? Optional.of("The trace reached its size limit after " + Phrases.count(trace.size(), "tree node")
                        + "; the search went on unrecorded.")
                : Optional.empty();
    }

    /** Qualifies a claim, as in "optimal" + " within the assumed range of x". Empty if nothing was assumed. */
    public static String within(List<String> assumed) {
        return assumed.isEmpty()
                ? ""
                : " within the assumed " + (assumed.size() == 1 ? "range" : "ranges") + " of "
                        + Phrases.list(assumed, MOST_NAMED);
    }

    /** The same, with the modeller's names for the variables that have these ids. */
    public static String within(ConstraintGraph graph, List<String> assumed) {
        return within(graph.variableNames(assumed));
    }

    private static Optional<String> ranges(ConstraintGraph graph) {
        List<String> ranges = graph.constraints().stream()
                .filter(constraint -> constraint.kind().equals(ConstraintGraph.ASSUMED_RANGE))
                .map(GraphConstraint::text)
                .toList();
        if (ranges.isEmpty()) {
            return Optional.empty();
        }
        boolean one = ranges.size() == 1;
        return Optional.of(
                "for lack of bounds within the limits, " + Phrases.list(ranges, MOST_NAMED) + (one ? " is" : " are")
                        + " assumed. Solutions outside " + (one ? "that range" : "those ranges")
                        + " are not searched; tighter bounds or smaller numbers would give a proof.");
    }
}
