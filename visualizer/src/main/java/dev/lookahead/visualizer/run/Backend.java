package dev.lookahead.visualizer.run;

import dev.lookahead.experiments.study.Job;
import dev.lookahead.experiments.study.JobResult;
import dev.lookahead.experiments.tuning.ProbeAndSolve;
import dev.lookahead.experiments.tuning.TuneSettings;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.SourceFile;
import dev.lookahead.io.InputException;
import dev.lookahead.race.Races;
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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** All that the window asks of solvers and model files. Calls may be slow, and throw an {@link InputException}. Interrupting one that loads a model ends it at once. */
public interface Backend {
    /** The bundled models: each one's location, and what it is. */
    Map<String, String> samples();

    /** The same file as each of the problems that it can be read as; none if there is no choice. */
    List<ModelSource> variants(ModelSource model);

    /** Reads a trace, or starts to search a model, which may come with data files. */
    Run open(List<String> files, RunSettings settings);

    /** A model's files as they are now. Empty for a trace, a sample, or what can be read only once, such as a pipe. */
    Optional<ModelFiles> modelFiles(List<String> locations, Map<String, String> options);

    /** Reads a model's files again, and starts to search. If RF keeps any constraints, {@code widening} names them anew. */
    Run reload(ModelFiles files, RunSettings settings, Function<ConstraintGraph, RfWidening> widening);

    /** The present text of the file that an error is in, if the error has a line. */
    Optional<SourceFile> textAt(InputException error);

    /** The stage of the load in progress, such as "compiling with MiniZinc"; or empty. This call is quick. */
    String loadingStage();

    /** The latest runs that other solvers have sent, oldest first. This call is quick. */
    List<Run> receivedRuns();

    /** A tour with the cities and distances that the user gave it. This call is quick. */
    ModelSource editedTour(ModelSource original, ProblemPicture tour);

    /** Starts another search of a trace's model. */
    Run search(ModelSource model, RunSettings settings);

    /** Builds a second model for a trace. */
    Inspector inspector(Trace trace);

    /** Audits a run as far as it has come. If it is cancelled, returns what it has. */
    RunAudit audit(Trace trace, Progress progress);

    /** Races a run against other settings for about this long. The audit is waited for only after the first reading. */
    Races race(
            TraceHeader header,
            Supplier<Optional<RunAudit>> audit,
            long millis,
            Progress progress,
            Consumer<Races> onChange);

    /** Profiles the subtree at a node, as far as the run has come. If it is cancelled, returns what it has. */
    Profile profile(Trace trace, int root, Progress progress);

    /** Finds why a trace's model has no solution. If it is cancelled, returns what it has. */
    Core core(TraceHeader header, Progress progress);

    /** Starts the search of a study's job again, to stop where it did. */
    Run repeat(Job job, JobResult result);

    /** Builds the model for a tuning run, which has yet to start. */
    ProbeAndSolve tune(ModelSource model, RunSettings search, TuneSettings settings);
}
