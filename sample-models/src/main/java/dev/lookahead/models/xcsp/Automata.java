package dev.lookahead.models.xcsp;

import static dev.lookahead.models.xcsp.Term.num;

import dev.lookahead.models.xcsp.Term.Var;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.chocosolver.solver.variables.IntVar;

/** {@code regular} and {@code mdd}, as a state after each variable and a table of the transitions between two. */
final class Automata {
    private record Transition(String from, int value, String to) {}

    private Automata() {}

    static void post(Statement s, Expressions out) {
        List<Transition> transitions =
                transitions(new Cursor(s.part("transitions").content()));
        Map<String, List<Transition>> leaving = transitions.stream().collect(Collectors.groupingBy(Transition::from));
        Set<String> targets = transitions.stream().map(Transition::to).collect(Collectors.toSet());
        List<String> starts = s.has("start")
                ? names(s.part("start"))
                : leaving.keySet().stream()
                        .filter(state -> !targets.contains(state))
                        .toList();
        List<String> ends = s.has("final")
                ? names(s.part("final"))
                : targets.stream().filter(state -> !leaving.containsKey(state)).toList();
        if (starts.size() != 1) {
            throw new Refusal("expected one start state or root, found " + starts.size());
        }
        List<Term> list = s.list("list");
        Set<String> accepting = new HashSet<>(ends);
        Set<String> layer = Set.of(starts.get(0));
        Term state = num(0);
        for (int i = 0; i < list.size(); i++) {
            IntVar x = out.variable(list.get(i));
            Map<String, Integer> reached = new LinkedHashMap<>();
            List<int[]> rows = new ArrayList<>();
            int from = 0;
            for (String name : layer) {
                for (Transition transition : leaving.getOrDefault(name, List.of())) {
                    if (x.contains(transition.value) && (i < list.size() - 1 || accepting.contains(transition.to))) {
                        int to = reached.computeIfAbsent(transition.to, unused -> reached.size());
                        rows.add(new int[] {from, transition.value, to});
                    }
                }
                from++;
            }
            Term next = new Var(out.model().intVar(0, Math.max(0, reached.size() - 1), false));
            Tables.allow(List.of(state, list.get(i), next), rows, out);
            state = next;
            layer = reached.keySet();
        }
    }

    private static List<Transition> transitions(Cursor in) {
        List<Transition> transitions = new ArrayList<>();
        while (in.hasNext()) {
            in.expect('(');
            String from = in.name();
            in.expect(',');
            int value = in.integer();
            in.expect(',');
            transitions.add(new Transition(from, value, in.name()));
            in.expect(')');
        }
        return transitions;
    }

    private static List<String> names(Tag part) {
        List<String> names = new ArrayList<>();
        for (Cursor in = new Cursor(part.content()); in.hasNext(); ) {
            names.add(in.name());
        }
        return names;
    }
}
