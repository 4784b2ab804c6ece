package dev.lookahead.visualizer.find;

import dev.lookahead.graph.IntList;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.trace.analysis.NodeQuery;
import dev.lookahead.visualizer.events.BackgroundWorker;
import dev.lookahead.visualizer.events.EventLoop;
import dev.lookahead.visualizer.events.Notice;
import dev.lookahead.visualizer.events.Notices;
import dev.lookahead.visualizer.events.Signal;
import dev.lookahead.visualizer.narration.SelectionPhrase;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.run.ModelEdit;
import dev.lookahead.visualizer.run.OpenRun;
import dev.lookahead.visualizer.run.Run;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Breakpoints, and running to the next: through what is recorded, and on into a live search. */
public final class Breakpoints {
    private static final long WAIT_MILLIS = 2;

    /** A live search is paused while it is this many nodes ahead of the scan, which may be much slower. */
    private static final int LONGEST_LEAD = 20_000;

    private static final String RUNNING = "Running to a breakpoint";

    private final OpenRun run;
    private final Cursor cursor;
    private final Notices notices;
    private final Signal changed;
    private final BackgroundWorker background;
    private final Set<String> queries = new LinkedHashSet<>();
    private final List<String> lost = new ArrayList<>();
    private List<ConstraintBreakpoint> onConstraints = List.of();
    private TraceHeader header;
    private volatile int scanned;

    public Breakpoints(OpenRun run, Cursor cursor, EventLoop events, Notices notices) {
        this.run = run;
        this.cursor = cursor;
        this.notices = notices;
        header = run.trace().header();
        changed = events.newSignal();
        background = events.newWorker("breakpoints", failure -> tell(Notice.of(failure)));
        run.replaced().listen(this::stopRunning);
        run.replaced().listen(this::followStatements);
        run.opened().listen(this::reportLost);
        events.tick().listen(this::reportProgress);
        events.closing().listen(background::cancel);
    }

    public Signal changed() {
        return changed;
    }

    boolean isEmpty() {
        return queries.isEmpty() && onConstraints.isEmpty();
    }

    /** In words. */
    List<String> all() {
        return Stream.concat(queries.stream(), onConstraints.stream().map(each -> each.describe(header.graph())))
                .toList();
    }

    /** Takes the text of a {@link NodeQuery}. It outlasts the model that it was set in. */
    void add(String query) {
        queries.add(query);
        tell(null);
    }

    /** The constraints that have a breakpoint on the event. */
    public BitSet on(ConstraintBreakpoint.Event event) {
        BitSet all = new BitSet();
        onConstraints.stream()
                .filter(each -> each.event() == event)
                .forEach(each -> each.constraints().ints().forEach(all::set));
        return all;
    }

    /** Sets or clears the breakpoint of some constraints. It lasts as long as the model, or a reloaded form of it, is open. */
    public void set(ConstraintBreakpoint.Event event, IntList constraints, boolean wanted) {
        onConstraints = Stream.concat(
                        onConstraints.stream()
                                .map(each -> each.event() == event
                                        ? new ConstraintBreakpoint(
                                                event, each.constraints().without(constraints))
                                        : each),
                        Stream.of(new ConstraintBreakpoint(event, wanted ? constraints : IntList.EMPTY)))
                .filter(each -> !each.constraints().isEmpty())
                .toList();
        stopRunning();
        changed.fire();
    }

    void clear() {
        queries.clear();
        onConstraints = List.of();
        stopRunning();
        tell(null);
    }

    boolean isRunning() {
        return background.isBusy();
    }

    public void stopRunning() {
        if (isRunning()) {
            background.cancel();
            endProgress();
            changed.fire();
        }
    }

    /** Runs to the next breakpoint after the position, or stops doing so. */
    void toggleRun() {
        if (isRunning()) {
            stopRunning();
            run.get().pause();
            tell(null);
            return;
        }
        newScan().ifPresent(scan -> {
            Run open = run.get();
            Position from = start(cursor.position(), true);
            if (!background.submit(() -> next(open, from, scan), this::arrive)) {
                tell(null);
            }
        });
    }

