package dev.lookahead.visualizer.run;

import dev.lookahead.rule.RuleSource;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.trace.Caveats;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.Trace;
import dev.lookahead.visualizer.events.EventLoop;
import dev.lookahead.visualizer.events.Notice;
import dev.lookahead.visualizer.events.Notices;
import dev.lookahead.visualizer.events.Signal;
import java.util.List;
import java.util.function.BooleanSupplier;

/** The run that the window shows. For the UI thread only. */
public final class OpenRun {
    private final Notices notices;
    private final BooleanSupplier mayDiscardBookmarks;
    private final Signal replaced;
    private final Signal opened;
    private final Signal grew;
    private final Signal refreshed;
    private final Bookmarks bookmarks;
    private Run run;
    private Run.State seenState = Run.State.RUNNING;
    private boolean revision;

    /** {@code mayDiscardBookmarks} asks the user, when bookmarks that are not saved would go. */
    public OpenRun(Run first, EventLoop events, Notices notices, BooleanSupplier mayDiscardBookmarks) {
        this.notices = notices;
        this.mayDiscardBookmarks = mayDiscardBookmarks;
        run = first;
        replaced = events.newSignal();
        opened = events.newSignal();
        grew = events.newSignal();
        refreshed = events.newSignal();
        bookmarks = new Bookmarks(this::trace, events.newSignal());
        events.tick().listen(this::poll);
        events.closing().listen(() -> run.stop());
    }

    /** Fires when another run takes this one's place, so that state about the old one is dropped before any view looks. */
    public Signal replaced() {
        return replaced;
    }

    /** Fires when a run is shown, after {@link #replaced()}. */
    public Signal opened() {
        return opened;
    }

    /** Fires when the search has gone on, paused or ended. */
    public Signal grew() {
        return grew;
    }

    /** Fires when more can be worked out about the same run, since the user has named the file of its rule. */
    public Signal refreshed() {
        return refreshed;
    }

    public void refresh() {
        refreshed.fire();
    }

    public Run get() {
        return run;
    }

    public Trace trace() {
        return run.trace();
    }

    public RunSettings settings() {
        return trace().header().settings();
    }

    public ModelSource model() {
        return trace().header().source();
    }

    /** A name for the run's files, such as {@code berlin52-rla-rf}. */
    public String fileStem() {
        String name = model().name().replaceFirst("^sample:", "").replaceFirst("\\..*", "");
        String value = settings()
                .value()
                .rule()
                .map(RuleSource::title)
                .orElse(settings().value().keyword());
        return (name + "-" + value).replaceAll("[^\\p{L}\\p{N}_-]", "_");
    }

    /** Whether there is a model to search again or to ask. Another solver sends only its tree. */
    public boolean hasModel() {
        return trace().header().hasModel() && run.loadError().isEmpty();
    }

    public boolean isGrowing() {
        return run.state().isGrowing();
    }

    /** Whether the search was over at the last {@link #poll}. While {@link #grew} fires, it is so only once. */
    public boolean hasEnded() {
        return seenState == Run.State.ENDED;
    }

    public Bookmarks bookmarks() {
        return bookmarks;
    }

    /** Whether the run may go: no bookmark would be lost with it, or the user agrees. */
    public boolean mayReplace() {
        return !bookmarks.areUnsaved() || mayDiscardBookmarks.getAsBoolean();
    }

    /** Stops the open run, and starts the other in its place. */
    public void show(Run other) {
        show(other, false);
    }

    /** Whether this run took the last one's place because the user edited its model or its rule. */
    public boolean isRevision() {
        return revision;
    }

    void show(Run other, boolean isRevision) {
        if (!other.equals(run)) {
            revision = isRevision;
            run.stop();
            run = other;
            bookmarks.forget();
            replaced.fire();
        }
        List<String> caveats = Caveats.of(trace().header());
        notices.finish(caveats.isEmpty() ? null : new Notice(false, String.join(" ", caveats)));
        seenState = Run.State.RUNNING;
        run.resume();
        opened.fire();
        poll();
    }

    /** Takes in what a live search has done. */
    public void poll() {
        Run.State state = run.state();
        boolean changed = state != seenState;
        seenState = state;
        if (changed || state.isGrowing()) {
            grew.fire();
        }
        if (changed && state == Run.State.ENDED) {
            run.failure()
                    .or(() -> run.loadError().map(LoadError::cause))
                    .map(Notice::of)
                    .or(() -> run.warning().map(text -> new Notice(false, text)))
                    .or(() -> Caveats.incomplete(trace()).map(text -> new Notice(false, text)))
                    .ifPresent(notices::tell);
        }
    }
}
