package dev.lookahead.visualizer.study;

import static java.util.Objects.requireNonNull;

import dev.lookahead.experiments.study.Job;
import dev.lookahead.experiments.study.JobResult;
import dev.lookahead.experiments.study.RunningStudy;
import dev.lookahead.experiments.study.Standings;
import dev.lookahead.experiments.study.Study;
import dev.lookahead.experiments.study.StudyFolder;
import dev.lookahead.io.ErrorMessages;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.visualizer.events.BackgroundWorker;
import dev.lookahead.visualizer.events.EventLoop;
import dev.lookahead.visualizer.events.Notice;
import dev.lookahead.visualizer.events.Notices;
import dev.lookahead.visualizer.events.Signal;
import dev.lookahead.visualizer.run.Backend;
import dev.lookahead.visualizer.run.RunLoader;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The open study, which is read again as its results come in, and its jobs if they were started from this window. */
public final class OpenStudy {
    private static final long REST_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
    /** Reading takes a core from the jobs that are being timed, so it rests this many times as long as it took. */
    private static final int REST_FACTOR = 10;

    private final RunLoader loader;
    private final Backend backend;
    private final Notices notices;
    private final Signal changed;
    private final BackgroundWorker opening;
    private final BackgroundWorker following;
    private @Nullable Reading reading;
    private @Nullable RunningStudy runningStudy;
    private boolean running;
    private String trouble = "";
    private long nextLook;

    /** The stamp changes whenever a file of the study does. */
    private record Reading(StudyFolder folder, List<Object> stamp, StudyPlots plots) {
        static Reading of(StudyFolder folder) {
            return new Reading(folder, stampOf(folder), new StudyPlots(new Standings(folder.read())));
        }

        Reading again() {
            return stampOf(folder).equals(stamp) ? this : of(folder);
        }

        private static List<Object> stampOf(StudyFolder folder) {
            return Stream.concat(
                            Stream.of(folder.planFile().toFile()),
                            Stream.ofNullable(folder.resultsFolder().toFile().listFiles())
                                    .flatMap(Stream::of))
                    .filter(file -> file.getName().endsWith(".json"))
                    .<Object>map(file -> List.of(file.getName(), file.lastModified()))
                    .toList();
        }
    }

    public OpenStudy(RunLoader loader, Backend backend, EventLoop events, Notices notices) {
        this.loader = loader;
        this.backend = backend;
        this.notices = notices;
        changed = events.newSignal();
        opening = events.newWorker("study", failure -> notices.finish(Notice.of(failure)));
        following = new BackgroundWorker("following a study", events.ui(), failure -> {
            nextLook = System.nanoTime() + REST_FACTOR * REST_NANOS;
            report(failure);
        });
        loader.addFileKind(OpenStudy::isStudy, this::open);
        events.tick().listen(this::poll);
        events.closing().listen(this::close);
    }

    /** Whether the user named a study: a folder, which is never a model, or the plan in one. */
    public static boolean isStudy(List<String> files) {
        File file = new File(files.size() == 1 ? files.get(0) : "");
        return file.isDirectory() || (file.isFile() && StudyFolder.isStudy(file.toPath()));
    }

    Optional<StudyPlots> plots() {
        return Optional.ofNullable(reading).map(Reading::plots);
    }

    Path folder() {
        return requireNonNull(reading).folder().path();
    }

    /** Whether a study that was started here is still going. */
    boolean isRunning() {
        return running;
    }

    /** Why the study ended early, or the folder could not be read again; else empty. */
    String trouble() {
        return trouble;
    }

    Signal changed() {
        return changed;
    }

    /** If that fails, the study that is open stays open. */
    void open(Path path) {
        if (mayBegin("Opening " + path + "…")) {
            opening.submit(() -> Reading.of(StudyFolder.of(path)), read -> show(read, null));
        }
    }

    void start(RunningStudy.Request request) {
        if (mayBegin("Planning the comparison…")) {
            opening.submit(
                    () -> Map.entry(new RunningStudy(request), Reading.of(new StudyFolder(request.folder()))),
                    planned -> show(planned.getValue(), planned.getKey()));
        }
    }

    void stop() {
        if (runningStudy != null) {
            runningStudy.stop();
        }
    }

    /** Also stops its jobs. */
    void close() {
        stop();
        opening.cancel();
        following.cancel();
        runningStudy = null;
        running = false;
        reading = null;
        changed.fire();
    }

    /** Opens a job's recorded trace in the explorer or, failing that, repeats its search. Says whether it has either. */
    boolean explore(Job job) {
        Study study = plots().orElseThrow().standings().study();
        Optional<Path> trace = study.trace(job);
        Optional<JobResult> result =
                study.result(job).filter(known -> known.nodes() > 0 || known.ending() == JobResult.Ending.FINISHED);

        if (trace.isPresent()) {
            loader.load(
                    "Opening " + job.title() + "…",
                    () -> backend.open(List.of(trace.get().toString()), RunSettings.DEFAULT),
                    () -> remark("This is the recorded trace of " + job.title() + "."));
        } else if (result.isPresent()) {
            loader.load(
                    "Repeating " + job.title() + "…",
                    () -> backend.repeat(job, result.get()),
                    () -> remark(
                            "The study recorded no trace of " + job.title()
                                    + ", so this is the same search repeated from its model, flags and seed. Only the times differ."));
        }
        return trace.isPresent() || result.isPresent();
    }

    /** Shows a notice, followed by the one that opening the run gave. */
    private void remark(String text) {
        Optional<Notice> earlier = notices.notice();
        notices.tell(new Notice(
                earlier.filter(Notice::error).isPresent(),
                text + earlier.map(notice -> " " + notice.text()).orElse("")));
    }

    private void poll() {
        Reading known = reading;
        if (known == null || following.isBusy() || System.nanoTime() - nextLook < 0) {
            return;
        }
        // Check this before reading the folder, so that a study shown as ended has all its results.
        boolean goesOn = runningStudy != null && runningStudy.isRunning();
        long began = System.nanoTime();
        following.submit(known::again, read -> {
            nextLook = System.nanoTime() + Math.max(REST_NANOS, REST_FACTOR * (System.nanoTime() - began));
            String now = Optional.ofNullable(runningStudy)
                    .flatMap(RunningStudy::failure)
                    .map(ErrorMessages::describe)
                    .orElse("");
            if (!read.equals(known) || goesOn != running || !now.equals(trouble)) {
                reading = read;
                running = goesOn;
                trouble = now;
                changed.fire();
            }
        });
    }

    private boolean mayBegin(String activity) {
        if (running) {
            notices.tell(new Notice(false, "A comparison is running. Stop it first: Run → Stop the Comparison."));
        } else {
            notices.begin(activity);
        }
        return !running;
    }

    private void show(Reading read, @Nullable RunningStudy planned) {
        close();
        reading = read;
        runningStudy = planned;
        running = planned != null;
        trouble = "";
        nextLook = System.nanoTime() + REST_NANOS;
        if (planned != null) {
            planned.start();
        }
        loader.remember(List.of(read.folder().path().toString()));
        notices.finish(null);
        changed.fire();
    }

    private void report(Throwable failure) {
        trouble = Notice.of(failure).text();
        running = runningStudy != null && runningStudy.isRunning();
        changed.fire();
    }
}
