package dev.lookahead.models.flatzinc;

import dev.lookahead.models.flatzinc.FlatModel.Declaration;
import dev.lookahead.models.input.ModelFormat;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.models.minizinc.CompilerNotes;
import dev.lookahead.search.ProblemBuilder;
import dev.lookahead.trace.ModelSource;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** FlatZinc models, as text or as JSON. */
public final class FlatZincFormat implements ModelFormat {
    /** Starts a first line that passes a warning of the compiler's on to the user. */
    static final String WARNING = "% Warning: ";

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
        return JsonFlatZinc.recognises(text) || Dialect.of(text) == Dialect.FLATZINC;
    }

    @Override
    public void read(ModelText text, Map<String, String> options, ProblemBuilder builder) {
        new FlatZincLoader(
                        VariableRanges.settle(Parser.parse(text), builder.revision()), CompilerNotes.of(text), builder)
                .load();
    }

    /** Checks against the domains that the file states, not the inferred ones. */
    @Override
    public Optional<String> violation(ModelText text, Map<String, String> values, OptionalInt objective) {
        return new SolutionCheck(stated(text)).violation(values, objective);
    }

    /** The compiler's warning, or else the unit in which a fractional objective is searched. */
    @Override
    public Optional<String> caveat(ModelText text) {
        if (text.text().startsWith(WARNING)) {
            return text.head().substring(WARNING.length()).lines().findFirst();
        }
        if (!text.text().contains("float")) {
            return Optional.empty();
        }
        return stated(text).declarations().stream()
                .filter(each -> each.identifier().equals(VariableNames.OBJECTIVE))
                .map(Declaration::value)
                .filter(value -> value instanceof Term.Scaled scaled && scaled.denominator() > 1)
                .map(value -> "the objective has fractions, so the search works on "
                        + VariableNames.scaled(((Term.Scaled) value).denominator(), VariableNames.OBJECTIVE)
                        + "; its bounds, --better-than and comparisons of runs are in that unit")
                .findFirst();
    }

    private static FlatModel stated(ModelText text) {
        return IntegerEncoding.of(Parser.parse(text), ModelSource.LATEST_REVISION);
    }
}
