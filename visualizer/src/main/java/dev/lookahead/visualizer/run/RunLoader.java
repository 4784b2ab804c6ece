package dev.lookahead.visualizer.run;

import static java.util.Objects.requireNonNull;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.heuristic.learned.TrainedNetwork;
import dev.lookahead.io.InputException;
import dev.lookahead.settings.RfWidening;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.WeightsFile;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.visualizer.events.BackgroundWorker;
import dev.lookahead.visualizer.events.EventLoop;
import dev.lookahead.visualizer.events.Notice;
import dev.lookahead.visualizer.events.Notices;
import dev.lookahead.visualizer.events.Signal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Opens files and starts searches off the UI thread, then shows the new run. If that fails, the open run stays. */
public final class RunLoader {
    private static final int MOST_NAMED = 4;

    private final OpenRun run;
    private final Backend backend;
    private final Notices notices;
    private final Preferences preferences;
    private final BackgroundWorker loading;
    private final Map<Predicate<List<String>>, Consumer<Path>> otherFiles = new LinkedHashMap<>();
    private ValueHeuristicSwitch values = new ValueHeuristicSwitch(RunSettings.DEFAULT);
    private final Signal filesChanged;
    private ModelSource model;
    private @Nullable ModelFiles openFiles;
    private @Nullable LoadError error;
    private @Nullable Run lastReceived;
    private String what = "";
    private long began;

    /** Has one or the other. */
    private record Attempt(@Nullable Run run, @Nullable LoadError error) {}

    public RunLoader(OpenRun run, Backend backend, EventLoop events, Notices notices, Preferences preferences) {
        this.run = run;
        this.backend = backend;
        this.notices = notices;
        this.preferences = preferences;
        model = run.model();
        filesChanged = events.newSignal();
        openFiles = run.get().files().orElse(null);
        error = run.get().loadError().orElse(null);
        loading = events.newWorker("loading", failure -> notices.finish(Notice.of(failure)));
        run.replaced().listen(this::onReplaced);
        events.tick().listen(this::reportProgress);
        events.tick().listen(this::showReceivedRun);
        events.closing().listen(this::stop);
    }

    /** Has {@link #open(List)} pass on a kind of file that holds no run, such as a study. */
    public void addFileKind(Predicate<List<String>> recognises, Consumer<Path> opener) {
        otherFiles.put(recognises, opener);
    }

    /** The bundled models: each one's location, and what it is. */
    public Map<String, String> samples() {
        return backend.samples();
    }

    /** Opens whatever the files are. A model is searched with the value heuristic in use, if that suits any model. */
    public void open(List<String> files) {
        for (Map.Entry<Predicate<List<String>>, Consumer<Path>> kind : otherFiles.entrySet()) {
            if (kind.getKey().test(files)) {
                kind.getValue().accept(Path.of(files.get(0)));
                return;
            }
        }
        RunSettings now = run.settings();
        if (now.value().usesNetwork()) {
            open(files, RunSettings.DEFAULT, () -> openLearned(files, now.weights()));
        } else {
            open(
                    files,
                    now.value().followsModel() || !now.value().canRun()
                            ? RunSettings.DEFAULT
                            : RunSettings.DEFAULT.withValue(now.value()));
        }
    }

    public void open(List<String> files, RunSettings settings) {
        open(files, settings, () -> backend.open(files, settings));
    }

    private void open(List<String> files, RunSettings settings, Supplier<Run> opener) {
        read(
                "Opening " + String.join(", ", files) + "…",
                false,
                () -> attempt(backend.modelFiles(files, Map.of()), settings, opener),
                loaded -> {
                    // A trace of the open model has that model, but not its files.
                    openFiles = loaded.files().orElse(null);
                    filesChanged.fire();
                    remember(files);
                });
    }

    /** The files that {@link #reload} reads: those that have just failed to load, or else the open model's. */
    public Optional<ModelFiles> files() {
        return error().map(LoadError::files).or(() -> Optional.ofNullable(openFiles));
    }

    /** Why the latest model did not load. It is forgotten when another run is shown. */
    public Optional<LoadError> error() {
        return Optional.ofNullable(error);
    }

    /** Fires when {@link #files} or {@link #error} may have changed. */
    public Signal filesChanged() {
        return filesChanged;
    }

    /** Reads the model's files again, and searches with the same settings. What RF keeps follows its statements. */
    public void reload() {
        files().ifPresent(files -> {
            boolean isOpen = openFiles != null && openFiles.locations().equals(files.locations());
            RunSettings settings = (isOpen || error == null ? run.settings() : error.settings())
                    .withManualBranches(List.of())
                    .withWarmStart(List.of());
            ConstraintGraph before = isOpen
                    ? run.trace().graph()
                    : new ConstraintGraph(List.of(), List.of(), ConstraintGraph.NONE, List.of());
            Map<String, String> options = new HashMap<>(files.options());
            if (isOpen) {
                // The user may have chosen another of the problems that the file can be read as.
                Optional.ofNullable(run.model().options().get(ModelSource.PROBLEM))
                        .ifPresent(problem -> options.put(ModelSource.PROBLEM, problem));
            }
            List<String> lost = new CopyOnWriteArrayList<>();
            Function<ConstraintGraph, RfWidening> widening = after -> {
                ModelEdit.Widening followed = new ModelEdit(before, after).follow(settings.widening());
                lost.addAll(followed.lost());
                return followed.kept();
            };
            read(
                    "Reloading " + String.join(", ", files.locations()) + "…",
                    isOpen && run.hasModel(),
                    () -> {
                        Optional<ModelFiles> now = backend.modelFiles(files.locations(), options);
                        return attempt(now, settings, () -> backend.reload(now.orElse(files), settings, widening));
                    },
                    loaded -> {
                        if (!lost.isEmpty()) {
                            notices.add("RF no longer keeps " + Phrases.list(lost, MOST_NAMED)
                                    + ", which the model no longer has.");
                        }
                    });
        });
    }

