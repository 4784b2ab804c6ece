package dev.lookahead.api;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.chocosolver.util.objects.setDataStructures.iterable.IntIterableRangeSet;

/** Unit propagation of one clause: at least one of its variables takes a value from the set that goes with it. */
final class Clause extends Propagator<IntVar> {
    private static final int NONE = -1;

    private final List<IntIterableRangeSet> sets;
    // A literal that could still hold at the last propagation; the next one starts there.
    private int watched;

    Clause(Map<IntVar, IntIterableRangeSet> literals) {
        super(literals.keySet().toArray(IntVar[]::new), priority(literals.size()), false);
        sets = List.copyOf(literals.values());
    }

    private static PropagatorPriority priority(int size) {
        return switch (size) {
            case 1 -> PropagatorPriority.UNARY;
            case 2 -> PropagatorPriority.BINARY;
            case 3 -> PropagatorPriority.TERNARY;
            default -> PropagatorPriority.LINEAR;
        };
    }

    @Override
    public void propagate(int events) throws ContradictionException {
        int only = NONE;
        for (int step = 0; step < vars.length; step++) {
            int literal = (watched + step) % vars.length;
            if (canHold(literal)) {
                if (only != NONE) {
                    watched = only;
                    return;
                }
                only = literal;
            }
        }
        if (only == NONE) {
            fails();
        } else {
            impose(vars[only], sets.get(only));
        }
    }

    private boolean canHold(int literal) {
        IntIterableRangeSet set = sets.get(literal);
        for (int range = 0; range < set.getNbRanges(); range++) {
            if (vars[literal].nextValue(set.minOfRange(range) - 1) <= set.maxOfRange(range)) {
                return true;
            }
        }
        return false;
    }

    private void impose(IntVar x, IntIterableRangeSet set) throws ContradictionException {
        x.updateBounds(set.min(), set.max(), this);
        // An interval domain loses only a gap that covers one of its ends, so gaps are tried from both sides.
        int gaps = set.getNbRanges() - 1;
        for (int i = 0; i < 2 * gaps; i++) {
            int gap = i < gaps ? i : 2 * gaps - 1 - i;
            x.removeInterval(set.maxOfRange(gap) + 1, set.minOfRange(gap + 1) - 1, this);
        }
    }

    @Override
    public ESat isEntailed() {
        if (IntStream.range(0, vars.length).noneMatch(this::canHold)) {
            return ESat.FALSE;
        }
        return IntStream.range(0, vars.length).anyMatch(i -> vars[i].isInstantiated() && canHold(i))
                ? ESat.TRUE
                : ESat.UNDEFINED;
    }

    Formula formula(Function<IntVar, Formula> names) {
        return Formula.chain(
                IntStream.range(0, vars.length)
                        .mapToObj(i -> literal(vars[i], names.apply(vars[i]), sets.get(i)))
                        .toList(),
                "∨",
                Formula.Strength.CONNECTIVE);
    }

    /** Such as <code>{1, 4..6}</code>. */
    static Formula values(IntIterableRangeSet set) {
        List<String> ranges = IntStream.range(0, set.getNbRanges())
                .mapToObj(range -> set.minOfRange(range)
                        + (set.minOfRange(range) == set.maxOfRange(range) ? "" : ".." + set.maxOfRange(range)))
                .toList();
        return Formula.atom("{" + String.join(", ", Formula.elided(ranges)) + "}");
    }

    private static Formula literal(IntVar x, Formula name, IntIterableRangeSet set) {
        if (set.size() > 1) {
            return name.compared("∈", values(set));
        }
        if (!x.isBool()) {
            return name.compared("=", Formula.atom(set.min()));
        }
        return set.min() == 0 ? Formula.atom("¬" + name.within(Formula.Strength.ATOM)) : name;
    }
}
