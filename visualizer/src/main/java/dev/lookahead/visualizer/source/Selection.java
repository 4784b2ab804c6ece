package dev.lookahead.visualizer.source;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.settings.RfWidening;
import dev.lookahead.trace.Direction;
import dev.lookahead.visualizer.events.Signal;
import dev.lookahead.visualizer.find.Breakpoints;
import dev.lookahead.visualizer.find.ConstraintBreakpoint;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.run.OpenRun;
import dev.lookahead.visualizer.run.RunLoader;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The selected constraints, and what can be done with them. */
public final class Selection {
    private final OpenRun run;
    private final Cursor cursor;
    private final RunLoader loader;
    private final Breakpoints breakpoints;
    private @Nullable BitSet kept;

    public Selection(OpenRun run, Cursor cursor, RunLoader loader, Breakpoints breakpoints) {
        this.run = run;
        this.cursor = cursor;
        this.loader = loader;
        this.breakpoints = breakpoints;
        run.replaced().listen(() -> kept = null);
    }

    IntList constraints() {
        return cursor.selectedConstraints();
    }

    boolean isEmpty() {
        return constraints().isEmpty();
    }

    void set(IntList constraints) {
        cursor.selectConstraints(constraints);
    }

    /** The constraints that the run's settings tell RF to keep. */
    BitSet kept() {
        if (kept == null) {
            BitSet named = new BitSet();
            if (run.settings().value().isRestricted()) {
                run.settings().widening().keep().forEach(word -> named(word).forEach(named::set));
            }
            kept = named;
        }
        return kept;
    }

    boolean canBeKept() {
        return !isEmpty()
                && run.hasModel()
                && run.settings().value().isRestricted()
                && run.trace().header().direction() != Direction.SATISFY;
    }

    boolean isKept() {
        return isAllOf(kept());
    }

    /** Searches again with the selection kept in RF or, if it is kept now, without that. */
    void toggleKept() {
        RfWidening now = run.settings().widening();
        ConstraintGraph graph = run.trace().graph();
        RfWidening other = isKept()
                ? new RfWidening(
                        now.keep().stream()
                                .flatMap(this::withoutSelection)
                                .distinct()
                                .toList(),
                        now.slack())
                : now.keeping(RfWidening.words(graph, constraints()));
        loader.search(run.settings().withWidening(other));
    }

    boolean allowsWhatIf() {
        return !isEmpty() && cursor.snapshot().filter(Snapshot::allowsWhatIf).isPresent();
    }

    boolean isInWhatIf() {
        return cursor.snapshot().filter(Snapshot::isWhatIf).isPresent();
    }

    void toggleWhatIf() {
        cursor.toggleWhatIf(constraints());
    }

    BitSet withBreakpoint(ConstraintBreakpoint.Event event) {
        return breakpoints.on(event);
    }

    Signal breakpointsChanged() {
        return breakpoints.changed();
    }

    boolean hasBreakpoint(ConstraintBreakpoint.Event event) {
        return !isEmpty() && isAllOf(breakpoints.on(event));
    }

    void toggleBreakpoint(ConstraintBreakpoint.Event event) {
        breakpoints.set(event, constraints(), !hasBreakpoint(event));
    }

    /** Clears the breakpoints of some constraints or, if they have none, sets both kinds. */
    void toggleBreakpoints(IntList constraints) {
        List<ConstraintBreakpoint.Event> events = List.of(ConstraintBreakpoint.Event.values());
        boolean any = events.stream().anyMatch(event -> constraints.ints().anyMatch(breakpoints.on(event)::get));
        events.forEach(event -> breakpoints.set(event, constraints, !any));
    }

    private Stream<String> withoutSelection(String word) {
        IntList meant = named(word);
        IntList rest = meant.without(constraints());
        return rest.size() == meant.size()
                ? Stream.of(word)
                : RfWidening.words(run.trace().graph(), rest).stream();
    }

    private IntList named(String word) {
        return RfWidening.named(run.trace().graph(), word);
    }

    private boolean isAllOf(BitSet some) {
        return !isEmpty() && constraints().ints().allMatch(some::get);
    }
}
