package dev.lookahead.models.flatzinc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.models.input.ModelText;
import dev.lookahead.search.Problem;
import dev.lookahead.search.ProblemBuilder;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.RunResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chocosolver.solver.search.loop.monitors.IMonitorSolution;
import org.chocosolver.solver.variables.IntVar;

/** A FlatZinc text, loaded, that can be solved once. */
record Flat(ModelText text, FlatModel flat, Problem problem, List<IntVar> variables) {
    static Flat of(String text) {
        return of(text.getBytes(UTF_8));
    }

    static Flat of(byte[] content) {
        return of(content, ModelSource.LATEST_REVISION);
    }

    static Flat of(byte[] content, int revision) {
        ModelText text = ModelText.of("m.fzn", content);
        ProblemBuilder builder = new ProblemBuilder(new ModelSource("m.fzn", "flatzinc", Map.of(), content, revision));
        FlatModel flat = VariableRanges.settle(Parser.parse(text), builder.revision());
        List<IntVar> variables = new FlatZincLoader(flat, builder).load();
        return new Flat(text, flat, builder.build(), variables);
    }

    /** Searches, and holds each solution to every domain and constraint of the file. */
    RunResult solve(RunSettings settings) {
        onSolution(() -> {
            for (int v = 0; v < variables.size(); v++) {
                assertThat(variables.get(v).isInstantiated()
                                && flat.domain(v).contains(variables.get(v).getValue()))
                        .as("%s", variables.get(v))
                        .isTrue();
            }
            assertThat(flat.constraints())
                    .allMatch(item -> Semantics.holds(
                            item.predicate(),
                            new ArgumentValues(
                                    item.arguments(), v -> variables.get(v).getValue())));
        });
        return new TracedSearch(problem, settings).run();
    }

    /** The declared variables' values in each solution found. */
    List<Map<String, String>> solutions(RunSettings settings) {
        List<Map<String, String>> solutions = watch();
        solve(settings);
        return solutions;
    }

    List<Map<String, String>> allSolutions() {
        return solutions(RunSettings.DEFAULT.withAll(true));
    }

    /** A list to which each solution will be added. */
    List<Map<String, String>> watch() {
        List<Map<String, String>> solutions = new ArrayList<>();
        onSolution(() -> {
            Map<String, String> values = new LinkedHashMap<>();
            problem.declarations().variables().forEach((name, x) -> values.put(name, String.valueOf(x.getValue())));
            solutions.add(values);
        });
        return solutions;
    }

    private void onSolution(Runnable action) {
        problem.model().getSolver().plugMonitor((IMonitorSolution) action::run);
    }
}
