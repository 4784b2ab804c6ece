package dev.lookahead.visualizer.run;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.Expression;
import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.graph.Group;
import dev.lookahead.graph.IntList;
import dev.lookahead.graph.Span;
import dev.lookahead.settings.RfWidening;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Two versions of a model, and which constraints of the new one stand for those of the old. Ids and line numbers shift
 * with every edit, so a statement is known by its text: the same text or, if it was itself edited, the most similar.
 */
public final class ModelEdit {
    /** The share of their words that a statement and its edited form must have in common. */
    private static final double LEAST_SIMILARITY = 0.5;

    private static final Pattern WORD = Pattern.compile("\\w+|[<>=!+*/\\\\-]+");

    private static final Pattern SPACES = Pattern.compile("\\s+");

    private final Version before;
    private final Version after;
    private final Map<Group, Optional<Group>> successors = new HashMap<>();

    /** A widening for the new model, and the words of the old one that stand for nothing in it. */
    public record Widening(RfWidening kept, List<String> lost) {}

    public ModelEdit(ConstraintGraph before, ConstraintGraph after) {
        this.before = new Version(before);
        this.after = new Version(after);
    }

    /** What became of these constraints. All of a statement or of an expression stays all of it, whatever its new size. */
    public IntList follow(IntList constraints) {
        Map<Group, List<Integer>> byGroup = constraints.stream()
                .collect(groupingBy(c -> before.graph.constraint(c).group()));
        BitSet followed = new BitSet();
        byGroup.forEach((group, chosen) -> successors
                .computeIfAbsent(group, this::successor)
                .ifPresent(successor ->
                        follow(group, Set.copyOf(chosen), successor).forEach(followed::set)));
        return IntList.from(followed.stream());
    }

    /** Words that keep in the new model what these kept in the old. */
    public Widening follow(RfWidening widening) {
        List<String> kept = new ArrayList<>();
        List<String> lost = new ArrayList<>();
        for (String word : widening.keep()) {
            IntList meant = RfWidening.named(before.graph, word);
            IntList meansNow = RfWidening.named(after.graph, word);
            boolean isKind = !meant.isEmpty()
                    && before.graph.constraint(meant.at(0)).kind().equals(word);
            IntList followed = meant.isEmpty() || isKind ? meansNow : follow(meant);
            if (followed.isEmpty()) {
                lost.add(word);
            } else {
                kept.addAll(followed.equals(meansNow) ? List.of(word) : RfWidening.words(after.graph, followed));
            }
        }
        return new Widening(new RfWidening(kept.stream().distinct().toList(), widening.slack()), lost);
    }

    private List<Integer> follow(Group group, Set<Integer> chosen, Group successor) {
        if (chosen.size() == before.members(group).size()) {
            return after.members(successor);
        }
        Map<List<Object>, List<Integer>> candidates = after.expressions(successor);
        List<Integer> followed = new ArrayList<>();
        before.expressions(group).forEach((key, members) -> {
            Set<Object> rounds =
                    members.stream().filter(chosen::contains).map(before::round).collect(toSet());
            boolean whole = chosen.containsAll(members);
            candidates.getOrDefault(key, List.of()).stream()
                    .filter(c -> whole || rounds.contains(after.round(c)))
                    .forEach(followed::add);
        });
        return followed;
    }

    private Optional<Group> successor(Group group) {
        String text = before.text(group);
        List<Group> twins = before.withText(text);
        List<Group> same = after.withText(text);
        if (!same.isEmpty()) {
            return same.stream().skip(twins.indexOf(group)).findFirst();
        }
        Set<String> words = words(text);
        return after.graph.groups().keySet().stream()
                .filter(other -> other.span().isKnown()
                        && other.span().file().equals(group.span().file()))
                .filter(other -> similarity(words, after.text(other)) >= LEAST_SIMILARITY)
                .filter(other -> before.withText(after.text(other)).isEmpty())
                .filter(other -> isClosest(group, other))
                .max(Comparator.comparingDouble(other -> similarity(words, after.text(other))));
    }

    /** Of two like statements, one may be deleted while the other is edited. Only the closer one has a successor. */
    private boolean isClosest(Group group, Group successor) {
        Set<String> words = words(after.text(successor));
        double own = similarity(words, before.text(group));
        return before.graph.groups().keySet().stream()
                .map(before::text)
                .noneMatch(rival -> after.withText(rival).isEmpty() && similarity(words, rival) > own);
    }

    private static Set<String> words(String text) {
        return WORD.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(word -> !word.equals("constraint"))
                .collect(toSet());
    }

    private static double similarity(Set<String> words, String text) {
        Set<String> others = words(text);
        double shared = others.stream().filter(words::contains).count();
        return shared / Math.max(1, words.size() + others.size() - shared);
    }

    /** One version's statements, by their text. */
    private static final class Version {
        private final ConstraintGraph graph;
        private final Map<String, List<String>> lines = new HashMap<>();
        private final Map<Group, String> texts = new HashMap<>();
        private final Map<String, List<Group>> byText = new HashMap<>();

        Version(ConstraintGraph graph) {
            this.graph = graph;
            graph.files()
                    .forEach(file -> lines.put(file.name(), file.text().lines().toList()));
            for (Group group : graph.groups().keySet()) {
                String text = written(group.span(), group.name());
                texts.put(group, text);
                byText.computeIfAbsent(withoutSpaces(text), any -> new ArrayList<>())
                        .add(group);
            }
        }

        String text(Group group) {
            return requireNonNull(texts.get(group));
        }

        List<Group> withText(String text) {
            return byText.getOrDefault(withoutSpaces(text), List.of());
        }

        IntList members(Group group) {
            return requireNonNull(graph.groups().get(group));
        }

        /** A statement's constraints by their expression's text, and its rank among those that have that text. */
        Map<List<Object>, List<Integer>> expressions(Group group) {
            Map<Expression, List<Integer>> members = members(group).stream()
                    .collect(groupingBy(c -> graph.constraint(c).origin().expression(), LinkedHashMap::new, toList()));
            Map<String, Integer> seen = new HashMap<>();
            Map<List<Object>, List<Integer>> keyed = new HashMap<>();
            members.entrySet().stream()
                    .sorted(Map.Entry.comparingByKey(Comparator.comparing(Expression::span, graph.sourceOrder())))
                    .forEachOrdered(each -> {
                        String text = withoutSpaces(
                                written(each.getKey().span(), each.getKey().text()));
                        keyed.put(List.of(text, seen.merge(text, 1, Integer::sum)), each.getValue());
                    });
            return keyed;
        }

        /** What tells a constraint from the others of its expression. */
        Object round(int constraint) {
            GraphConstraint subject = graph.constraint(constraint);
            return subject.origin().span().isKnown() ? List.of(subject.origin().loops(), subject.kind()) : subject.id();
        }

        /** The text of a span, if its file is known. */
        private String written(Span span, String otherwise) {
            List<String> file = lines.getOrDefault(span.file(), List.of());
            StringBuilder text = new StringBuilder();
            for (int number = Math.max(1, span.line()); number <= Math.min(span.endLine(), file.size()); number++) {
                String line = file.get(number - 1);
                int to = number == span.endLine() && span.endColumn() > 0
                        ? Math.min(span.endColumn(), line.length())
                        : line.length();
                int from = number == span.line() ? Math.max(0, span.column() - 1) : 0;
                text.append(line, Math.min(from, to), to).append(' ');
            }
            return text.isEmpty() ? otherwise : text.toString().strip();
        }

        private static String withoutSpaces(String text) {
            return SPACES.matcher(text).replaceAll("");
        }
    }
}
