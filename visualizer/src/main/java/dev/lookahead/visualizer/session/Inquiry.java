package dev.lookahead.visualizer.session;

import static java.util.Objects.requireNonNull;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.trace.Domain;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.analysis.Interruption;
import dev.lookahead.trace.analysis.NodeQuery;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.trace.inspection.Inspector;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Recomputation;
import dev.lookahead.visualizer.position.Snapshot;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The position in one trace, and the questions put to its second model, which is built when first needed. */
public final class Inquiry {
    private final Trace trace;
    private final Supplier<Inspector> factory;
    private final BackgroundWorker background;
    private final Runnable onChange;
    private final Recomputer examiner;
    private @Nullable Inspector inspector;
    private @Nullable RuntimeException unbuildable;
    private Position wanted = Position.ROOT;
    private @Nullable Snapshot snapshot;
    private @Nullable Recomputation recomputation;
    private @Nullable IntList whatIf;
    private int selected = ConstraintGraph.NONE;
    private @Nullable Pin pin;
    private boolean concealed;

    /** A node's domains, kept to compare others with. */
    public record Pin(int node, List<Domain> domains) {}

    Inquiry(Trace trace, Supplier<Inspector> factory, BackgroundWorker background, Runnable onChange) {
        this.trace = trace;
        this.factory = factory;
        this.background = background;
        this.onChange = onChange;
        examiner = new Recomputer(trace);
    }

    Optional<Snapshot> snapshot() {
        return Optional.ofNullable(snapshot);
    }

    void moveTo(Position target) {
        boolean known = recomputation != null && target.whole().equals(wanted.whole());
        whatIf = target.node() == wanted.node() ? whatIf : null;
        wanted = target;
        if (known) {
            arrive(recomputation);
        } else {
            examine();
        }
    }

    /** Adds a constraint to this node's active set, or drops it, for as long as the position stays at the node. */
    public void toggle(int constraint) {
        if (snapshot == null || !snapshot.allowsWhatIf()) {
            return;
        }
        IntList recorded = trace.activeConstraints(trace.choice(wanted.node()).orElseThrow());
        IntList now = whatIf == null ? recorded : whatIf;
        IntList changed =
                now.contains(constraint) ? now.without(IntList.of(constraint)) : now.union(IntList.of(constraint));
        suppose(changed.equals(recorded) ? null : changed);
    }

    /** Shows the node with this active set; with null, as it was recorded. */
    public void suppose(@Nullable IntList activeSet) {
        whatIf = activeSet;
        wanted = wanted.whole();
        examine();
    }

    /** The variable whose removed values are listed: the one that the user chose, or else the branching one. */
    public int selectedVariable() {
        return selected != ConstraintGraph.NONE || snapshot == null ? selected : snapshot.variable();
    }

    public void select(int variable) {
        selected = variable;
        onChange.run();
    }

    public Optional<Pin> pinned() {
        return Optional.ofNullable(pin);
    }

    /** Pins the current node, or lets go of the one that is pinned. */
    public void togglePin() {
        pin = pin != null
                ? null
                : Optional.ofNullable(recomputation)
                        .map(known -> new Pin(wanted.node(), known.branch().end()))
                        .orElse(null);
        onChange.run();
    }

    /** A query as a test for a background thread. It asks the second model only where it must. */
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

    /** Puts a question on a view's own thread. */
    public <T> boolean ask(BackgroundWorker on, Function<Inspector, T> question, Consumer<T> then) {
        return on.submit(() -> answer(question), then);
    }

    /** Domains first, since they are quick; then the audit of the node. */
    private void examine() {
        if (trace.header().isForeign()) {
            arrive(null);
            return;
        }
        Position at = wanted;
        IntList supposed = whatIf;
        boolean answered = ask(background, model -> examiner.recompute(model, at, supposed), domains -> {
            if (!trace.header().settings().value().isRestricted()
                    || !ask(background, model -> examiner.audit(model, at, domains), this::arrive)) {
                arrive(domains);
            }
        });
        if (!answered && supposed == null) {
            arrive(null);
        }
    }

    private void arrive(@Nullable Recomputation recomputation) {
        snapshot = new Snapshot(trace, wanted, recomputation, concealed);
        this.recomputation = recomputation;
        onChange.run();
    }

    void conceal(boolean hide) {
        if (hide != concealed) {
            concealed = hide;
            if (snapshot != null) {
                arrive(recomputation);
            }
        }
    }

    private synchronized <T> T answer(Function<Inspector, T> question) {
        if (inspector == null && unbuildable == null) {
            try {
                inspector = factory.get();
            } catch (RuntimeException e) {
                unbuildable = e;
            }
        }
        if (inspector == null) {
            throw requireNonNull(unbuildable);
        }
        return question.apply(inspector);
    }
}
