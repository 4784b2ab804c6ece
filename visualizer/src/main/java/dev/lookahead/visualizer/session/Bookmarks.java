package dev.lookahead.visualizer.session;

import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The open run's bookmarks, and whether any would be lost with it. */
public final class Bookmarks {
    private final Session session;
    private final BooleanSupplier mayDiscard;
    /** Null until the user first changes one: a trace that is still loading gains bookmarks by itself. */
    private @Nullable Map<Integer, String> saved;

    Bookmarks(Session session, BooleanSupplier mayDiscard) {
        this.session = session;
        this.mayDiscard = mayDiscard;
    }

    /** Sets the note on the current node; with null, removes its bookmark. */
    public void set(@Nullable String note) {
        if (session.snapshot().isPresent()) {
            if (saved == null) {
                saved = Map.copyOf(session.trace().bookmarks());
            }
            session.trace().bookmarks().compute(session.position().node(), (node, earlier) -> note);
            session.fire(Session.Change.MOVED);
        }
    }

    public boolean areUnsaved() {
        return saved != null && !saved.equals(session.trace().bookmarks());
    }

    /** Whether none would be lost, or the user agrees. */
    boolean mayGo() {
        return !areUnsaved() || mayDiscard.getAsBoolean();
    }

    /** Notes that a file now holds these. */
    void saved(Map<Integer, String> inFile) {
        if (saved != null) {
            saved = inFile;
        }
    }

    void forget() {
        saved = null;
    }
}
