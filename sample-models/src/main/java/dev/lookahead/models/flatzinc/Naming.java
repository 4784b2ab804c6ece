package dev.lookahead.models.flatzinc;

import dev.lookahead.graph.ValueNames;

/** What to call a model's variables and their values in a formula. */
interface Naming {
    String of(int variable);

    String of(Term.Members set);

    default ValueNames valueNames(int variable) {
        return ValueNames.NONE;
    }
}
