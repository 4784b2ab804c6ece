package dev.lookahead.models.dimacs;

import dev.lookahead.io.InputException;
import dev.lookahead.models.input.ModelFormat;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.models.input.WordReader;
import dev.lookahead.search.ProblemBuilder;
import dev.lookahead.trace.ModelSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** A DIMACS graph, as one of three problems. */
public final class DimacsFormat implements ModelFormat {
    private static final Pattern PROBLEM_LINE = Pattern.compile("(?im)^\\h*p\\h+(edges?|col|cnf)\\h+\\d");

    @Override
    public String id() {
        return "dimacs";
    }

    @Override
    public String title() {
        return "DIMACS graph";
    }

    @Override
    public List<String> problems() {
        return List.of("coloring", "independent-set", "max-cut");
    }

    @Override
    public boolean recognises(ModelText text) {
        return PROBLEM_LINE.matcher(text.head()).find();
    }

    @Override
    public Optional<String> caveat(ModelText text) {
        return DimacsGraph.read(text).warnings().stream().reduce((first, next) -> first + "; " + next);
    }

    @Override
    public void read(ModelText text, Map<String, String> options, ProblemBuilder builder) {
        GraphModels models = new GraphModels(text.file(), DimacsGraph.read(text), builder);
        String problem = options.getOrDefault(ModelSource.PROBLEM, "coloring");
        switch (problem) {
            case "coloring" -> models.coloring();
            case "independent-set" -> models.independentSet();
            case "max-cut" -> models.maxCut();
            default -> throw new InputException(text.file(), "there is no graph problem " + WordReader.quote(problem));
        }
    }
}
