package dev.lookahead.visualizer.position;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.io.InputException;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Inspector;
import dev.lookahead.visualizer.events.BackgroundWorker;
import dev.lookahead.visualizer.events.EventLoop;
import dev.lookahead.visualizer.events.Notice;
import dev.lookahead.visualizer.events.Notices;
import dev.lookahead.visualizer.events.Signal;
import dev.lookahead.visualizer.run.Backend;
import dev.lookahead.visualizer.run.OpenRun;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The one position in the open run, which every pane draws and any pane can move. For the UI thread only. */
public final class Cursor {
    private final OpenRun run;
    private final Backend backend;
    private final Notices notices;
    private final Signal moved;
    private final BackgroundWorker worker;
    private LazyInspector inspector;
    private Recomputer recomputer;
    private Position wanted = Position.ROOT;

    /** Where the user was before editing the model or a rule, until the new search gets there or the user moves. */
    private int awaitedNode = Position.NONE;

    private @Nullable Snapshot snapshot;
    private @Nullable Recomputation recomputation;
    private @Nullable IntList whatIf;
    private int selected = ConstraintGraph.NONE;
    private IntList selectedConstraints = IntList.EMPTY;
    private boolean concealed;
    private String lastFailure = "";

    public Cursor(OpenRun run, Backend backend, EventLoop events, Notices notices) {
        this.run = run;
        this.backend = backend;
        this.notices = notices;
        moved = events.newSignal();
        worker = events.newWorker("second model", this::onFailure);
        inspector = new LazyInspector(backend, run.trace());
        recomputer = new Recomputer(run.trace());
        run.replaced().listen(this::reset);
        run.refreshed().listen(() -> {
            recomputer = new Recomputer(trace());
            recompute();
        });
        run.grew().listen(this::onGrowth);
        events.closing().listen(worker::cancel);
    }

    /** Fires when the position moves, or more is known about it. */
    public Signal moved() {
        return moved;
    }

    public Trace trace() {
        return run.trace();
    }

    /** Empty until the run has a node. */
    public Optional<Snapshot> snapshot() {
        return Optional.ofNullable(snapshot);
    }

    public Position position() {
        return snapshot == null ? Position.ROOT : snapshot.position();
    }

    public void moveTo(Position target) {
        if (target.node() >= trace().size()) {
            return;
        }
        awaitedNode = Position.NONE;
        boolean known = recomputation != null && target.whole().equals(wanted.whole());
        whatIf = target.node() == wanted.node() ? whatIf : null;
        wanted = target;
        if (known) {
            arrive(recomputation);
        } else {
            recompute();
        }
    }

    /** Like {@link #moveTo}, but ends any what-if, whose look-aheads and steps are not those of the record. */
    public void moveToRecorded(Position target) {
        if (whatIf != null) {
            whatIf = null;
            recomputation = null;
        }
        moveTo(target);
    }

    /** Makes one of the {@link Moves}. */
    public void move(Function<Snapshot, Position> move) {
        snapshot().map(move).ifPresent(this::moveTo);
    }

    /** Adds a constraint to this node's active set, or drops it, for as long as the position stays at the node. */
    public void toggleWhatIf(int constraint) {
        toggleWhatIf(IntList.of(constraint));
    }

    /** The same for several: drops them if all are active, and otherwise adds them. */
    public void toggleWhatIf(IntList constraints) {
        if (snapshot == null || !snapshot.allowsWhatIf()) {
            return;
        }
        IntList recorded =
                trace().activeConstraints(trace().choice(wanted.node()).orElseThrow());
        IntList now = whatIf == null ? recorded : whatIf;
        IntList changed = now.containsAll(constraints) ? now.without(constraints) : now.union(constraints);
        showWhatIf(changed.equals(recorded) ? null : changed);
    }

    /** Shows the node with this active set; with null, as it was recorded. */
    public void showWhatIf(@Nullable IntList activeSet) {
        if (activeSet != null && !run.settings().value().canRun()) {
            notices.tell(new Notice(
                    false, "A what-if needs the rule itself; name its file with Run → Use a Heuristic's File."));
            return;
        }
        whatIf = activeSet;
        wanted = wanted.whole();
        recompute();
    }

