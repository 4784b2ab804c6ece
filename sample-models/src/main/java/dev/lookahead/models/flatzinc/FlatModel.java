package dev.lookahead.models.flatzinc;

import dev.lookahead.models.flatzinc.Term.Annotation;
import dev.lookahead.models.flatzinc.Term.IntSet;
import dev.lookahead.models.flatzinc.Term.Reference;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a FlatZinc file says, in integer and Boolean variables alone. */
record FlatModel(
        String file, List<Variable> variables, List<Declaration> declarations, List<Item> constraints, Goal goal) {
    /** Where a variable's domain comes from. */
    enum DomainOrigin {
        STATED,
        /** Every solution lies within it. */
        INFERRED,
        /** Solutions may lie outside it. */
        ASSUMED
    }

    record Variable(String identifier, int line, boolean bool, IntSet domain, DomainOrigin domainOrigin) {
        Variable within(IntSet range, DomainOrigin newBasis) {
            return new Variable(identifier, line, bool, domain.intersect(range), newBasis);
        }
    }

    /** An identifier for a variable, for another's alias, or for an array of variables and constants. */
    record Declaration(String identifier, int line, Term value, List<Annotation> annotations) {
        boolean isOutput() {
            return annotations.stream().anyMatch(a -> a.name().startsWith("output_"));
        }

        Optional<Annotation> annotation(String name) {
            return annotations.stream().filter(a -> a.name().equals(name)).findFirst();
        }
    }

    record Item(int line, Predicate predicate, List<Term> arguments, List<Annotation> annotations) {
        Stream<Reference> references() {
            return arguments.stream().flatMap(Term::references);
        }

        boolean asksForDomainConsistency() {
            return annotations.stream()
                    .anyMatch(
                            each -> each.name().equals("domain") || each.name().equals("domain_propagation"));
        }
    }

    record Goal(int line, @Nullable Term objective, boolean maximise, List<Annotation> annotations) {}

    IntSet domain(int variable) {
        return variables.get(variable).domain();
    }

    FlatModel withVariables(List<Variable> changed) {
        return new FlatModel(file, changed, declarations, constraints, goal);
    }
}
