package dev.lookahead.visualizer.run;

import dev.lookahead.trace.Trace;
import dev.lookahead.visualizer.events.Signal;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The open run's bookmarks, and whether any would be lost with it. */
public final class Bookmarks {
    private final Supplier<Trace> trace;
    private final Signal changed;
    /** Null until the user first changes one: a trace that is still loading gains bookmarks by itself. */
    private @Nullable Map<Integer, String> saved;

    Bookmarks(Supplier<Trace> trace, Signal changed) {
        this.trace = trace;
        this.changed = changed;
    }

    public Signal changed() {
        return changed;
    }

    /** The notes, by node. */
    public NavigableMap<Integer, String> all() {
        return trace.get().bookmarks();
    }

    /** With a null note, removes the node's bookmark. */
    public void set(int node, @Nullable String note) {
        if (node < trace.get().size()) {
            if (saved == null) {
                saved = Map.copyOf(all());
            }
            all().compute(node, (any, earlier) -> note);
            changed.fire();
        }
    }

    public boolean areUnsaved() {
        return saved != null && !saved.equals(all());
    }

    /** Notes that a file now holds these. */
    public void saved(Map<Integer, String> inFile) {
        if (saved != null) {
            saved = inFile;
        }
    }

    void forget() {
        saved = null;
    }
}
