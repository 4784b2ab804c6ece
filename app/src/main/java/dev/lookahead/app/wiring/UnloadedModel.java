package dev.lookahead.app.wiring;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.io.InputException;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.ProblemPicture;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.trace.TraceRecorder;
import dev.lookahead.visualizer.run.LoadError;
import dev.lookahead.visualizer.run.ModelFiles;
import dev.lookahead.visualizer.run.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** An empty run that stands in for a MiniZinc model that does not compile, so that the window can show the error. */
public final class UnloadedModel implements Run {
    private final LoadError error;
    private final Trace trace;

    private UnloadedModel(LoadError error) {
        this.error = error;
        String name = String.valueOf(Path.of(error.files().locations().get(0)).getFileName());
        trace = new TraceRecorder(new TraceHeader(
                        ModelSource.none(name),
                        error.settings(),
                        Direction.SATISFY,
                        new ConstraintGraph(List.of(), List.of(), ConstraintGraph.NONE, List.of()),
                        ProblemPicture.NONE,
                        List.of()))
                .trace();
    }

    /** Loads a model. An error at a line of a MiniZinc model or its data gives a stand-in; any other is thrown. */
    public static Run unlessLoaded(
            List<String> locations, Map<String, String> options, RunSettings settings, Supplier<Run> load) {
        Optional<ModelFiles> files = locations.stream().anyMatch(each -> each.endsWith(".mzn"))
                ? FilesOnDisk.of(locations, options)
                : Optional.empty();
        try {
            return load.get();
        } catch (InputException cause) {
            return files.map(known -> new LoadError(known, settings, cause, FilesOnDisk.textAt(cause)))
                    .filter(error -> error.text().isPresent())
                    .map(UnloadedModel::new)
                    .orElseThrow(() -> cause);
        }
    }

    @Override
    public Trace trace() {
        return trace;
    }

    @Override
    public Optional<LoadError> loadError() {
        return Optional.of(error);
    }
}
