package dev.lookahead.visualizer.position;

import static java.util.Objects.requireNonNull;

import dev.lookahead.trace.Trace;
import dev.lookahead.trace.analysis.Interruption;
import dev.lookahead.trace.analysis.NodeQuery;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.trace.inspection.Inspector;
import dev.lookahead.visualizer.run.Backend;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** One trace's second model, built at the first question. Any thread may ask; they take turns. */
public final class LazyInspector {
    private final Backend backend;
    private final Trace trace;
    private @Nullable Inspector inspector;
    private @Nullable RuntimeException unbuildable;

    LazyInspector(Backend backend, Trace trace) {
        this.backend = backend;
        this.trace = trace;
    }

    public synchronized <T> T answer(Function<Inspector, T> question) {
        if (inspector == null && unbuildable == null) {
            try {
                inspector = backend.inspector(trace);
            } catch (RuntimeException e) {
                unbuildable = e;
            }
        }
        if (inspector == null) {
            throw requireNonNull(unbuildable);
        }
        return question.apply(inspector);
    }

    /** A query as a test of node numbers. It asks the second model only where it must. */
    public IntPredicate matcher(NodeQuery query) {
        return node -> {
            Interruption.check(node);
            return query.matches(node)
                    && (!query.needsMissedFailure()
                            || (trace.choice(node).isPresent()
                                    && answer(model -> model.findings(node)).stream()
                                            .anyMatch(finding -> finding.kind() == Finding.Kind.MISSED_FAILURE)));
        };
    }
}
