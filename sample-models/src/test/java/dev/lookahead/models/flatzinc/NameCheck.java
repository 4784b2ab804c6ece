package dev.lookahead.models.flatzinc;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.graph.Expression;
import dev.lookahead.graph.GraphVariable;
import dev.lookahead.models.Models;
import dev.lookahead.search.Problem;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.trace.RunResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Has MiniZinc evaluate the name of each introduced variable at a solution, and compares that with the variable's value. */
record NameCheck(int checked, List<String> wrong) {
    private static final int MOST_OF_AN_EXPRESSION = 8;
    private static final Pattern NO_EXPRESSION = Pattern.compile("part of |index of |…| for |∈|×|#|^objective$");

    static NameCheck of(Path model, List<Path> data, RunSettings settings) throws IOException {
        Problem problem = Models.open(
                Stream.concat(Stream.of(model), data.stream())
                        .map(Path::toString)
                        .toList(),
                Map.of());
        ModelGraph variables = new ModelGraph(problem.model(), problem.declarations());
        TracedSearch search = new TracedSearch(problem, settings);
        List<String> claims = new ArrayList<>();
        search.onSolution(now -> {
            claims.clear();
            claims.addAll(claims(variables));
        });
        RunResult result = search.run();
        if (claims.isEmpty()) {
            return new NameCheck(0, List.of());
        }
        try (MiniZincRuns runs = MiniZincRuns.on(model, data, MiniZinc.PROGRAM)) {
            Path solution = Files.writeString(
                    runs.file("solution.mzn"),
                    SolutionConstraints.of(search.header(), result.assignment(), runs.userFiles())
                            .orElseThrow());
            return evaluate(runs, solution, claims);
        }
    }

    private static List<String> claims(ModelGraph variables) {
        Map<Expression, Integer> taken = new HashMap<>();
        List<String> claims = new ArrayList<>();
        List<Integer> order = new ArrayList<>(
                IntStream.range(0, variables.graph().variables().size()).boxed().toList());
        Collections.shuffle(order, new Random(1));
        for (int v : order) {
            GraphVariable variable = variables.graph().variable(v);
            Expression expression = variable.origin().expression();
            if (!expression.text().isEmpty()
                    && !NO_EXPRESSION.matcher(variable.name()).find()
                    && taken.merge(expression, 1, Integer::sum) <= MOST_OF_AN_EXPRESSION) {
                // An expression can be undefined, as x[0] is, and then nothing is claimed of its variable.
                claims.add("not ((" + variable.name().replace(" and ", " /\\ ").replace(" or ", " \\/ ") + ") != "
                        + variables.variable(v).getValue() + ")");
            }
        }
        return claims;
    }

    /** A name that has a local variable cannot be evaluated at the top level, and is dropped with all that share it. */
    private static NameCheck evaluate(MiniZincRuns runs, Path solution, List<String> claims) throws IOException {
        Path checks = Files.writeString(
                runs.file("checks.mzn"),
                IntStream.range(0, claims.size())
                        .mapToObj(k -> "var bool: claim%d = %s; output [\"\\nclaim %d \\(claim%d)\\n\"];\n"
                                .formatted(k, claims.get(k), k, k))
                        .collect(joining()));
        String printed = runs.start(
                        List.of("--solver", "gecode", "-G", "std", solution.toString()), List.of(checks.toString()))
                .messages();
        Matcher local = Pattern.compile("undefined identifier `(\\w+)'").matcher(printed);
        if (local.find()) {
            Pattern word = Pattern.compile("\\b" + local.group(1) + "\\b");
            return evaluate(
                    runs,
                    solution,
                    claims.stream().filter(word.asPredicate().negate()).toList());
        }
        assertThat(printed).contains("----------");
        return new NameCheck(
                claims.size(),
                IntStream.range(0, claims.size())
                        .filter(k -> !printed.contains("claim " + k + " true"))
                        .mapToObj(claims::get)
                        .toList());
    }
}
