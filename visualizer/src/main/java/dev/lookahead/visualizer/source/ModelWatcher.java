package dev.lookahead.visualizer.source;

import dev.lookahead.text.Phrases;
import dev.lookahead.visualizer.events.BackgroundWorker;
import dev.lookahead.visualizer.events.EventLoop;
import dev.lookahead.visualizer.events.Notices;
import dev.lookahead.visualizer.events.Signal;
import dev.lookahead.visualizer.run.ModelFiles;
import dev.lookahead.visualizer.run.RunLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Notices when the model's files change on disk. It polls by name, which works on any file system, and also when an
 * editor saves by renaming a new file over the old.
 */
public final class ModelWatcher {
    private static final int TICKS_PER_LOOK = 4;
    private static final int MOST_NAMED = 3;

    private final RunLoader loader;
    private final Signal changed;
    private final BackgroundWorker worker;
    private @Nullable ModelFiles watched;
    private Map<Path, Long> edited = Map.of();
    private boolean dismissed;
    private long ticks;

    public ModelWatcher(RunLoader loader, EventLoop events, Notices notices) {
        this.loader = loader;
        changed = events.newSignal();
        worker = new BackgroundWorker("watching the model", events.ui(), notices::report);
        watched = loader.files().orElse(null);
        loader.filesChanged().listen(this::watch);
        events.tick().listen(this::look);
        events.closing().listen(worker::cancel);
    }

    /** Such as "rota.mzn has changed on disk."; empty if nothing has, or the user has dismissed it. */
    Optional<String> offer() {
        List<String> names = edited.keySet().stream()
                .map(path -> String.valueOf(path.getFileName()))
                .toList();
        return names.isEmpty() || dismissed || loader.isBusy()
                ? Optional.empty()
                : Optional.of(
                        Phrases.list(names, MOST_NAMED) + (names.size() == 1 ? " has" : " have") + " changed on disk.");
    }

    /** Withdraws the offer until a file is saved again. */
    void dismiss() {
        dismissed = true;
        changed.fire();
    }

    private void watch() {
        ModelFiles now = loader.files().orElse(null);
        if (!Objects.equals(now, watched)) {
            watched = now;
            worker.cancel();
            note(Map.of());
        }
    }

    private void look() {
        if (watched != null && ++ticks % TICKS_PER_LOOK == 0 && !worker.isBusy()) {
            worker.submit(watched::changed, this::note);
        }
    }

    private void note(Map<Path, Long> now) {
        if (!now.equals(edited)) {
            edited = now;
            dismissed = false;
            changed.fire();
        }
    }
}
