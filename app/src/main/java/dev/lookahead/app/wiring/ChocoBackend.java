package dev.lookahead.app.wiring;

import dev.lookahead.audit.RunAuditor;
import dev.lookahead.audit.SecondModel;
import dev.lookahead.audit.Trials;
import dev.lookahead.models.Models;
import dev.lookahead.models.Sample;
import dev.lookahead.models.input.Contents;
import dev.lookahead.search.Problem;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.RunSettings;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.Widening;
import dev.lookahead.trace.file.TraceFiles;
import dev.lookahead.trace.inspection.Census;
import dev.lookahead.trace.inspection.Inspector;
import dev.lookahead.trace.inspection.Progress;
import dev.lookahead.trace.inspection.RunAudit;
import dev.lookahead.trace.inspection.Trial;
import dev.lookahead.visualizer.session.Backend;
import dev.lookahead.visualizer.session.Run;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Serves the window with the traced solver and the model readers. */
public final class ChocoBackend implements Backend {
    @Override
    public Map<String, String> samples() {
        Map<String, String> samples = new LinkedHashMap<>();
        Sample.all().forEach(sample -> samples.put(sample.location(), sample.description()));
        return samples;
    }

    @Override
    public Run open(String location, RunSettings settings) {
        return prepared(
                Locations.isTrace(location)
                        ? Run.finished(TraceFiles.read(Contents.path(location)))
                        : new LiveRun(Models.open(location), settings));
    }

    @Override
    public Run search(ModelSource model, RunSettings settings) {
        return prepared(new LiveRun(build(model), settings));
    }

    @Override
    public Inspector inspector(Trace trace) {
        return new SecondModel(trace, build(trace.header().source()));
    }

    @Override
    public RunAudit audit(Trace trace, Progress progress) {
        return new RunAuditor(trace, build(trace.header().source()), progress).audit(RunAuditor.TOP);
    }

    @Override
    public Optional<Trial> trial(Trace trace, Census census, Widening widening, Progress progress) {
        return Trials.run(trace, census, widening, () -> build(trace.header().source()), progress);
    }

    private Problem build(ModelSource model) {
        return Models.build(model);
    }

    /** Finds the shortest paths now, on the loading thread, rather than when a view first asks. */
    private static Run prepared(Run run) {
        run.trace().graph().paths();
        return run;
    }
}
