package dev.lookahead.models.flatzinc;

import dev.lookahead.models.flatzinc.Term.Annotation;
import dev.lookahead.models.flatzinc.Term.IntSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a FlatZinc file says. {@code assumed} is the domain of each variable that the file gives none. */
record FlatModel(
        String file,
        List<Variable> variables,
        List<Declaration> declarations,
        List<Item> constraints,
        Goal goal,
        IntSet assumed) {

    record Variable(
            String identifier, boolean bool, @Nullable IntSet domain) {}

    /** An identifier for a variable, for another's alias, or for an array of variables and constants. */
    record Declaration(String identifier, int line, Term value, List<Annotation> annotations) {
        Optional<Annotation> annotation(String name) {
            return annotations.stream().filter(a -> a.name().equals(name)).findFirst();
        }
    }

    record Item(int line, Predicate predicate, List<Term> arguments, List<Annotation> annotations) {}

    record Goal(@Nullable Term objective, boolean maximise, List<Annotation> annotations) {}

    IntSet domain(int variable) {
        IntSet stated = variables.get(variable).domain();
        return stated == null ? assumed : stated;
    }
}
