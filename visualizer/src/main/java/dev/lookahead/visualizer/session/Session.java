package dev.lookahead.visualizer.session;

import dev.lookahead.io.InputException;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.trace.Caveats;
import dev.lookahead.trace.Trace;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The open run and the one position in it. For the UI thread only. */
public final class Session {
    private final Backend backend;
    private final Executor ui;
    private final Opening opening;
    private final List<Consumer<Change>> listeners = new ArrayList<>();
    private final List<BackgroundWorker> views = new ArrayList<>();
    private final Debugger debugger;
    private final Teaching teaching = new Teaching(this);
    private final Learning learning = new Learning(this);
    private final Preferences preferences;
    private final Bookmarks bookmarks;
    private final Studying studying;
    private final Tuner tuner;
    private @Nullable Run lastArrival;
    private Run run;
    private Inquiry inquiry;
    private Auditing auditing;
    private CoreSearch coreSearch;
    private final BackgroundWorker blaming;
    private final BackgroundWorker examining;
    private final BackgroundWorker longJobs;
    private String lastInquiryFailure = "";
    private @Nullable Notice notice;
    private String activity = "";
    private final Saving saving;
    private Run.State seenState = Run.State.RUNNING;

    /** What listeners hear of. */
    public enum Change {
        /** Another run is open, and there is no moment until it has a node. */
        OPENED,
        /** The position moved, or more is known about it. */
        MOVED,
        /** The search went on, or paused or ended. */
        GREW,
        /** The audit of the run, or its trial, began, went on or ended. */
        AUDITED,
        /** The search for an unsatisfiable core began, went on or ended, or the core was lit or put out. */
        BLAMED,
        /** A lesson began, ended or went on. */
        TAUGHT,
        /** A study was opened or closed, or its results or its comparison went on. */
        STUDIED,
        /** A tuning run began, went on, ended or was closed. */
        TUNED,
        /** A weights file was opened for its training curve. */
        TRAINED,
        /** The notice or the activity changed. */
        TOLD
    }

    /** {@code mayDiscardBookmarks} asks the user, when bookmarks that are not saved would go. */
    public Session(
            Backend backend, Run first, Executor ui, Preferences preferences, BooleanSupplier mayDiscardBookmarks) {
        this.preferences = preferences;
        bookmarks = new Bookmarks(this, mayDiscardBookmarks);
        this.backend = backend;
        this.ui = ui;
        saving = new Saving(this, ui);
        studying = new Studying(this, ui);
        tuner = new Tuner(this);
        opening = new Opening(this, ui);
        examining = new BackgroundWorker("second model", ui, this::onInquiryFailure);
        longJobs = new BackgroundWorker("audit", ui, failure -> {
            tell(Notice.of(failure));
            fire(Change.AUDITED);
        });
        blaming = new BackgroundWorker("core", ui, failure -> {
            tell(Notice.of(failure));
            fire(Change.BLAMED);
        });
        debugger = new Debugger(this, background("debugger"));
        run = first;
        inquiry = inquiryInto(first.trace());
        auditing = auditingOf(first.trace());
        coreSearch = coreSearchOf(first.trace());
    }

    /** Calls back on one kind of change, and whenever another run is opened. */
    public void listen(Change kind, Runnable listener) {
        listen(change -> {
            if (change == kind || change == Change.OPENED) {
                listener.run();
            }
        });
    }

    public void listen(Consumer<Change> listener) {
        listeners.add(listener);
    }

    public Backend backend() {
        return backend;
    }

    public Run run() {
        return run;
    }

    public Trace trace() {
        return run.trace();
    }

    public RunSettings settings() {
        return trace().header().settings();
    }

    public Optional<Snapshot> snapshot() {
        return inquiry.snapshot();
    }

    public Inquiry inquiry() {
        return inquiry;
    }

    public Opening opening() {
        return opening;
    }

    public Teaching teaching() {
        return teaching;
    }

    public Learning learning() {
        return learning;
    }

    public Bookmarks bookmarks() {
        return bookmarks;
    }

    public Studying studying() {
        return studying;
    }

    public Tuner tuner() {
        return tuner;
    }

    public Saving saving() {
        return saving;
    }

    Preferences preferences() {
        return preferences;
    }

    /** Call before the views are disposed of. */
    public void forgetViews() {
        listeners.clear();
        views.forEach(BackgroundWorker::cancel);
    }

    /** Brings views that were made in the middle of a session up to date. */
    public void greetViews() {
        Stream.of(Change.OPENED, Change.MOVED, Change.GREW, Change.TAUGHT, Change.STUDIED, Change.TUNED)
                .filter(change -> change != Change.MOVED || snapshot().isPresent())
                .forEach(this::tellViews);
    }

    public Debugger debugger() {
        return debugger;
    }

