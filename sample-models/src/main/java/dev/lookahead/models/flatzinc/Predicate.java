package dev.lookahead.models.flatzinc;

import java.util.List;

/**
 * A predicate that is read.
 *
 * @param kind its name on screen
 * @param base its name without {@code _reif} or {@code _imp}
 * @param parameters as {@link Predicates} spells them, the controlling Boolean included
 */
record Predicate(String kind, String base, Mode mode, boolean relation, List<String> parameters) {
    enum Mode {
        PLAIN,
        /** The last argument is true exactly when the rest holds. */
        REIFIED,
        /** If the last argument is true, the rest holds. */
        IMPLIED
    }

    /** The comparison that ends the name, as Choco spells it; empty if there is none. */
    String operator() {
        return switch (base.substring(base.lastIndexOf('_') + 1)) {
            case "eq", "bool2int" -> "=";
            case "ne", "neq", "not", "xor" -> "!=";
            case "le", "leq" -> "<=";
            case "lt" -> "<";
            case "ge", "geq" -> ">=";
            case "gt" -> ">";
            default -> "";
        };
    }

    /** The base name, with one name for the variants that differ only in their comparison. */
    String family() {
        if (operator().isEmpty() || base.startsWith("array_") || base.startsWith("set_")) {
            return base;
        }
        return base.contains("_lin_") ? "linear" : base.startsWith("count_") ? "count" : "comparison";
    }
}
