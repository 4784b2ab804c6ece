package dev.lookahead.models.flatzinc;

import dev.lookahead.io.InputException;
import dev.lookahead.models.flatzinc.FlatFile.Call;
import dev.lookahead.models.flatzinc.FlatFile.Declared;
import dev.lookahead.models.flatzinc.FlatFile.VariableType;
import dev.lookahead.models.flatzinc.Term.IntSet;
import dev.lookahead.models.flatzinc.Term.Reference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The possible members of each set variable. Where a file declares none, they follow from the set's definition. */
final class SetUniverses {
    static final int MOST_MEMBERS = 100_000;

    private final FlatFile file;
    private final Map<Integer, IntSet> known = new HashMap<>();
    private boolean changed = true;

    private SetUniverses(FlatFile file) {
        this.file = file;
    }

    /** By the index of the variable. */
    static Map<Integer, IntSet> of(FlatFile file) {
        return new SetUniverses(file).find();
    }

    private Map<Integer, IntSet> find() {
        List<Integer> sets = IntStream.range(0, file.variables().size())
                .filter(v -> file.variables().get(v).type() == VariableType.SET)
                .boxed()
                .toList();
        sets.forEach(v -> offer(new Reference(v, false), file.variables().get(v).domain()));
        while (changed && known.size() < sets.size()) {
            changed = false;
            file.constraints().forEach(this::learnFrom);
        }
        for (int v : sets) {
            if (!known.containsKey(v)) {
                Declared set = file.variables().get(v);
                throw new InputException(
                        file.name(),
                        set.line(),
                        VariableNames.inSentence(set.identifier(), "a set") + " can have more than " + MOST_MEMBERS
                                + " different members; declare which it can have, as in var set of 1..9");
            }
        }
        return known;
    }

    private void learnFrom(Call call) {
        List<Term> a = call.arguments();
        switch (call.name() + "/" + a.size()) {
            case "set_eq/2" -> {
                within(a.get(0), List.of(a.get(1)));
                within(a.get(1), List.of(a.get(0)));
            }
            case "set_subset/2" -> within(a.get(0), List.of(a.get(1)));
            case "set_superset/2" -> within(a.get(1), List.of(a.get(0)));
            case "set_union/3", "set_symdiff/3" -> within(a.get(2), a.subList(0, 2));
            case "set_diff/3" -> within(a.get(2), List.of(a.get(0)));
            case "set_intersect/3" -> {
                within(a.get(2), List.of(a.get(0)));
                within(a.get(2), List.of(a.get(1)));
            }
            case "array_set_element/3", "array_var_set_element/3" ->
                within(a.get(2), a.get(1).elements());
            default -> {}
        }
    }

    /** Notes that a set has only members that the others can have. */
    private void within(Term set, List<Term> others) {
        if (!file.is(VariableType.SET, set) || known.containsKey(((Reference) set).index())) {
            return;
        }
        List<IntSet> universes = others.stream().map(this::universe).toList();
        if (universes.stream().allMatch(SetUniverses::isSmall)) {
            IntSet declared = file.variables().get(((Reference) set).index()).domain();
            offer(
                    (Reference) set,
                    IntSet.of(universes.stream().flatMapToInt(IntSet::values)).intersect(declared));
        }
    }

    private void offer(Reference set, IntSet universe) {
        if (isSmall(universe)) {
            known.put(set.index(), universe);
            changed = true;
        }
    }

    private IntSet universe(Term set) {
        if (set instanceof Reference variable) {
            return known.getOrDefault(variable.index(), IntSet.ALL);
        }
        return set instanceof IntSet fixed ? fixed : IntSet.ALL;
    }

    static boolean isSmall(IntSet universe) {
        return !universe.isOpen() && universe.size() <= MOST_MEMBERS;
    }
}