    /** Where playing stops; see {@link dev.lookahead.visualizer.workbench.StopCondition}. */
    public Optional<Callable<Optional<Position>>> between(Position from, Position to, boolean starting) {
        Position after = start(from, starting);
        return (isEmpty() ? Optional.<BreakpointScan>empty() : newScan())
                .map(scan -> () -> IntStream.rangeClosed(from.node(), to.node())
                        .mapToObj(node -> scan.firstHit(node, after))
                        .flatMap(Optional::stream)
                        .findFirst()
                        .filter(hit -> BreakpointScan.ORDER.compare(hit, to) <= 0));
    }

    /** A run that starts at the root includes the model's first propagation, which no other position comes before. */
    private static Position start(Position at, boolean starting) {
        if (starting && at.equals(Position.ROOT)) {
            return BreakpointScan.START;
        }
        return at.fixpoint() == Position.Fixpoint.OWN ? at : at.whole();
    }

    private Optional<BreakpointScan> newScan() {
        try {
            IntPredicate matches = queries.stream()
                    .map(text -> cursor.inspector().matcher(new NodeQuery(run.trace(), text)))
                    .reduce(node -> false, IntPredicate::or);
            // The root is where every run starts, so stopping there would go nowhere.
            return Optional.of(new BreakpointScan(
                    run.trace(), cursor.inspector(), node -> node > 0 && matches.test(node), onConstraints));
        } catch (IllegalArgumentException e) {
            tell(new Notice(true, "A breakpoint does not fit this model. " + e.getMessage()));
            return Optional.empty();
        }
    }

    private void followStatements() {
        TraceHeader before = header;
        header = run.trace().header();
        if (!before.source().title().equals(header.source().title())) {
            onConstraints = List.of();
        } else if (!onConstraints.isEmpty() && !before.graph().equals(header.graph())) {
            ModelEdit edit = new ModelEdit(before.graph(), header.graph());
            List<ConstraintBreakpoint> followed = new ArrayList<>();
            for (ConstraintBreakpoint each : onConstraints) {
                IntList now = edit.follow(each.constraints());
                if (now.isEmpty()) {
                    lost.add(SelectionPhrase.of(before.graph(), each.constraints()));
                } else {
                    followed.add(new ConstraintBreakpoint(each.event(), now));
                }
            }
            onConstraints = List.copyOf(followed);
        }
    }

    private void reportLost() {
        lost.stream()
                .distinct()
                .forEach(subject -> notices.add(
                        "The breakpoint on " + subject + " is cleared, since the model no longer has that."));
        lost.clear();
    }

    private void reportProgress() {
        if (isRunning() && (notices.activity().isEmpty() || notices.activity().startsWith(RUNNING))) {
            notices.begin(RUNNING + ", at node " + Phrases.number(scanned) + "; F4 stops.");
        }
    }

    private void endProgress() {
        if (notices.activity().startsWith(RUNNING)) {
            notices.begin("");
        }
    }

    private void tell(@Nullable Notice notice) {
        endProgress();
        notices.tell(notice);
        changed.fire();
    }

    private void arrive(Optional<Position> hit) {
        tell(hit.isPresent() ? null : new Notice(false, "No breakpoint is hit in the rest of the run."));
        hit.ifPresent(cursor::moveToRecorded);
    }

    /** The search runs beside the scan, so it pauses somewhat past the breakpoint. */
    private Optional<Position> next(Run live, Position from, BreakpointScan scan) throws InterruptedException {
        for (int node = Math.max(0, from.node()); ; node++) {
            scanned = node;
            while (node >= live.trace().size()) {
                if (live.state() == Run.State.ENDED && node >= live.trace().size()) {
                    return Optional.empty();
                }
                Thread.sleep(WAIT_MILLIS);
                live.resume();
            }
            if (live.trace().size() - node > LONGEST_LEAD && live.state() == Run.State.RUNNING) {
                live.pause();
            }
            Optional<Position> hit = scan.firstHit(node, from);
            if (hit.isPresent()) {
                live.pause();
                return hit;
            }
        }
    }
}
