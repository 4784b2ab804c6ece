package dev.lookahead.visualizer.session;

import dev.lookahead.settings.RunSettings;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.ModelSource;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Reads files and builds models off the UI thread, and hands the session what comes of them. */
public final class Opening {
    private final Session session;
    private final BackgroundWorker loading;
    private String what = "";
    private long began;

    Opening(Session session, Executor ui) {
        this.session = session;
        loading = new BackgroundWorker("loading", ui, failure -> session.finish(Notice.of(failure)));
    }

    public boolean isBusy() {
        return loading.isBusy();
    }

    /** Gives up what is being loaded. What is open stays open. */
    public void stop() {
        if (loading.isBusy()) {
            loading.cancel();
            session.finish(new Notice(false, "Loading was stopped."));
        }
    }

    /** Tells how far a slow load has come. */
    void poll() {
        long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - began);
        if (loading.isBusy() && seconds > 0) {
            String stage = session.backend().loadingStage();
            String activity = (stage.isEmpty() ? "" : Phrases.capitalised(stage) + ", ") + seconds
                    + " s; Stop gives up.  " + what;
            if (!activity.equals(session.activity())) {
                session.begin(activity);
            }
        }
    }

    /** Loads a second run of the open model, and leaves the open one as it is. */
    public void second(Callable<Run> loader, Consumer<Run> then) {
        fetch("Preparing a second run…", loader, other -> {
            boolean same = other.trace().graph().equals(session.trace().graph());
            session.finish(
                    same
                            ? null
                            : new Notice(
                                    true,
                                    other.trace().header().source().title()
                                            + " is another model, so the two runs cannot be compared."));
            if (same) {
                then.accept(other);
            } else {
                other.resume();
                other.stop();
            }
        });
    }

    /** Opens a model, a trace, a study or a weights file. If that fails, what is open stays open. */
    public void open(List<String> files) {
        RunSettings now = session.settings();
        if (Studying.isStudy(files)) {
            session.studying().open(Path.of(files.get(0)));
        } else if (Learning.isWeights(files)) {
            session.learning().open(Path.of(files.get(0)));
        } else if (now.value().usesNetwork()) {
            open(files, () -> session.learning().openModel(files, now.weights()));
        } else {
            open(files, now.value().followsModel() ? RunSettings.DEFAULT : RunSettings.DEFAULT.withValue(now.value()));
        }
    }

    void open(List<String> files, RunSettings settings) {
        open(files, () -> session.backend().open(files, settings));
    }

    private void open(List<String> files, Callable<Run> loader) {
        load("Opening " + String.join(", ", files) + "…", loader, () -> remember(files));
    }

    /** Adds to the recent files. */
    public void remember(List<String> files) {
        if (files.size() == 1 && !files.get(0).startsWith("sample:")) {
            session.preferences()
                    .remember(Path.of(files.get(0)).toAbsolutePath().normalize().toString());
        }
    }

    /** Searches the open model again. */
    public void search(RunSettings settings) {
        search(session.trace().header().source(), settings);
    }

    public void search(ModelSource model, RunSettings settings) {
        load("Building " + model.name() + "…", () -> session.backend().search(model, settings), () -> {});
    }

    void load(String what, Callable<Run> loader, Runnable onSuccess) {
        if (!session.mayReplace()) {
            return;
        }
        fetch(what, loader, loaded -> {
            session.show(loaded);
            onSuccess.run();
        });
    }

    <T> void fetch(String what, Callable<T> loader, Consumer<T> then) {
        this.what = what;
        began = System.nanoTime();
        session.begin(what);
        loading.submit(loader, then);
    }
}
