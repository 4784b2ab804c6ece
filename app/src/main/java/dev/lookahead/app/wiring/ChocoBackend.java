package dev.lookahead.app.wiring;

import dev.lookahead.audit.SecondModel;
import dev.lookahead.models.Models;
import dev.lookahead.models.Sample;
import dev.lookahead.models.input.Contents;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.RunSettings;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.file.TraceFiles;
import dev.lookahead.trace.inspection.Inspector;
import dev.lookahead.visualizer.session.Backend;
import dev.lookahead.visualizer.session.Run;
import java.util.LinkedHashMap;
import java.util.Map;

/** Serves the window with the traced solver and the model readers. */
public final class ChocoBackend implements Backend {
    private record SavedRun(Trace trace) implements Run {}

    @Override
    public Map<String, String> samples() {
        Map<String, String> samples = new LinkedHashMap<>();
        Sample.all().forEach(sample -> samples.put(sample.location(), sample.description()));
        return samples;
    }

    @Override
    public Run open(String location, RunSettings settings) {
        Run run = Locations.isTrace(location)
                ? new SavedRun(TraceFiles.read(Contents.path(location)))
                : new LiveRun(Models.open(location), settings);
        return prepared(run);
    }

    @Override
    public Run search(ModelSource model, RunSettings settings) {
        return prepared(new LiveRun(Models.build(model), settings));
    }

    @Override
    public Inspector inspector(Trace trace) {
        return new SecondModel(trace, Models.build(trace.header().source()));
    }

    /** Finds the shortest paths now, on the loading thread, rather than when a view first asks. */
    private static Run prepared(Run run) {
        run.trace().graph().paths();
        return run;
    }
}
