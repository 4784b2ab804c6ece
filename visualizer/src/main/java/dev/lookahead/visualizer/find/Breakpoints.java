package dev.lookahead.visualizer.find;

import dev.lookahead.trace.analysis.NodeQuery;
import dev.lookahead.visualizer.events.BackgroundWorker;
import dev.lookahead.visualizer.events.EventLoop;
import dev.lookahead.visualizer.events.Notice;
import dev.lookahead.visualizer.events.Notices;
import dev.lookahead.visualizer.events.Signal;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.run.OpenRun;
import dev.lookahead.visualizer.run.Run;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Breakpoints, and running to the next: through what is recorded, and on into a live search. */
public final class Breakpoints {
    private static final long WAIT_MILLIS = 2;

    private final OpenRun run;
    private final Cursor cursor;
    private final Notices notices;
    private final Signal changed;
    private final BackgroundWorker background;
    private final Set<String> breakpoints = new LinkedHashSet<>();

    public Breakpoints(OpenRun run, Cursor cursor, EventLoop events, Notices notices) {
        this.run = run;
        this.cursor = cursor;
        this.notices = notices;
        changed = events.newSignal();
        background = events.newWorker("breakpoints", failure -> tell(Notice.of(failure)));
        run.replaced().listen(this::stopRunning);
        events.closing().listen(this::stopRunning);
    }

    /** Each is the text of a {@link NodeQuery}. They outlast the run that they were set in. */
    List<String> all() {
        return List.copyOf(breakpoints);
    }

    void add(String query) {
        breakpoints.add(query);
        tell(null);
    }

    void clear() {
        breakpoints.clear();
        stopRunning();
        tell(null);
    }

    boolean isRunning() {
        return background.isBusy();
    }

    public void stopRunning() {
        background.cancel();
    }

    /** Runs to the next breakpoint after the position, or stops doing so. */
    void toggleRun() {
        if (isRunning()) {
            stopRunning();
            run.get().pause();
            tell(null);
            return;
        }
        try {
            IntPredicate hit = breakpoints.stream()
                    .map(text -> cursor.inspector().matcher(new NodeQuery(run.trace(), text)))
                    .reduce(node -> false, IntPredicate::or);
            Run open = run.get();
            int from = cursor.position().node() + 1;
            if (!background.submit(() -> next(open, from, hit), this::arrive)) {
                tell(null);
            }
        } catch (IllegalArgumentException e) {
            tell(new Notice(true, "A breakpoint does not fit this model. " + e.getMessage()));
        }
    }

    Signal changed() {
        return changed;
    }

    private void tell(@Nullable Notice notice) {
        notices.tell(notice);
        changed.fire();
    }

    private void arrive(OptionalInt node) {
        tell(node.isPresent() ? null : new Notice(false, "No breakpoint is hit in the rest of the run."));
        node.ifPresent(id -> cursor.moveTo(Position.at(id)));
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
