package dev.lookahead.settings;

import static java.util.stream.Collectors.joining;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.graph.Group;
import dev.lookahead.graph.IntList;
import dev.lookahead.graph.Span;
import dev.lookahead.io.InputException;
import dev.lookahead.text.Spelling;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How far a run lets the restricted fixpoint go beyond the shortest paths.
 *
 * @param keep constraints that always run, each word an id, a kind, a line ({@code line:6}, {@code rules.mzn:6}) or a group
 * @param slack also run the constraints on paths up to this many constraints longer than the shortest
 */
public record RfWidening(List<String> keep, int slack) {
    public static final RfWidening NONE = new RfWidening(List.of(), 0);

    private static final Pattern LINE = Pattern.compile("(.+):(\\d{1,9})");
    private static final Pattern PLAIN_WORDS = Pattern.compile("[\\p{L}\\w][\\p{L}\\w '-]*");
    private static final int MOST_GROUPS = 10;
    private static final int MOST_IDS = 3;

    public RfWidening keeping(List<String> more) {
        return new RfWidening(
                Stream.concat(keep.stream(), more.stream()).distinct().toList(), slack);
    }

    /** The constraints that {@link #keep()} names; throws an {@link InputException} for a word that names none. */
    public IntList kept(ConstraintGraph graph, String model) {
        BitSet kept = new BitSet();
        for (String word : keep) {
            IntList found = named(graph, word);
            if (found.isEmpty()) {
                throw new InputException(
                        model, "there is no constraint '" + word + "' to keep; " + advice(graph, word));
            }
            found.forEach(kept::set);
        }
        return IntList.from(kept.stream());
    }

    /** The constraints that one word of {@link #keep()} stands for. */
    public static IntList named(ConstraintGraph graph, String word) {
        // A named MiniZinc constraint gives its name to its group, and to only the first of its constraints as an id.
        boolean isId = graph.constraints().stream().anyMatch(c -> c.id().equals(word));
        return Stream.<Predicate<GraphConstraint>>of(
                        c -> c.id().equals(word)
                                || (isId
                                        && c.group().span().isKnown()
                                        && c.group().label().equals(word)),
                        c -> c.kind().equals(word),
                        onLine(graph, word),
                        c -> c.group().name().equals(word),
                        c -> c.group().label().equals(word))
                .map(test -> matching(graph, test))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(IntList.EMPTY);
    }

    /** Few words that stand for exactly these constraints: a group's name where they include all of it, or else ids. */
    public static List<String> words(ConstraintGraph graph, IntList constraints) {
        Set<Integer> rest = new LinkedHashSet<>(constraints);
        List<String> words = new ArrayList<>();
        graph.groups().forEach((group, members) -> {
            if (group.span().isKnown()
                    && rest.containsAll(members)
                    && named(graph, group.name()).equals(members)) {
                words.add(group.name());
                members.forEach(rest::remove);
            }
        });
        words.addAll(graph.constraintIds(rest));
        return words;
    }

    /** One word for exactly this group's constraints, if there is one: the modeller's name for it, or else its line. */
    public static Optional<String> word(ConstraintGraph graph, Group group) {
        return Stream.of(wordFor(group), group.name())
                .filter(word -> !word.contains(",")
                        && named(graph, word).equals(graph.groups().get(group)))
                .findFirst();
    }

    /** Matches what is written on the line, and all of a statement that starts there. */
    private static Predicate<GraphConstraint> onLine(ConstraintGraph graph, String word) {
        Matcher place = LINE.matcher(word);
        if (!place.matches()) {
            return c -> false;
        }
        String file = place.group(1);
        int line = Integer.parseInt(place.group(2));
        Predicate<Span> inFile = span ->
                file.equals("line") ? graph.isInMainFile(span) : span.file().equals(file);
        return c -> (inFile.test(c.origin().span()) && c.origin().span().coversLine(line))
                || (inFile.test(c.group().span()) && c.group().span().line() == line);
    }

    /** What to give instead of a word that names nothing. Ids are offered only where the model has no source. */
    private static String advice(ConstraintGraph graph, String word) {
        List<String> groups = graph.groups().keySet().stream()
                .filter(group -> group.span().isKnown())
                .map(RfWidening::wordFor)
                .distinct()
                .sorted(Comparator.comparing(RfWidening::isPlace))
                .toList();
        List<String> names = groups.isEmpty()
                ? graph.constraints().stream().map(GraphConstraint::id).toList()
                : groups;
        List<String> kinds = graph.constraints().stream()
                .map(GraphConstraint::kind)
                .distinct()
                .toList();
        List<String> spelt = Stream.concat(names.stream(), kinds.stream())
                .filter(name -> !isPlace(name))
                .toList();
        int most = groups.isEmpty() ? MOST_IDS : MOST_GROUPS;
        return Spelling.nearest(word, spelt)
                        .map(name -> "did you mean '" + name + "'? Give ")
                        .orElse("give ")
                + (groups.isEmpty() ? "names (" : "groups or lines (")
                + names.stream().limit(most).collect(joining(", "))
                + (names.size() > most ? ", …" : "")
                + ") or kinds (" + String.join(", ", kinds) + ")";
    }

    /** The modeller's name for a group, where its own is only a line. */
    private static String wordFor(Group group) {
        return isPlace(group.name()) && PLAIN_WORDS.matcher(group.label()).matches() ? group.label() : group.name();
    }

    private static boolean isPlace(String name) {
        return LINE.matcher(name).lookingAt();
    }

    private static IntList matching(ConstraintGraph graph, Predicate<GraphConstraint> test) {
        return IntList.from(IntStream.range(0, graph.constraints().size()).filter(c -> test.test(graph.constraint(c))));
    }
}
