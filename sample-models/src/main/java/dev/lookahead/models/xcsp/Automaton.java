package dev.lookahead.models.xcsp;

import dev.lookahead.models.input.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What a {@code regular} or an {@code mdd} says. The transitions may come in any order. */
record Automaton(String start, Set<String> accepting, Map<String, List<Transition>> leaving) {
    record Transition(String from, Condition label, String to) {}

    static Automaton of(Statement s) {
        List<Transition> transitions =
                transitions(new TextCursor(s.part("transitions").content()));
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
        return new Automaton(starts.get(0), Set.copyOf(ends), leaving);
    }

    List<Transition> from(String state) {
        return leaving.getOrDefault(state, List.of());
    }

    private static List<Transition> transitions(TextCursor in) {
        List<Transition> transitions = new ArrayList<>();
        while (in.hasNext()) {
            in.expect('(');
            String from = in.name();
            in.expect(',');
            Condition label = HybridCell.read(in, List.of());
            in.expect(',');
            transitions.add(new Transition(from, label, in.name()));
            in.expect(')');
        }
        return transitions;
    }

    private static List<String> names(XmlElement part) {
        List<String> names = new ArrayList<>();
        for (TextCursor in = new TextCursor(part.content()); in.hasNext(); ) {
            names.add(in.name());
        }
        return names;
    }
}
