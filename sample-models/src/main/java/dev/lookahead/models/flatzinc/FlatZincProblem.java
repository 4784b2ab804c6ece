package dev.lookahead.models.flatzinc;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lookahead.models.flatzinc.FlatModel.Declaration;
import dev.lookahead.models.input.FileContents;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.search.Problem;
import dev.lookahead.search.ProblemBuilder;
import dev.lookahead.trace.ModelSource;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.chocosolver.solver.search.loop.monitors.IMonitorSolution;
import org.chocosolver.solver.variables.IntVar;

/** A FlatZinc file that MiniZinc has handed to Lookahead as its solver, and the way to answer with its solutions. */
public record FlatZincProblem(Problem problem, FlatZincSolutions solutions) {
    /** Messages and traces call the model by this name. */
    public static FlatZincProblem load(Path file, String name) {
        ModelText given = ModelText.of(name, FileContents.read(file));
        FlatFile parsed = Parser.parse(given);
        Set<String> asked = parsed.declarations().stream()
                .filter(Declaration::isOutput)
                .map(Declaration::identifier)
                .collect(Collectors.toSet());
        ModelText text = new ModelText(name, SearchedVariables.markedForOutput(given, parsed));
        ProblemBuilder builder = new ProblemBuilder(new ModelSource(
                name, new FlatZincFormat().id(), Map.of(), text.text().getBytes(UTF_8)));
        FlatModel flat = VariableRanges.settle(text.equals(given) ? parsed : Parser.parse(text), builder.revision());
        List<IntVar> variables = new FlatZincLoader(flat, builder).load();
        List<Declaration> outputs = flat.declarations().stream()
                .filter(each -> each.isOutput() && asked.contains(each.identifier()))
                .toList();
        return new FlatZincProblem(builder.build(), new FlatZincSolutions(flat, variables, outputs));
    }

    /** Calls back, on the searching thread, while the solver is at a solution. */
    public void onSolution(Runnable listener) {
        problem.model().getSolver().plugMonitor((IMonitorSolution) listener::run);
    }
}
