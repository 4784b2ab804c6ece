package dev.lookahead.trace.analysis;

import static java.util.stream.Collectors.joining;

import dev.lookahead.trace.Choice;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.Trace;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A filter on nodes, for Find and breakpoints: words that must all match. docs/exploring.md lists them. */
public final class NodeQuery {
    private static final Pattern TERM = Pattern.compile("(.*?)(<=|>=|<|>|=)(.+)");

    private final Trace trace;
    private final List<IntPredicate> terms = new ArrayList<>();
    private boolean miss;

    /** Throws an {@link IllegalArgumentException} that says what it does not understand. */
    public NodeQuery(Trace trace, String text) {
        this.trace = trace;
        String tight = text.strip().replace("≥", ">=").replace("≤", "<=").replaceAll("\\s*(<=|>=|<|>|=)\\s*", "$1");
        if (tight.isEmpty()) {
            throw new IllegalArgumentException("Say what to look for.");
        }
        for (String word : tight.split("\\s+", -1)) {
            miss |= word.equalsIgnoreCase("miss");
            if (!word.matches("(?i)miss|and|node")) {
                terms.add(term(word));
            }
        }
    }

    /** Whether a node must also have a missed failure, which only a second model can tell. */
    public boolean needsMissedFailure() {
        return miss;
    }

    /** Whether the node matches, apart from {@link #needsMissedFailure}. */
    public boolean matches(int node) {
        for (IntPredicate term : terms) {
            if (!term.test(node)) {
                return false;
            }
        }
        return true;
    }

    private IntPredicate term(String word) {
        if (word.matches("#?\\d{1,9}")) {
            int wanted = Integer.parseInt(word.replace("#", ""));
            return node -> node == wanted;
        }
        IntPredicate tactic = tactic(word.toLowerCase(Locale.ROOT));
        if (tactic != null) {
            return tactic;
        }
        Predicate<NodeOutcome> outcome =
                switch (word.toLowerCase(Locale.ROOT)) {
                    case "solution" -> NodeOutcome.SOLUTION::equals;
                    case "failure" -> NodeOutcome::isFailure;
                    case "choice" -> NodeOutcome.CHOICE::equals;
                    case "refuted" -> NodeOutcome.REFUTED::equals;
                    case "probed" -> NodeOutcome.PROBED::equals;
                    default -> null;
                };
        if (outcome != null) {
            return node -> outcome.test(trace.tree().outcome(node));
        }
        Matcher parts = TERM.matcher(word);
        String subject = parts.matches() ? parts.group(1) : word;
        IntToLongFunction measure = parts.matches() ? measure(subject) : null;
        if (measure != null) {
            LongPredicate test = comparison(parts.group(2), number(parts.group(3)));
            return node -> {
                long measured = measure.applyAsLong(node);
                return measured != Long.MIN_VALUE && test.test(measured);
            };
        }
        return trace.header().hasModel()
                ? onVariable(
                        subject, parts.matches() ? comparison(parts.group(2), value(parts.group(3))) : value -> true)
                : labelled(word);
    }

    private @Nullable IntPredicate tactic(String word) {
        return switch (word) {
            case "restart" ->
                node -> trace.restarts().lowerKey(node) != null
                        && trace.restarts().containsKey(node);
            case "nogood" -> node -> RestartHistory.learntAt(trace.node(node)).isPresent();
            case "discrepancy" -> new RestartHistory(trace)::isDiscrepancy;
            case "phase-saving" -> decidedBy(Choice.Reason.PHASE_SAVING::equals);
            case "fallback" -> decidedBy(Choice.Reason::isFallback);
            case "last-conflict" ->
                node -> trace.choice(node)
                        .filter(choice -> choice.ranking().lastConflict())
                        .isPresent();
            default -> null;
        };
    }

    private IntPredicate decidedBy(Predicate<Choice.Reason> reason) {
        return node -> trace.choice(node).map(Choice::reason).filter(reason).isPresent();
    }

    /** A number that a node has, or {@link Long#MIN_VALUE} where it has none; null if the word is no such thing. */
    private @Nullable IntToLongFunction measure(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "node" -> node -> node;
            case "depth" -> node -> trace.tree().depth(node);
            case "value", "" -> ofChoice(Choice::value);
            case "bound" ->
                node -> trace.node(node) instanceof SearchNode.Solved solved
                        ? solved.objective()
                        : ofChoice(Choice::boundAfter).applyAsLong(node);
            case "delta", "δ" ->
                ofChoice(choice -> !choice.lookAheads().isEmpty()
                                && choice.lookAheads().get(choice.lookAheads().size() - 1)
                                        instanceof LookAhead.OfWindow last
                        ? last.delta()
                        : Long.MIN_VALUE);
            default -> null;
        };
    }

    private IntToLongFunction ofChoice(ToLongFunction<Choice> measure) {
        return node -> trace.node(node) instanceof SearchNode.Decided decided
                ? measure.applyAsLong(decided.choice())
                : Long.MIN_VALUE;
    }

    /** Matches decisions on a variable, given by its name, its array's name, or a pattern with stars. */
    private IntPredicate onVariable(String name, LongPredicate value) {
        Pattern pattern = Pattern.compile(
                Stream.of(name.split("\\*", -1)).map(Pattern::quote).collect(joining(".*")) + "(\\[.*)?",
                Pattern.CASE_INSENSITIVE);
        BitSet variables = new BitSet();
        IntStream.range(0, trace.graph().variables().size())
                .filter(v -> pattern.matcher(trace.graph().variable(v).name()).matches()
                        || pattern.matcher(trace.graph().variable(v).id()).matches())
                .forEach(variables::set);
        if (variables.isEmpty()) {
            throw new IllegalArgumentException("No variable is called '" + name + "'.");
        }
        return node -> trace.node(node) instanceof SearchNode.Decided decided
                && variables.get(decided.choice().variable())
                && value.test(decided.choice().value());
    }

    private IntPredicate labelled(String word) {
        return node -> trace.node(node).label().replace(" ", "").contains(word);
    }

    private long value(String word) {
        int symbol = trace.graph().symbols().indexOf(word);
        return symbol >= 0 ? symbol : number(word);
    }

    private static long number(String word) {
        if (!word.matches("-?\\d{1,18}")) {
            throw new IllegalArgumentException("'" + word + "' is not a number.");
        }
        return Long.parseLong(word);
    }

    private static LongPredicate comparison(String operator, long with) {
        return switch (operator) {
            case "<" -> value -> value < with;
            case "<=" -> value -> value <= with;
            case ">" -> value -> value > with;
            case ">=" -> value -> value >= with;
            default -> value -> value == with;
        };
    }
}
