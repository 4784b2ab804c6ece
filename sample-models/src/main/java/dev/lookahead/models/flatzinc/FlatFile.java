package dev.lookahead.models.flatzinc;

import dev.lookahead.models.flatzinc.FlatModel.Declaration;
import dev.lookahead.models.flatzinc.FlatModel.Goal;
import dev.lookahead.models.flatzinc.Term.Annotation;
import dev.lookahead.models.flatzinc.Term.IntSet;
import dev.lookahead.models.flatzinc.Term.RealRange;
import dev.lookahead.models.flatzinc.Term.Reference;
import java.util.List;

/**
 * A FlatZinc file as it is written, with set and float variables. {@link IntegerEncoding} makes a {@link FlatModel} of it.
 *
 * @param largest the size of its largest integer
 */
record FlatFile(
        String name,
        List<Declared> variables,
        List<Declaration> declarations,
        List<Call> constraints,
        Goal goal,
        long largest) {
    enum VariableType {
        BOOL,
        INT,
        SET,
        FLOAT
    }

    /** A variable. {@code domain} holds an integer's values or a set's possible members, and {@code range} a float's. */
    record Declared(String identifier, int line, VariableType type, IntSet domain, RealRange range) {
        Declared within(IntSet values, RealRange bounds) {
            return new Declared(
                    identifier,
                    line,
                    type,
                    domain.equals(IntSet.ALL) ? values : values.equals(IntSet.ALL) ? domain : values.intersect(domain),
                    range.intersect(bounds));
        }
    }

    record Call(int line, String name, List<Term> arguments, List<Annotation> annotations) {
        Term argument(int position) {
            return arguments.get(position);
        }
    }

    boolean has(VariableType type) {
        return variables.stream().anyMatch(variable -> variable.type() == type);
    }

    /** Whether the term is a variable of this type. */
    boolean is(VariableType type, Term term) {
        return term instanceof Reference reference
                && variables.get(reference.index()).type() == type;
    }
}
