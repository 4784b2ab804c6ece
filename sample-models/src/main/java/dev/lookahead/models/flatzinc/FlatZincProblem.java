package dev.lookahead.models.flatzinc;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lookahead.graph.Span;
import dev.lookahead.io.InputException;
import dev.lookahead.models.flatzinc.FlatModel.Declaration;
import dev.lookahead.models.input.FileContents;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.models.minizinc.CompilerNotes;
import dev.lookahead.search.Problem;
import dev.lookahead.search.ProblemBuilder;
import dev.lookahead.trace.ModelSource;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chocosolver.solver.search.loop.monitors.IMonitorSolution;
import org.chocosolver.solver.variables.IntVar;

/**
 * A FlatZinc file that MiniZinc has handed to Lookahead as its solver, and the way to answer with its solutions.
 *
 * @param files the model and data that Lookahead could open it from by itself; empty if there are none such
 */
public record FlatZincProblem(Problem problem, FlatZincSolutions solutions, List<String> files) {
    /** Stands for the name of a temporary file, which would mean nothing to the user. */
    private static final String UNNAMED = "the model";

    /** A file of the user's own. */
    public static FlatZincProblem load(Path file) {
        ModelText text = ModelText.of(String.valueOf(file.getFileName()), FileContents.read(file));
        return load(text, CompilerNotes.NONE, UnaryOperator.identity(), List.of());
    }

    /** A file that MiniZinc has made for this run. */
    public static FlatZincProblem loadCompiled(Path file) {
        try {
            return load(
                    ModelText.of(UNNAMED, FileContents.read(file)),
                    CompilerNotes.NONE,
                    UnaryOperator.identity(),
                    List.of());
        } catch (InputException refusal) {
            throw new InputException(
                    UNNAMED, refusal.reason() + ". To see the line, give the same files to 'lookahead solve'.");
        }
    }

    /** A file that MiniZinc has made with {@code --keep-paths}. The problem has origins, and the modeller's files. */
    public static FlatZincProblem loadWithOrigins(Path file, CallingMiniZinc caller) {
        CallingMiniZinc.Noted noted = caller.read(file);
        CompilerNotes notes = noted.notes();
        String name = notes.files().isEmpty() ? UNNAMED : notes.files().get(0).name();
        MiniZincInputs inputs = caller.inputs();
        List<String> files = inputs.areOnlyFiles()
                ? Stream.concat(inputs.models().stream(), inputs.data().stream())
                        .map(each -> each.toAbsolutePath().toString())
                        .toList()
                : List.of();
        try {
            FlatFile handed = Parser.parse(new ModelText(name, noted.flatZinc()));
            ModelText text = new ModelText(name, DroppedArrays.restored(noted.flatZinc(), handed, notes));
            Optional<String> caveat = new FlatZincFormat().caveat(text);
            UnaryOperator<ModelSource> finish = plain -> {
                ModelSource source =
                        caveat.map(each -> plain.with(ModelSource.CAVEAT, each)).orElse(plain);
                return noted.hasOutputItem() && inputs.areOnlyFiles()
                        ? source.withPrinter(new OutputItem(inputs.models().get(0), inputs.data(), notes.files()))
                        : source;
            };
            return load(text, notes, finish, files);
        } catch (InputException refusal) {
            Span place = notes.ofLine(refusal.line()).origin().span();
            throw place.isKnown()
                    ? new InputException(place.file(), place.line(), refusal.reason())
                    : new InputException(name, refusal.reason());
        }
    }

    private static FlatZincProblem load(
            ModelText given, CompilerNotes notes, UnaryOperator<ModelSource> finish, List<String> files) {
        FlatFile parsed = Parser.parse(given);
        Set<String> asked = parsed.declarations().stream()
                .filter(Declaration::isOutput)
                .map(Declaration::identifier)
                .collect(Collectors.toSet());
        ModelText text = new ModelText(given.file(), ExtraOutputs.marked(given, parsed, notes));
        String content = text.text() + (notes.files().isEmpty() ? "" : notes.asComment());
        ProblemBuilder builder = new ProblemBuilder(finish.apply(
                new ModelSource(given.file(), new FlatZincFormat().id(), Map.of(), content.getBytes(UTF_8))));
        FlatModel flat = VariableRanges.settle(text.equals(given) ? parsed : Parser.parse(text), builder.revision());
        List<IntVar> variables = new FlatZincLoader(flat, notes, builder).load();
        List<Declaration> outputs = flat.declarations().stream()
                .filter(each -> each.isOutput() && asked.contains(each.identifier()))
                .toList();
        return new FlatZincProblem(builder.build(), new FlatZincSolutions(flat, variables, outputs), files);
    }

    /** Calls back, on the searching thread, while the solver is at a solution. */
    public void onSolution(Runnable listener) {
        problem.model().getSolver().plugMonitor((IMonitorSolution) listener::run);
    }
}
