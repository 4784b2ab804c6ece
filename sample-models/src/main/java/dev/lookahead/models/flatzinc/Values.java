package dev.lookahead.models.flatzinc;

import dev.lookahead.models.flatzinc.Term.Constant;
import dev.lookahead.models.flatzinc.Term.IntSet;
import dev.lookahead.models.flatzinc.Term.Reference;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** A constraint's arguments as numbers, given a value for each variable. */
record Values(List<Term> terms, IntUnaryOperator assignment) {
    int get(int position) {
        return of(terms.get(position));
    }

    int last() {
        return get(terms.size() - 1);
    }

    int[] array(int position) {
        return terms.get(position).elements().stream().mapToInt(this::of).toArray();
    }

    IntSet set(int position) {
        return (IntSet) terms.get(position);
    }

    private int of(Term term) {
        return term instanceof Constant constant ? constant.value() : assignment.applyAsInt(((Reference) term).index());
    }
}
