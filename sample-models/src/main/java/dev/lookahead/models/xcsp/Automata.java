package dev.lookahead.models.xcsp;

import static dev.lookahead.models.xcsp.Term.num;

import dev.lookahead.models.input.Refusal;
import dev.lookahead.models.xcsp.Automaton.Transition;
import dev.lookahead.models.xcsp.Term.Var;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.chocosolver.solver.variables.IntVar;

/** {@code regular} and {@code mdd}, as a state after each variable and a table of the transitions between two. */
final class Automata {
    private Automata() {}

    static void post(Statement s, Expressions out) {
        Automaton automaton = Automaton.of(s);
        List<Term> list = s.list("list");
        Set<String> layer = Set.of(automaton.start());
        Term state = num(0);
        for (int i = 0; i < list.size(); i++) {
            IntVar x = out.variable(list.get(i));
            Map<String, Integer> reached = new LinkedHashMap<>();
            List<int[]> rows = new ArrayList<>();
            int from = 0;
            for (String name : layer) {
                for (Transition transition : automaton.from(name)) {
                    if (i < list.size() - 1 || automaton.accepting().contains(transition.to())) {
                        for (int value : values(x, transition.label())) {
                            int to = reached.computeIfAbsent(transition.to(), unused -> reached.size());
                            rows.add(new int[] {from, value, to});
                        }
                        XcspLimits.entries(rows.size());
                    }
                }
                from++;
            }
            Term next = new Var(out.model().intVar(0, Math.max(0, reached.size() - 1), false));
            Term read = list.get(i);
            out.meaning(out.variable(next), text -> "state after " + text.side(read));
            Tables.allow(List.of(state, list.get(i), next), rows, out);
            state = next;
            layer = reached.keySet();
        }
    }

    private static int[] values(IntVar x, Condition label) {
        if (label.op() == Op.EQ && label.operand() instanceof Term.Num value) {
            return x.contains((int) value.value()) ? new int[] {(int) value.value()} : new int[0];
        }
        if (!Tables.isNarrow(x)) {
            throw Refusal.unsupported("a condition in a transition, over an expression or a domain this wide,");
        }
        Predicate<int[]> passes = SmallPredicates.test(label.on(new Var(x)), List.of(x));
        return x.stream().filter(value -> passes.test(new int[] {value})).toArray();
    }
}
