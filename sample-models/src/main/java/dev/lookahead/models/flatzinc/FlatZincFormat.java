package dev.lookahead.models.flatzinc;

import dev.lookahead.models.input.ModelFormat;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.search.ProblemBuilder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** FlatZinc models over integer and Boolean variables. */
public final class FlatZincFormat implements ModelFormat {
    private static final int MOST_NAMED = 3;

    @Override
    public String id() {
        return "flatzinc";
    }

    @Override
    public String title() {
        return "FlatZinc";
    }

    @Override
    public boolean recognises(ModelText text) {
        return Dialect.of(text) == Dialect.FLATZINC;
    }

    @Override
    public void read(ModelText text, Map<String, String> options, ProblemBuilder builder) {
        new Loader(Parser.parse(text), builder).load();
    }

    @Override
    public Optional<String> violation(ModelText text, Map<String, String> values, OptionalInt objective) {
        return new SolutionCheck(Parser.parse(text)).violation(values, objective);
    }

    /** The range assumed for variables that the file leaves unbounded. */
    @Override
    public Optional<String> caveat(ModelText text) {
        FlatModel flat = Parser.parse(text);
        Names names = new Names(flat);
        List<String> unbounded = IntStream.range(0, flat.variables().size())
                .filter(v -> flat.variables().get(v).domain() == null)
                .mapToObj(names::of)
                .toList();
        if (unbounded.isEmpty()) {
            return Optional.empty();
        }
        int named = Math.min(MOST_NAMED, unbounded.size());
        return Optional.of("no bounds are given for " + String.join(", ", unbounded.subList(0, named))
                + (named < unbounded.size() ? " and " + (unbounded.size() - named) + " more" : "")
                + ", so " + new Wording(names).of(flat.assumed())
                + " is assumed; an optimum, a count or unsatisfiability holds only within that range");
    }
}
