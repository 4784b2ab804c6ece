package dev.lookahead.models.flatzinc;

import dev.lookahead.models.flatzinc.FlatModel.Item;

/**
 * Finds the variables whose domains need no holes, because their constraints only read and move bounds. As an interval, such
 * a variable takes less memory and is several times quicker to narrow.
 */
final class HoleUse {
    /** A constraint that neither makes a hole nor reads one. */
    private static final int NONE = 0;

    /** One that can make or read holes, but loses nothing on an interval unless another does too. */
    private static final int PASSES = 1;

    private static final int NEEDS = 2;

    private final int[] use;

    HoleUse(FlatModel flat) {
        use = new int[flat.variables().size()];
        for (Item item : flat.constraints()) {
            for (int k = 0; k < item.arguments().size(); k++) {
                int each = use(item, k);
                item.arguments().get(k).references().forEach(x -> use[x.index()] += each);
            }
        }
    }

    boolean needsHoles(int variable) {
        return use[variable] >= NEEDS;
    }

    private static int use(Item item, int argument) {
        if (item.asksForDomainConsistency()) {
            return NEEDS;
        }
        Predicate predicate = item.predicate();
        return switch (predicate.family()) {
            case "comparison", "linear" -> inComparison(item);
            case "int_plus", "int_times", "int_div", "knapsack", "disjunctive", "disjunctive_strict", "cumulative" ->
                NONE;
            case "int_min", "int_max", "array_int_minimum", "array_int_maximum" -> NONE;
            case "int_abs" -> PASSES;
            case "array_int_element" -> argument == 0 ? NEEDS : PASSES;
            case "bin_packing_load" -> argument == 0 ? NONE : NEEDS;
            default -> NEEDS;
        };
    }

    private static int inComparison(Item item) {
        Predicate predicate = item.predicate();
        boolean plain = predicate.mode() == Predicate.Mode.PLAIN;
        return switch (predicate.operator()) {
            case "=" -> !plain ? NEEDS : item.references().count() <= 2 ? PASSES : NONE;
            case "!=" -> NEEDS;
            default -> NONE;
        };
    }
}
