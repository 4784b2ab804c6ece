package dev.lookahead.models.xcsp;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.chocosolver.solver.Model;
import org.jspecify.annotations.Nullable;

/** Checks a solution by the definitions of the file's constraints. It shares the parsing with the reader, and no more. */
final class SolutionCheck {
    private final InstanceWalker document;
    private final Assignment assignment;
    private final TupleReader tuples;
    private final OptionalInt objective;
    private @Nullable String violation;

    SolutionCheck(String file, XmlElement instance, Map<String, String> values, OptionalInt objective) {
        document = new InstanceWalker(file, instance, new Variables(new Model()));
        assignment = new Assignment(document.variables(), values);
        tuples = new TupleReader(document.variables());
        this.objective = objective;
    }

    /** The first thing that is wrong. */
    Optional<String> violation() {
        try {
            document.declareVariables();
            document.visitStatements(entry -> {
                if (violation == null) {
                    violation = fault(entry);
                }
            });
            document.variables().built().forEach(assignment::of);
        } catch (Assignment.BadValue e) {
            return Optional.ofNullable(e.getMessage());
        }
        return Optional.ofNullable(violation);
    }

    private @Nullable String fault(InstanceWalker.Entry entry) {
        Semantics definitions = new Semantics(new ArgumentValues(entry.statement(), assignment), tuples);
        try {
            if (entry.isObjective()) {
                BigInteger cost = definitions.objective();
                return objective.isEmpty() || cost.equals(BigInteger.valueOf(objective.getAsInt()))
                        ? null
                        : "the objective is " + cost + ", not " + objective.getAsInt();
            }
            return definitions.holds()
                    ? null
                    : "constraint " + entry.name() + ": "
                            + new ConstraintText(entry.statement(), ConstraintText::sizeOf).text();
        } catch (Assignment.Undefined e) {
            return (entry.isObjective() ? "the objective" : "constraint " + entry.name()) + " divides by zero";
        }
    }
}