    private Attempt attempt(Optional<ModelFiles> files, RunSettings settings, Supplier<Run> opener) {
        try {
            return new Attempt(opener.get(), null);
        } catch (InputException cause) {
            return new Attempt(
                    null, new LoadError(files.orElseThrow(() -> cause), settings, cause, backend.textAt(cause)));
        }
    }

    private void read(String activity, boolean isRevision, Callable<Attempt> work, Consumer<Run> onSuccess) {
        if (run.mayReplace()) {
            fetch(activity, work, attempt -> {
                if (attempt.run() != null) {
                    run.show(attempt.run(), isRevision);
                    onSuccess.accept(attempt.run());
                } else {
                    fail(requireNonNull(attempt.error()));
                    if (isRevision) {
                        notices.add("The results shown are from the last version that loaded.");
                    }
                }
            });
        }
    }

    /** Another file that has no line to mend is only reported, and the open model's files stay those to reload. */
    private void fail(LoadError failure) {
        notices.finish(Notice.of(failure.cause()));
        if (failure.text().isPresent()
                || files().map(ModelFiles::locations)
                        .equals(Optional.of(failure.files().locations()))) {
            error = failure;
            filesChanged.fire();
        }
    }

    /** Another model keeps the learned heuristic if there is a network for it, and else gets the usual one. */
    private Run openLearned(List<String> files, @Nullable WeightsFile weights) {
        try {
            return backend.open(files, RunSettings.DEFAULT.learned().withWeights(weights));
        } catch (InputException e) {
            return backend.open(files, RunSettings.DEFAULT);
        }
    }

    /** Adds to the recent files. */
    public void remember(List<String> files) {
        if (files.size() == 1 && !files.get(0).startsWith("sample:")) {
            preferences.remember(
                    Path.of(files.get(0)).toAbsolutePath().normalize().toString());
        }
    }

    /** Searches the open model again. */
    public void search(RunSettings settings) {
        search(run.model(), settings);
    }

    /** The same, and calls back once the new run is shown. */
    public void search(RunSettings settings, Runnable then) {
        ModelSource open = run.model();
        load("Building " + open.name() + "…", () -> backend.search(open, settings), then);
    }

    /** Searches the open model with a rule that the user has edited. See {@link OpenRun#isRevision}. */
    public void searchRevised(RunSettings settings) {
        ModelSource open = run.model();
        if (run.mayReplace()) {
            fetch("Building " + open.name() + "…", () -> backend.search(open, settings), made -> run.show(made, true));
        }
    }

    public void search(ModelSource other, RunSettings settings) {
        load("Building " + other.name() + "…", () -> backend.search(other, settings), () -> {});
    }

    /** Searches the open model with another value heuristic. */
    public void searchWith(ValueSelection value) {
        search(values.to(value, run.settings()));
    }

    /** Searches the open model with the learned heuristic's network in a file. */
    public void searchWithWeights(RunSettings settings, String file) {
        ModelSource open = run.model();
        load(
                "Reading " + file + "…",
                () -> backend.search(open, settings.withWeights(TrainedNetwork.load(Path.of(file)))),
                () -> {});
    }

    /** For the open model. */
    public ValueHeuristicSwitch values() {
        return values;
    }

    /** Makes a run in the background, and shows it. {@code activity} is for the status line. */
    public void load(String activity, Callable<Run> work, Runnable onSuccess) {
        if (run.mayReplace()) {
            fetch(activity, work, loaded -> {
                run.show(loaded);
                onSuccess.run();
            });
        }
    }

    /** Loads something else in the background. {@code then} must end the activity. */
    public <T> void fetch(String activity, Callable<T> work, Consumer<T> then) {
        what = activity;
        began = System.nanoTime();
        notices.begin(activity);
        loading.submit(work, then);
    }

    public boolean isBusy() {
        return loading.isBusy();
    }

    /** Gives up what is being loaded. */
    public void stop() {
        if (loading.isBusy()) {
            loading.cancel();
            notices.finish(new Notice(false, "Loading was stopped."));
        }
    }

    private void onReplaced() {
        boolean sameFile = run.model().name().equals(model.name())
                && Arrays.equals(run.model().content(), model.content());
        openFiles = run.get().files().orElse(sameFile ? openFiles : null);
        error = null;
        filesChanged.fire();
        if (!run.model().equals(model)) {
            model = run.model();
            values = new ValueHeuristicSwitch(RunSettings.DEFAULT);
        }
    }

    private void reportProgress() {
        long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - began);
        if (loading.isBusy() && seconds > 0) {
            String stage = backend.loadingStage();
            String activity = (stage.isEmpty() ? "" : Phrases.capitalised(stage) + ", ") + seconds
                    + " s; Stop gives up.  " + what;
            if (!activity.equals(notices.activity())) {
                notices.begin(activity);
            }
        }
    }

    /** Shows each new run that another solver sends, unless that would cost the user bookmarks. */
    private void showReceivedRun() {
        List<Run> received = backend.receivedRuns();
        Run latest = received.isEmpty() ? null : received.get(received.size() - 1);
        if (latest != null && !latest.equals(lastReceived) && !run.bookmarks().areUnsaved()) {
            lastReceived = latest;
            run.show(latest);
        }
    }
}
