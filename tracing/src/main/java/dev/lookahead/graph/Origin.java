package dev.lookahead.graph;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where in the model a constraint or a variable comes from.
 *
 * @param loops the values of the loops around the expression, the outermost first
 * @param name what to call it, where the expression will not do: the modeller's name for a constraint, or an array's cell.
 *     Otherwise empty.
 */
public record Origin(Expression expression, List<LoopValue> loops, String name) {
    public static final Origin NONE = new Origin(new Expression("", Span.NONE, Group.named("")), List.of(), "");

    /** A string, an XCSP3 parameter such as {@code %2}, or a word that is not the field of a record. */
    private static final Pattern WORD =
            Pattern.compile("\"[^\"]*\"|%(?:\\d+|\\.\\.\\.)|(?<![\\w.])\\w+|(?<=\\.\\.)\\w+");

    public Origin(Expression expression, List<LoopValue> loops) {
        this(expression, loops, "");
    }

    public boolean isKnown() {
        return !name.isEmpty() || !expression.equals(NONE.expression);
    }

    /** The group, unless the reader gave none. */
    public Optional<Group> group() {
        return Optional.of(expression.group()).filter(group -> !group.name().isEmpty());
    }

    public Span span() {
        return expression.span();
    }

    /** The expression with its loop values filled in: {@code cost[2, who[2]]}. */
    public String text() {
        return loops.isEmpty()
                ? expression.text()
                : WORD.matcher(expression.text()).replaceAll(word -> Matcher.quoteReplacement(valueOf(word.group())));
    }

    /** The name, or else the text. Empty where the id is already the modeller's word for it. */
    public String label() {
        return name.isEmpty() ? text() + round() : name;
    }

    /** Such as " for i = 3": the loop values that {@link #text} does not show. Empty if it shows them all. */
    public String round() {
        List<LoopValue> hidden = loops.isEmpty() ? loops : hiddenLoops();
        return hidden.isEmpty() ? "" : hidden.stream().map(LoopValue::toString).collect(joining(", ", " for ", ""));
    }

    /** The loop values that the expression does not mention, and that {@link #text} therefore does not show. */
    public List<LoopValue> hiddenLoops() {
        List<String> words = WORD.matcher(expression.text())
                .results()
                .map(word -> word.group())
                .toList();
        return loops.stream()
                .filter(loop -> !loop.name().startsWith("%") && !words.contains(loop.name()))
                .toList();
    }

    public Origin named(String given) {
        return new Origin(expression, loops, given);
    }

    private String valueOf(String word) {
        for (int i = loops.size() - 1; i >= 0; i--) {
            if (loops.get(i).name().equals(word)) {
                return loops.get(i).value();
            }
        }
        return word;
    }
}
