package dev.lookahead.text;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.io.Keywords;
import dev.lookahead.settings.RfWidening;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.Tactics;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.WeightsFile;
import dev.lookahead.trace.Domain;
import dev.lookahead.trace.Trace;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Numbers, lists and settings in plain words. */
public final class Phrases {
    private Phrases() {}

    public static String number(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    public static String count(long count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** "a, b and c", or "a, b and 7 more" past {@code most} items. */
    public static String list(List<String> items, int most) {
        if (items.size() <= 1) {
            return String.join("", items);
        }
        int shown = items.size() > most ? most - 1 : items.size() - 1;
        String last = items.size() > most ? number(items.size() - shown) + " more" : items.get(shown);
        return String.join(", ", items.subList(0, shown)) + " and " + last;
    }

    public static String shortened(String text, int most) {
        return text.length() > most ? text.substring(0, most) + "…" : text;
    }

    /** Such as "0.5 s" or "300 s". */
    public static String duration(long millis) {
        return BigDecimal.valueOf(millis, 3).stripTrailingZeros().toPlainString() + " s";
    }

    public static String range(int low, int high) {
        return low + ".." + high;
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    public static String uncapitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toLowerCase(Locale.ROOT) + text.substring(1);
    }

    /** A variable's values, by their names if they have any. */
    public static String values(ConstraintGraph graph, int variable, Domain domain, int most) {
        if (!graph.variable(variable).symbolic()) {
            return domain.format(most);
        }
        String shown = domain.values()
                .limit(most)
                .mapToObj(value -> graph.label(variable, value))
                .collect(joining(", "));
        return "{" + shown + (domain.size() > most ? ", …}" : "}");
    }

    public static String describe(RunSettings settings) {
        String order = requireNonNull(settings.variable()).title();
        String tactics = tactics(settings);
        WeightsFile weights = settings.value() == ValueSelection.LEARNED ? settings.weights() : null;
        return settings.value().title() + (weights == null ? "" : " (" + weights.name() + ")") + ", "
                + (order.matches("\\p{Lu}+") ? order : uncapitalised(order))
                + (tactics.isEmpty() ? "" : ", " + tactics) + ", seed " + settings.seed() + widening(settings)
                + settings.manualBranches().stream()
                        .map(steer ->
                                ", " + steer.variable() + " = " + steer.value() + " by hand at node " + steer.node())
                        .collect(joining());
    }

    /** The tactics that are not the usual ones, with commas; empty if there are none. */
    public static String tactics(RunSettings settings) {
        Tactics tactics = settings.tactics();
        boolean usual = settings.withTactics(Tactics.PLAIN).hasLastConflict();
        return Stream.of(
                        settings.hasLastConflict() == usual ? "" : usual ? "no last conflict" : "last conflict",
                        switch (tactics.restarts()) {
                            case NONE -> "";
                            case LUBY -> "Luby restarts from " + tactics.cutoff();
                            case GEOMETRIC -> "geometric restarts from " + tactics.cutoff();
                            case LDS -> "limited discrepancies";
                        },
                        tactics.phaseSaving() ? "phase saving" : "",
                        tactics.optimizer() == Tactics.Optimizer.DECREASING
                                ? ""
                                : Keywords.of(tactics.optimizer()) + " optimiser",
                        tactics.sac() ? "SAC" : "",
                        tactics.betterThan().isPresent()
                                ? "better than " + tactics.betterThan().getAsInt()
                                : "")
                .filter(part -> !part.isEmpty())
                .collect(joining(", "));
    }

    /** How a run widens RF, after a comma; empty if it does not. */
    public static String widening(RunSettings settings) {
        RfWidening widening = settings.value().isRestricted() ? settings.widening() : RfWidening.NONE;
        return (widening.keep().isEmpty() ? "" : ", keeping " + list(widening.keep(), 4))
                + (widening.slack() == 0 ? "" : ", slack " + widening.slack());
    }

    /** What a user must know about a trace that does not hold its whole run. Ask once nothing more is coming. */
    public static Optional<String> notice(Trace trace) {
        if (trace.result().isEmpty()) {
            return Optional.of("The trace ends before its run did. It is read up to its last whole record: "
                    + count(trace.size(), "tree node") + ".");
        }
        return trace.isPartial()
                ? Optional.of("The trace reached its size limit after " + count(trace.size(), "tree node")
                        + "; the search went on unrecorded.")
                : Optional.empty();
    }
}
