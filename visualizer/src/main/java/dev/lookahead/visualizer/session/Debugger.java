package dev.lookahead.visualizer.session;

import dev.lookahead.trace.analysis.NodeQuery;
import dev.lookahead.visualizer.position.Position;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;

/** Breakpoints, and running to the next: through what is recorded, and on into a live search. */
public final class Debugger {
    private static final long WAIT_MILLIS = 2;

    private final Session session;
    private final BackgroundWorker background;
    private final Set<String> breakpoints = new LinkedHashSet<>();

    Debugger(Session session, BackgroundWorker background) {
        this.session = session;
        this.background = background;
    }

    /** Each is the text of a {@link NodeQuery}. They outlast the run that they were set in. */
    public List<String> breakpoints() {
        return List.copyOf(breakpoints);
    }

    public void add(String query) {
        breakpoints.add(query);
        session.tell(null);
    }

    public void clear() {
        breakpoints.clear();
        cancel();
        session.tell(null);
    }

    public boolean isRunning() {
        return background.isBusy();
    }

    public void cancel() {
        background.cancel();
    }

    /** Runs to the next breakpoint after the position, or stops doing so. */
    public void toggleRun() {
        if (isRunning()) {
            cancel();
            session.run().pause();
            session.tell(null);
            return;
        }
        try {
            IntPredicate hit = breakpoints.stream()
                    .map(text -> session.inquiry().matcher(new NodeQuery(session.trace(), text)))
                    .reduce(node -> false, IntPredicate::or);
            Run run = session.run();
            int from = session.position().node() + 1;
            if (!background.submit(() -> next(run, from, hit), this::arrive)) {
                session.tell(null);
            }
        } catch (IllegalArgumentException e) {
            session.tell(new Notice(true, "A breakpoint does not fit this model. " + e.getMessage()));
        }
    }

    private void arrive(OptionalInt node) {
        session.tell(node.isPresent() ? null : new Notice(false, "No breakpoint is hit in the rest of the run."));
        node.ifPresent(id -> session.moveTo(Position.at(id)));
    }

    /** The search is not held back meanwhile, so it pauses a little past the breakpoint. */
    private static OptionalInt next(Run run, int from, IntPredicate hit) throws InterruptedException {
        for (int node = from; ; node++) {
            while (node >= run.trace().size()) {
                if (run.state() == Run.State.ENDED && node >= run.trace().size()) {
                    return OptionalInt.empty();
                }
                Thread.sleep(WAIT_MILLIS);
                run.resume();
            }
            if (hit.test(node)) {
                run.pause();
                return OptionalInt.of(node);
            }
        }
    }
}
