package dev.lookahead.visualizer.propagation;

import dev.lookahead.trace.Domain;
import dev.lookahead.visualizer.events.EventLoop;
import dev.lookahead.visualizer.events.Signal;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.run.OpenRun;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One node's domains, kept so that those of other nodes can be compared with them. */
public final class PinnedDomains {
    private final Cursor cursor;
    private final Signal changed;
    private @Nullable List<Domain> domains;
    private int node;

    public PinnedDomains(OpenRun run, Cursor cursor, EventLoop events) {
        this.cursor = cursor;
        changed = events.newSignal();
        run.replaced().listen(() -> domains = null);
    }

    Signal changed() {
        return changed;
    }

    boolean isPinned() {
        return domains != null;
    }

    /** Pins the current node, or lets go of the one that is pinned. */
    void toggle() {
        node = cursor.position().node();
        domains = isPinned()
                ? null
                : cursor.snapshot()
                        .flatMap(Snapshot::recomputation)
                        .map(known -> known.branch().end())
                        .orElse(null);
        changed.fire();
    }

    /** While a node is pinned, its domains take the place of those that came before. */
    Snapshot.Comparison apply(Snapshot.Comparison shown) {
        return domains == null
                ? shown
                : new Snapshot.Comparison("Pinned: node " + node, domains, shown.afterTitle(), shown.after());
    }
}
