package dev.lookahead.api;

import dev.lookahead.io.InputException;
import dev.lookahead.search.ModelReader;
import dev.lookahead.search.Problem;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.trace.file.TraceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** A model file or a sample. It is read once; the first search takes the model that reading built. */
final class FileModel implements ModelSupply {
    private static final List<String> FLAGS = List.of("--format", "--problem");

    private final ModelReader reader = ModelReader.load();
    private final ModelSource source;
    private final AtomicReference<@Nullable Problem> unused;

    FileModel(List<String> files, Map<String, String> options) throws IOException {
        try {
            if (!options.containsKey("format") && isTrace(files.get(0))) {
                throw new InputException(files.get(0), "this is a trace, not a model; use Recording.open");
            }
            Problem first = reader.open(files, options);
            source = first.source();
            unused = new AtomicReference<>(first);
        } catch (InputException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** From files and the flags on how to read them, as on the command line. */
    static FileModel parse(List<String> arguments) throws IOException {
        List<String> files = new ArrayList<>();
        Map<String, String> options = new HashMap<>();
        Deque<String> words = new ArrayDeque<>(arguments);
        while (!words.isEmpty()) {
            String word = words.remove();
            String[] flag = word.split("=", 2);
            if (!word.startsWith("--")) {
                files.add(word);
            } else if (!FLAGS.contains(flag[0])) {
                throw new IllegalArgumentException(
                        "'" + word + "' is not " + String.join(" or ", FLAGS) + "; search flags go to flags()");
            } else if (flag.length == 1 && words.isEmpty()) {
                throw new IllegalArgumentException(word + ": its argument is missing");
            } else {
                String argument = flag.length == 2 ? flag[1] : words.remove();
                options.put(flag[0].substring(2), argument.toLowerCase(Locale.ROOT));
            }
        }
        if (files.isEmpty()) {
            throw new IllegalArgumentException("name a model, such as sample:four-cities");
        }
        return new FileModel(files, options);
    }

    @Override
    public Problem toRecord() {
        Problem first = unused.getAndSet(null);
        return first == null ? reader.build(source) : first;
    }

    @Override
    public Problem toInstall() {
        Problem problem = toRecord();
        SolverSetup.prepareToInstall(problem.model().getSolver());
        return problem;
    }

    @Override
    public ModelSupply branchingOn(Function<Model, IntVar[]> variables) {
        throw new IllegalStateException(source.name() + ": a model file says itself which variables to branch on");
    }

    @Override
    public @Nullable IntFunction<Problem> factory() {
        return null;
    }

    @Override
    public List<String> check(TraceHeader header, RunResult result) {
        try {
            reader.violation(header, result).ifPresent(why -> {
                throw new IllegalStateException(source.name()
                        + ": the solution found fails the format's own checker, so it is withheld: " + why);
            });
            return List.of();
        } catch (InputException cannotJudge) {
            return List.of(String.valueOf(cannotJudge.getMessage()));
        }
    }

    /** The reader has the words for a name that is no file's. */
    private static boolean isTrace(String location) {
        try {
            return Files.isRegularFile(Path.of(location)) && TraceFiles.isTrace(Path.of(location));
        } catch (InvalidPathException e) {
            return false;
        }
    }
}