    /** Measures the regret of this node's decision again, with a budget of so many nodes. */
    public void measureRegret(long budget) {
        if (recomputation != null) {
            measureRegret(recomputation.withRegret(Optional.empty()), OptionalLong.of(budget));
        }
    }

    /** The variable that the user clicked on, or else the branching one. */
    public int selectedVariable() {
        return selected != ConstraintGraph.NONE || snapshot == null ? selected : snapshot.variable();
    }

    /** The variable that the user clicked on, or none. */
    public int clickedVariable() {
        return selected;
    }

    public void select(int variable) {
        selected = variable;
        moved.fire();
    }

    /** The constraints that the user picked, in the graph or in the source. They stay picked as the position moves. */
    public IntList selectedConstraints() {
        return selectedConstraints;
    }

    public void selectConstraints(IntList constraints) {
        selectedConstraints = constraints;
        moved.fire();
    }

    /** Hides the value that is picked, so that students can guess it. */
    public void conceal(boolean hide) {
        if (hide != concealed) {
            concealed = hide;
            if (snapshot != null) {
                arrive(recomputation);
            }
        }
    }

    /** The open run's second model, for a background thread. */
    public LazyInspector inspector() {
        return inspector;
    }

    /** Asks the second model on a worker's thread, and returns as {@link BackgroundWorker#submit} does. */
    public <T> boolean ask(BackgroundWorker on, Function<Inspector, T> question, Consumer<T> then) {
        LazyInspector current = inspector;
        return on.submit(() -> current.answer(question), then);
    }

    private void onGrowth() {
        int awaited = awaitedNode;
        if (awaited != Position.NONE && awaited < trace().size()) {
            moveTo(Position.at(awaited));
            return;
        }
        if (snapshot == null) {
            moveTo(Position.ROOT);
            // It outlasts a search that ends too soon, such as one whose rule throws.
            awaitedNode = awaited;
        }
        if (awaited > 0 && run.hasEnded()) {
            notices.add("The new search ended before node " + Phrases.number(awaited) + ", where you were.");
        }
    }

    private void reset() {
        worker.cancel();
        awaitedNode = run.isRevision() ? Math.max(awaitedNode, wanted.node()) : Position.NONE;
        inspector = new LazyInspector(backend, trace());
        recomputer = new Recomputer(trace());
        wanted = Position.ROOT;
        snapshot = null;
        recomputation = null;
        whatIf = null;
        selected = ConstraintGraph.NONE;
        selectedConstraints = IntList.EMPTY;
        concealed = false;
        lastFailure = "";
    }

    /** Domains first, since they are quick; then the audit of the node; then its regret. */
    private void recompute() {
        if (!run.hasModel()) {
            arrive(null);
            return;
        }
        Recomputer current = recomputer;
        Position at = wanted;
        IntList supposed = whatIf;
        boolean answered = ask(worker, model -> current.recompute(model, at, supposed), domains -> {
            if (!run.settings().value().isRestricted()
                    || !ask(
                            worker,
                            model -> current.audit(model, at, domains),
                            audited -> measureRegret(audited, OptionalLong.empty()))) {
                arrive(domains);
            }
        });
        if (!answered && supposed == null) {
            arrive(null);
        }
    }

    private void measureRegret(Recomputation audited, OptionalLong budget) {
        Recomputer current = recomputer;
        if (!audited.lacksRegret() || !ask(worker, model -> current.regret(model, audited, budget), this::arrive)) {
            arrive(audited);
        }
    }

    private void arrive(@Nullable Recomputation known) {
        snapshot = new Snapshot(trace(), wanted, known, concealed);
        recomputation = known;
        moved.fire();
    }

    /** Reports a failure only if it differs from the last, since every step would repeat it. */
    private void onFailure(Throwable failure) {
        String text = Notice.of(failure).text();
        if (!text.equals(lastFailure)) {
            lastFailure = text;
            notices.tell(new Notice(!(failure instanceof InputException), "Domains cannot be recomputed: " + text));
        }
    }
}
