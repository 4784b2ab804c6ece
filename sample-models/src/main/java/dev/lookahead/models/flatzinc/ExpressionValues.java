package dev.lookahead.models.flatzinc;

import dev.lookahead.graph.Origin;
import dev.lookahead.models.flatzinc.FlatModel.Item;
import dev.lookahead.models.flatzinc.Term.Reference;
import dev.lookahead.models.minizinc.CompilerNotes;
import dev.lookahead.models.minizinc.LineOrigin;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds which variable holds the value of each expression. The compiler may introduce several for one expression, all with the
 * same origin; the value is the one that none of that expression's other constraints reads.
 */
final class ExpressionValues {
    private final FlatModel flat;
    private final CompilerNotes notes;

    /** For each variable, how many constraints of its own expression have it, and how many others. */
    private final int[] ownUses;

    private final int[] otherUses;
    private final Map<Integer, Item> definitions = new HashMap<>();
    private final BitSet indices = new BitSet();
    private final Map<Origin, Integer> readElsewhere = new HashMap<>();

    ExpressionValues(FlatModel flat, CompilerNotes notes) {
        this.flat = flat;
        this.notes = notes;
        ownUses = new int[flat.variables().size()];
        otherUses = new int[ownUses.length];
        if (notes.lines().isEmpty()) {
            return;
        }
        flat.constraints().forEach(this::count);
        if (flat.goal().objective() instanceof Reference objective) {
            otherUses[objective.index()]++;
        }
        for (int v = 0; v < ownUses.length; v++) {
            if (otherUses[v] > 0 && booleanOf(v).isEmpty()) {
                readElsewhere.merge(line(v).origin(), 1, Integer::sum);
            }
        }
    }

    private void count(Item item) {
        Origin origin = notes.ofLine(item.line()).origin();
        boolean converts = isConversion(item);
        item.references().mapToInt(Reference::index).distinct().forEach(v -> {
            (!converts
                                    && !(isNegation(item) && line(v).relation() == LineOrigin.Relation.CALL)
                                    && line(v).origin().equals(origin)
                            ? ownUses
                            : otherUses)
                    [v]++;
        });
        List<Term> arguments = item.arguments();
        if (!arguments.isEmpty()
                && arguments.get(arguments.size() - 1) instanceof Reference result
                && (converts || item.predicate().mode() == Predicate.Mode.REIFIED || isNegation(item))) {
            definitions.putIfAbsent(result.index(), item);
        }
        if (item.predicate().base().contains("element")
                && arguments.get(0) instanceof Reference index
                && line(index.index()).origin().equals(origin)) {
            indices.set(index.index());
        }
    }

    private static boolean isNegation(Item item) {
        return item.predicate().base().equals("bool_not");
    }

    static boolean isConversion(Item item) {
        return item.predicate().base().equals("bool2int");
    }

    LineOrigin line(int variable) {
        return notes.ofLine(flat.variables().get(variable).line());
    }

    /** Whether the variable is the value of the expression that it was introduced for. */
    boolean isValue(int variable) {
        LineOrigin line = line(variable);
        boolean theOnlyOneRead = otherUses[variable] > 0 && readElsewhere.getOrDefault(line.origin(), 0) == 1;
        return switch (line.relation()) {
            case ITSELF -> true;
            case VALUE, NEGATION -> ownUses[variable] <= 1 || theOnlyOneRead;
            case CALL ->
                definition(variable).filter(ExpressionValues::isNegation).isEmpty()
                        && (ownUses[variable] <= 1
                                ? otherUses[variable] > 0
                                : theOnlyOneRead
                                        && line.origin().expression().text().startsWith("if"));
            case PART -> false;
        };
    }

    /** Whether it is the position that its expression looks up in an array. */
    boolean isIndex(int variable) {
        return indices.get(variable);
    }

    /** The constraint that gives a Boolean its truth. */
    Optional<Item> definition(int variable) {
        return Optional.ofNullable(definitions.get(variable));
    }

    /** The Boolean that this integer counts as 0 or 1. */
    Optional<Reference> booleanOf(int variable) {
        return definition(variable)
                .filter(item -> isConversion(item) && item.arguments().get(0) instanceof Reference)
                .map(item -> (Reference) item.arguments().get(0));
    }
}
