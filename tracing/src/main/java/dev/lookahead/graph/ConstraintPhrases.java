package dev.lookahead.graph;

import static java.util.stream.Collectors.joining;

import dev.lookahead.text.Phrases;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Names constraints in a sentence. Those that come from one expression share a phrase, which lists their loop values. */
public final class ConstraintPhrases {
    private static final int LONGEST_TEXT = 72;
    private static final int LONGEST_LIST = 120;
    private static final int MOST_ROUNDS = 4;

    /** So few constraints of one expression are its plumbing, such as a reification and its {@code bool2int}. */
    private static final int MOST_PLUMBING = 3;

    private final ConstraintGraph graph;

    public ConstraintPhrases(ConstraintGraph graph) {
        this.graph = graph;
    }

    /** The constraints that share each phrase, in the order of each phrase's first constraint. */
    public List<IntList> split(Collection<Integer> constraints) {
        Map<Object, List<Integer>> alike = new LinkedHashMap<>();
        for (int c : constraints) {
            GraphConstraint constraint = graph.constraint(c);
            Object key = isQuoted(constraint)
                    ? constraint.origin().expression()
                    : List.of(constraint.name(), constraint.origin().span());
            alike.computeIfAbsent(key, any -> new ArrayList<>()).add(c);
        }
        return alike.values().stream()
                .map(some -> IntList.from(some.stream().sorted().toList()))
                .toList();
    }

    List<String> of(Collection<Integer> constraints) {
        return split(constraints).stream().map(this::phrase).toList();
    }

    /** "a, b and c", or "a, b and 7 more" past {@code most} phrases. Long phrases give way sooner. */
    public String list(Collection<Integer> constraints, int most) {
        List<IntList> alike = split(constraints);
        List<String> phrases = new ArrayList<>();
        int length = 0;
        while (phrases.size() < Math.min(alike.size(), most) && length < LONGEST_LIST) {
            phrases.add(phrase(alike.get(phrases.size())));
            length += phrases.get(phrases.size() - 1).length();
        }
        if (phrases.size() < alike.size()) {
            phrases.subList(Math.min(phrases.size(), Math.max(1, most - 1)), phrases.size())
                    .clear();
            phrases.add(Phrases.number(alike.stream()
                            .skip(phrases.size())
                            .mapToLong(IntList::size)
                            .sum()) + " more");
        }
        return Phrases.list(phrases, phrases.size());
    }

    /** For a list: one phrase of {@link #split}, then its formula unless the phrase quotes the source, then its note. */
    public String described(IntList alike) {
        GraphConstraint first = graph.constraint(alike.at(0));
        return phrase(alike)
                + (isQuoted(first) || first.text().equals(first.name()) ? "" : ": " + first.text())
                + (first.note().isEmpty() ? "" : " [" + first.note() + "]");
    }

    /** The loop values of some constraints of one expression, such as "d = 1 and 4"; empty if they have none. */
    public String rounds(Collection<Integer> constraints) {
        List<List<LoopValue>> rounds =
                distinctRounds(constraints.stream().map(graph::constraint).toList());
        // One iteration can make several constraints, so a list that is cut short says which of the two it counts.
        boolean cut = rounds.stream().filter(round -> !round.isEmpty()).count() > MOST_ROUNDS;
        return listed(rounds) + (cut ? " iterations" : "");
    }

    private static boolean isQuoted(GraphConstraint constraint) {
        return constraint.origin().name().isEmpty()
                && !constraint.origin().expression().text().isEmpty();
    }

    /** One phrase of {@link #split}. */
    public String phrase(IntList alike) {
        String place = graph.place(graph.constraint(alike.at(0)).origin().span());
        return wording(alike) + (place.isEmpty() ? "" : " (" + place + (isPartial(alike) ? ", in part" : "") + ")");
    }

    /** Whether these are only some of a decomposition's constraints. RF can keep some, and drop the others. */
    private boolean isPartial(IntList alike) {
        return alike.stream()
                .map(c -> graph.constraint(c).origin())
                .collect(Collectors.groupingBy(origin -> origin, Collectors.counting()))
                .entrySet()
                .stream()
                .anyMatch(some -> {
                    int all = graph.countFrom(some.getKey());
                    return all > MOST_PLUMBING && some.getValue() < all;
                });
    }

    /** The phrase without its place. */
    public String wording(IntList alike) {
        GraphConstraint first = graph.constraint(alike.at(0));
        return isQuoted(first)
                ? expression(
                        first.origin(),
                        distinctRounds(alike.stream().map(graph::constraint).toList()))
                : first.name();
    }

    /** A loop that has one value throughout is filled in; the others stay as names, and their values are listed. */
    private static String expression(Origin first, List<List<LoopValue>> rounds) {
        if (rounds.size() == 1) {
            return quoted(first.text()) + first.round();
        }
        if (rounds.stream().flatMap(List::stream).anyMatch(loop -> loop.name().startsWith("%"))) {
            return quoted(first.text()) + " with " + Phrases.number(rounds.size() - 1L) + " more like it";
        }
        List<LoopValue> constant = first.loops().stream()
                .filter(loop -> rounds.stream().allMatch(round -> round.contains(loop)))
                .toList();
        String varying = listed(rounds.stream()
                .map(round ->
                        round.stream().filter(loop -> !constant.contains(loop)).toList())
                .toList());
        return quoted(new Origin(first.expression(), constant).text()) + (varying.isEmpty() ? "" : " for " + varying);
    }

    private static List<List<LoopValue>> distinctRounds(List<GraphConstraint> constraints) {
        return constraints.stream()
                .map(each -> each.origin().loops())
                .distinct()
                .toList();
    }

    private static String listed(List<List<LoopValue>> all) {
        List<List<LoopValue>> rounds =
                all.stream().filter(round -> !round.isEmpty()).toList();
        if (rounds.isEmpty()) {
            return "";
        }
        if (rounds.size() == 1) {
            return rounds.get(0).stream().map(LoopValue::toString).collect(joining(", "));
        }
        // A predicate that is called from several places has other loops around it each time.
        if (rounds.stream()
                        .map(round -> tuple(round, LoopValue::name))
                        .distinct()
                        .count()
                > 1) {
            return Phrases.list(
                    rounds.stream()
                            .map(round -> tuple(round, LoopValue::toString))
                            .toList(),
                    MOST_ROUNDS);
        }
        return tuple(rounds.get(0), LoopValue::name) + " = "
                + Phrases.list(
                        rounds.stream()
                                .map(round -> tuple(round, LoopValue::value))
                                .toList(),
                        MOST_ROUNDS);
    }

    private static String tuple(List<LoopValue> round, Function<LoopValue, String> part) {
        String parts = round.stream().map(part).collect(joining(", "));
        return round.size() == 1 ? parts : "(" + parts + ")";
    }

    private static String quoted(String text) {
        return "`" + Operands.abbreviated(text, LONGEST_TEXT) + "`";
    }
}
