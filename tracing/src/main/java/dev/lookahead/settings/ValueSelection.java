package dev.lookahead.settings;

import dev.lookahead.io.Keywords;
import dev.lookahead.rule.RuleSource;
import java.util.List;

/** A value heuristic as a setting: its names, and what it can do. To write one, extend {@code ValueHeuristicDefinition}. */
public abstract class ValueSelection implements NamedHeuristic {
    /** After a rule's file, makes all its look-aheads run the full fixpoint. */
    public static final String FULL = ":full";

    private static final List<ValueSelection> ALL = HeuristicCatalog.load().valueHeuristics();

    // Shorthands for code that names a heuristic. A new heuristic needs none.
    public static final ValueSelection MIN = parse("min");
    public static final ValueSelection MAX = parse("max");
    public static final ValueSelection MEDIAN = parse("median");
    public static final ValueSelection RANDOM = parse("random");
    public static final ValueSelection GREEDY = parse("greedy");
    public static final ValueSelection BIVS = parse("bivs");
    public static final ValueSelection BIVS_RF = parse("bivs-rf");
    public static final ValueSelection RLA = parse("rla");
    public static final ValueSelection RLA_RF = parse("rla-rf");
    public static final ValueSelection IMPACT = parse("impact");
    public static final ValueSelection ACTIVITY = parse("activity");
    public static final ValueSelection ANNOTATION = parse("annotation");
    public static final ValueSelection LEARNED = parse("learned");

    private final String keyword;
    private final String title;

    protected ValueSelection(String keyword, String title) {
        this.keyword = keyword;
        this.title = title;
    }

    /** Every value heuristic of the {@link HeuristicCatalog}. */
    public static ValueSelection[] values() {
        return ALL.toArray(ValueSelection[]::new);
    }

    /** Throws an {@link IllegalArgumentException} that lists the choices if none has this keyword. */
    public static ValueSelection parse(String keyword) {
        return Keywords.parse(ALL, ValueSelection::keyword, keyword);
    }

    /** As {@link #parse}, or reads a rule's file. Only for what the user has typed, since a search will run the file. */
    public static ValueSelection parseOrRead(String word) {
        String file = word.endsWith(FULL) ? word.substring(0, word.length() - FULL.length()) : word;
        if (!RuleSource.isFileName(file)) {
            return parse(word);
        }
        ValueSelection rule = of(RuleSource.read(file));
        return file.equals(word) ? rule : rule.unrestricted();
    }

    public static ValueSelection of(RuleSource rule) {
        return HeuristicCatalog.load().valueRule(rule);
    }

    @Override
    public String keyword() {
        return keyword;
    }

    @Override
    public final String title() {
        return title;
    }

    public boolean looksAhead() {
        return false;
    }

    /** Whether the smallest value is taken instead, on a model without an objective. */
    public boolean needsObjective() {
        return looksAhead();
    }

    /** Whether its look-aheads run the restricted fixpoint. */
    public final boolean isRestricted() {
        return unrestricted() != this;
    }

    /** The same heuristic with the full fixpoint. */
    public ValueSelection unrestricted() {
        return this;
    }

    /** Whether the seed can change its picks. */
    public boolean usesSeed() {
        return false;
    }

    /** Whether it tries only the bounds of a domain that is larger than the run's BIVS limit. */
    public boolean usesBivsLimit() {
        return false;
    }

    /** Whether it takes its values from the model's own hints, so that it may not suit the next model. */
    public boolean followsModel() {
        return false;
    }

    /** Whether it needs a trained network, whose Q-values are then its scores. */
    public boolean usesNetwork() {
        return false;
    }

    @Override
    public final String toString() {
        return keyword();
    }
}
