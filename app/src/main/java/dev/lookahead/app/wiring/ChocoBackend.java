package dev.lookahead.app.wiring;

import dev.lookahead.app.flags.ContestantFlags;
import dev.lookahead.audit.CoreFinder;
import dev.lookahead.audit.ReplayInspector;
import dev.lookahead.audit.RunAuditor;
import dev.lookahead.audit.SolverRacetrack;
import dev.lookahead.experiments.study.Contestant;
import dev.lookahead.experiments.study.InstanceFinder;
import dev.lookahead.experiments.study.Job;
import dev.lookahead.experiments.study.JobConditions;
import dev.lookahead.experiments.study.JobResult;
import dev.lookahead.experiments.tuning.ProbeAndSolve;
import dev.lookahead.experiments.tuning.TuneSettings;
import dev.lookahead.experiments.tuning.TuningRunner;
import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.SourceFile;
import dev.lookahead.io.InputException;
import dev.lookahead.models.ModelLoader;
import dev.lookahead.models.Models;
import dev.lookahead.models.Sample;
import dev.lookahead.models.input.FileContents;
import dev.lookahead.models.tsp.DrawnTour;
import dev.lookahead.profiling.RunProfiler;
import dev.lookahead.race.Races;
import dev.lookahead.search.ApiRun;
import dev.lookahead.search.Problem;
import dev.lookahead.settings.RfWidening;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.ProblemPicture;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.trace.inspection.Core;
import dev.lookahead.trace.inspection.Inspector;
import dev.lookahead.trace.inspection.Progress;
import dev.lookahead.trace.inspection.RunAudit;
import dev.lookahead.trace.profile.Profile;
import dev.lookahead.visualizer.run.Backend;
import dev.lookahead.visualizer.run.ModelFiles;
import dev.lookahead.visualizer.run.Run;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Serves the window with the traced solver and the model readers. */
public final class ChocoBackend implements Backend {
    private @Nullable ApiRun own;
    private @Nullable ReceivedRuns receivedRuns;

    private long loadMillis = JobConditions.DEFAULT.loadMillis();
    private volatile String loadingStage = "";

    public ChocoBackend() {}

    /** With another limit on loading a model than the usual one. */
    public ChocoBackend(long loadMillis) {
        this.loadMillis = loadMillis;
    }

    /** Also serves a model built in code, through its factory if it has one. */
    public ChocoBackend(ApiRun own) {
        this.own = own;
    }

    /** Also passes on what other solvers send. */
    public ChocoBackend(ReceivedRuns receivedRuns) {
        this.receivedRuns = receivedRuns;
    }

    @Override
    public List<Run> receivedRuns() {
        return receivedRuns == null ? List.of() : receivedRuns.runs();
    }

    @Override
    public List<ModelSource> variants(ModelSource model) {
        return Models.variants(model);
    }

    @Override
    public Map<String, String> samples() {
        Map<String, String> samples = new LinkedHashMap<>();
        Sample.all().forEach(sample -> samples.put(sample.location(), sample.description()));
        return samples;
    }

    @Override
    public Run open(List<String> files, RunSettings settings) {
        return InputKinds.isTrace(files, Map.of())
                ? read(files, Map.of(), settings, stage -> {})
                : load(files.get(0), stage -> read(files, Map.of(), settings, stage));
    }

    @Override
    public String loadingStage() {
        return loadingStage;
    }

    /** Opens on the calling thread, without a limit. The options and stages are those of {@link Models#open}. */
    public static Run read(
            List<String> files, Map<String, String> options, RunSettings settings, Consumer<String> stage) {
        if (InputKinds.isTrace(files, options)) {
            return prepared(LoadingRun.open(FileContents.path(files.get(0))));
        }
        Optional<ModelFiles> onDisk = FilesOnDisk.of(files, options);
        return prepared(new LiveRun(Models.open(files, options, stage), settings, onDisk));
    }

    @Override
    public Optional<ModelFiles> modelFiles(List<String> locations, Map<String, String> options) {
        return FilesOnDisk.of(locations, options);
    }

    @Override
    public Run reload(ModelFiles files, RunSettings settings, Function<ConstraintGraph, RfWidening> widening) {
        return load(files.locations().get(0), stage -> {
            Problem problem = Models.open(files.locations(), files.options(), stage);
            RunSettings followed = settings.widening().keep().isEmpty()
                    ? settings
                    : settings.withWidening(
                            widening.apply(new ModelGraph(problem.model(), problem.declarations()).graph()));
            return prepared(new LiveRun(problem, followed, Optional.of(files)));
        });
    }

    @Override
    public Optional<SourceFile> textAt(InputException error) {
        return FilesOnDisk.textAt(error);
    }

    @Override
    public Run search(ModelSource model, RunSettings settings) {
        return load(model.name(), stage -> prepared(new LiveRun(build(model), settings)));
    }

    @Override
    public ModelSource editedTour(ModelSource original, ProblemPicture tour) {
        return DrawnTour.source(
                original.name().replaceFirst("^sample:", "").replaceFirst("(, edited)?$", ", edited"),
                tour,
                original.options());
    }

    @Override
    public Inspector inspector(Trace trace) {
        return new ReplayInspector(trace, build(trace.header().source()));
    }

    @Override
    public RunAudit audit(Trace trace, Progress progress) {
        return new RunAuditor(trace, build(trace.header().source()), progress).audit(RunAuditor.TOP);
    }

    @Override
    public Races race(
            TraceHeader header,
            Supplier<Optional<RunAudit>> audit,
            long millis,
            Progress progress,
            Consumer<Races> onChange) {
        return SolverRacetrack.race(header, audit, () -> build(header.source()), millis, progress, onChange);
    }

    @Override
    public Profile profile(Trace trace, int root, Progress progress) {
        return RunProfiler.profile(trace, root, build(trace.header().source()), progress);
    }

    @Override
    public Core core(TraceHeader header, Progress progress) {
        return new CoreFinder(() -> build(header.source()), 0, progress).find(header.graph());
    }

    @Override
    public Run repeat(Job job, JobResult result) {
        Contestant contestant = job.contestant();
        if (!contestant.command().equals(Contestant.SOLVE)) {
            throw new InputException(
                    job.title(),
                    "'" + contestant.command()
                            + "' makes many searches, which depend on the clock; Run → Tune shows them");
        }
        InstanceFinder.requireUnchanged(job.instance());
        RunSettings settings = ContestantFlags.toRepeat(job, result);
        return load(
                job.title(),
                stage -> prepared(new LiveRun(
                        Models.open(job.instance().files(), job.instance().options(), stage), settings)));
    }

    @Override
    public ProbeAndSolve tune(ModelSource model, RunSettings search, TuneSettings settings) {
        return new TuningRunner(() -> load(model.name(), stage -> build(model)), this::build, search, settings).tuner();
    }

    private <T> T load(String name, Function<Consumer<String>, T> work) {
        try {
            return new ModelLoader(loadMillis, (stage, millis) -> loadingStage = stage).load(name, work);
        } finally {
            loadingStage = "";
        }
    }

    private Problem build(ModelSource model) {
        return Optional.ofNullable(own).flatMap(run -> run.build(model)).orElseGet(() -> Models.build(model));
    }

    /** Finds the shortest paths now, on the loading thread, rather than when a view first asks. */
    private static Run prepared(Run run) {
        run.trace().graph().paths();
        return run;
    }
}
