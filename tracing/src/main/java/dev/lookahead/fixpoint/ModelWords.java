package dev.lookahead.fixpoint;

import dev.lookahead.graph.GraphVariable;
import dev.lookahead.graph.Origin;
import dev.lookahead.graph.SourceFile;
import dev.lookahead.graph.ValueNames;
import java.util.List;
import java.util.Map;
import org.chocosolver.solver.variables.IntVar;

/**
 * The modeller's own words for the variables of a Choco model.
 *
 * @param files the source files, the model's own first
 * @param declared by the id that a variable is declared under
 * @param introduced for the other variables, by Choco's id
 */
public record ModelWords(
        List<SourceFile> files, Map<String, OfVariable> declared, Map<Integer, OfVariable> introduced) {
    /** Where a variable comes from, and the names of its values. */
    public record OfVariable(Origin origin, ValueNames valueNames) {
        static final OfVariable NONE = new OfVariable(Origin.NONE, ValueNames.NONE);
    }

    OfVariable of(String id, IntVar variable, GraphVariable.Role role) {
        OfVariable words = role == GraphVariable.Role.AUXILIARY ? introduced.get(variable.getId()) : declared.get(id);
        return words == null ? OfVariable.NONE : words;
    }
}
