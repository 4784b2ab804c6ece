package dev.lookahead.models.flatzinc;

import dev.lookahead.models.flatzinc.Term.Constant;
import dev.lookahead.models.flatzinc.Term.IntSet;
import dev.lookahead.models.flatzinc.Term.Members;
import dev.lookahead.models.flatzinc.Term.Reference;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A constraint's arguments as numbers, given a value for each variable. */
record ArgumentValues(List<Term> terms, IntUnaryOperator assignment) {
    /** A constant that no variable can reach counts as {@link Term#BEYOND}. */
    int get(int position) {
        return Term.saturate(exact(position));
    }

    long exact(int position) {
        return of(terms.get(position));
    }

    int last() {
        return get(terms.size() - 1);
    }

    int[] array(int position) {
        return LongStream.of(exactArray(position)).mapToInt(Term::saturate).toArray();
    }

    long[] exactArray(int position) {
        return terms.get(position).elements().stream().mapToLong(this::of).toArray();
    }

    IntSet set(int position) {
        return members(terms.get(position));
    }

    List<IntSet> sets(int position) {
        return terms.get(position).elements().stream().map(this::members).toList();
    }

    private IntSet members(Term term) {
        if (term instanceof Members set) {
            int[] universe = set.universe().values().toArray();
            return IntSet.of(IntStream.range(0, universe.length)
                    .filter(i -> of(set.truths().get(i)) == 1)
                    .map(i -> universe[i]));
        }
        return (IntSet) term;
    }

    private long of(Term term) {
        return term instanceof Constant constant ? constant.value() : assignment.applyAsInt(((Reference) term).index());
    }
}