    public Auditing auditing() {
        return auditing;
    }

    public CoreSearch coreSearch() {
        return coreSearch;
    }

    public Position position() {
        return snapshot().map(Snapshot::position).orElse(Position.ROOT);
    }

    public Optional<Notice> notice() {
        return Optional.ofNullable(notice);
    }

    /** What is being opened or saved; empty when nothing is. */
    public String activity() {
        return activity;
    }

    /** Whether an answer is on its way. */
    public boolean isBusy() {
        return opening.isBusy()
                || examining.isBusy()
                || saving.isBusy()
                || studying.isBusy()
                || views.stream().anyMatch(BackgroundWorker::isBusy);
    }

    /** A thread of its own for a view, whose failures the user is told of. */
    public BackgroundWorker background(String name) {
        BackgroundWorker background = new BackgroundWorker(name, ui, failure -> tell(Notice.of(failure)));
        views.add(background);
        return background;
    }

    /** For a view that goes before the window does. */
    public void release(BackgroundWorker background) {
        background.cancel();
        views.remove(background);
    }

    /** Whether the open run may go: nothing of the user's would go with it, or they agree. */
    public boolean mayReplace() {
        return bookmarks.mayGo();
    }

    /** Replaces the open run, and starts the new one. */
    public void show(Run other) {
        if (!other.equals(run)) {
            close();
            run = other;
            bookmarks.forget();
            inquiry = inquiryInto(other.trace());
            auditing = auditingOf(other.trace());
            coreSearch = coreSearchOf(other.trace());
        }
        lastInquiryFailure = "";
        List<String> caveats = Caveats.of(other.trace().header());
        notice = caveats.isEmpty() ? null : new Notice(false, String.join(" ", caveats));
        activity = "";
        seenState = Run.State.RUNNING;
        run.resume();
        learning.onOpened();
        fire(Change.OPENED);
        poll();
    }

    /** Call a few times a second, to take in what a live search has done. */
    public void poll() {
        opening.poll();
        studying.poll();
        tuner.poll();
        List<Run> receivedRuns = backend.receivedRuns();
        if (!receivedRuns.isEmpty()
                && !receivedRuns.get(receivedRuns.size() - 1).equals(lastArrival)
                && !bookmarks.areUnsaved()) {
            Run latest = receivedRuns.get(receivedRuns.size() - 1);
            lastArrival = latest;
            show(latest);
        }
        Run.State state = run.state();
        boolean changed = state != seenState;
        seenState = state;
        if (longJobs.isBusy()) {
            fire(Change.AUDITED);
        }
        if (blaming.isBusy()) {
            fire(Change.BLAMED);
        }
        if (snapshot().isEmpty() && trace().size() > 0) {
            moveTo(Position.ROOT);
        }
        if (changed && state == Run.State.ENDED) {
            run.failure()
                    .map(Notice::of)
                    .or(() -> Caveats.incomplete(trace()).map(text -> new Notice(false, text)))
                    .ifPresent(this::tell);
        }
        if (changed || state.isGrowing()) {
            fire(Change.GREW);
        }
    }

    public void moveTo(Position target) {
        if (target.node() < trace().size()) {
            inquiry.moveTo(target);
        }
    }

    public void tell(@Nullable Notice other) {
        notice = other;
        fire(Change.TOLD);
    }

    void begin(String what) {
        activity = what;
        fire(Change.TOLD);
    }

    void finish(@Nullable Notice outcome) {
        activity = "";
        tell(outcome);
    }

    /** Ends the open run's search, and drops the questions about it. */
    public void close() {
        run.stop();
        debugger.cancel();
        examining.cancel();
        auditing.cancel();
        longJobs.cancel();
        coreSearch.cancel();
        blaming.cancel();
    }

    private Inquiry inquiryInto(Trace trace) {
        return new Inquiry(trace, () -> backend.inspector(trace), examining, () -> fire(Change.MOVED));
    }

    private Auditing auditingOf(Trace trace) {
        return new Auditing(trace, backend, longJobs, () -> fire(Change.AUDITED));
    }

    private CoreSearch coreSearchOf(Trace trace) {
        return new CoreSearch(trace, backend, blaming, () -> fire(Change.BLAMED));
    }

    /** Every step would fail in the same way, and once is enough to say so. */
    private void onInquiryFailure(Throwable failure) {
        String text = Notice.of(failure).text();
        if (!text.equals(lastInquiryFailure)) {
            lastInquiryFailure = text;
            tell(new Notice(!(failure instanceof InputException), "Domains cannot be recomputed: " + text));
        }
    }

    void fire(Change change) {
        tellViews(change);
        teaching.onChange(change);
    }

    private void tellViews(Change change) {
        listeners.forEach(listener -> listener.accept(change));
    }
}
