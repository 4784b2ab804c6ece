package dev.lookahead.settings;

import dev.lookahead.io.Keywords;
import dev.lookahead.rule.RuleSource;
import java.util.List;

/** A variable heuristic as a setting: its names, and what it can do. To write one, extend {@code VariableHeuristicDefinition}. */
public abstract class VariableOrder implements NamedHeuristic {
    private static final List<VariableOrder> ALL = HeuristicCatalog.load().variableHeuristics();

    // Shorthands for code that names a heuristic. A new heuristic needs none.
    public static final VariableOrder DOM_WDEG = parse("dom-wdeg");
    public static final VariableOrder INPUT = parse("input");
    public static final VariableOrder DOM = parse("dom");
    public static final VariableOrder RANDOM = parse("random");
    public static final VariableOrder CACD = parse("cacd");
    public static final VariableOrder CHS = parse("chs");
    public static final VariableOrder FRBA = parse("frba");
    public static final VariableOrder PICK = parse("pick");
    public static final VariableOrder ROUND_ROBIN = parse("round-robin");
    public static final VariableOrder ACTIVITY = parse("activity");
    public static final VariableOrder IMPACT = parse("impact");
    public static final VariableOrder ANNOTATION = parse("annotation");

    private final String keyword;
    private final String title;

    protected VariableOrder(String keyword, String title) {
        this.keyword = keyword;
        this.title = title;
    }

    /** Every variable heuristic of the {@link HeuristicCatalog}. */
    public static VariableOrder[] values() {
        return ALL.toArray(VariableOrder[]::new);
    }

    /** Throws an {@link IllegalArgumentException} that lists the choices if none has this keyword. */
    public static VariableOrder parse(String keyword) {
        return Keywords.parse(ALL, VariableOrder::keyword, keyword);
    }

    /** As {@link #parse}, or reads a rule's file. Only for what the user has typed, since a search will run the file. */
    public static VariableOrder parseOrRead(String word) {
        return RuleSource.isFileName(word) ? of(RuleSource.read(word)) : parse(word);
    }

    public static VariableOrder of(RuleSource rule) {
        return HeuristicCatalog.load().variableRule(rule);
    }

    @Override
    public String keyword() {
        return keyword;
    }

    @Override
    public final String title() {
        return title;
    }

    /** Why it chose a variable, to follow the variable's name: "has the fewest values left". */
    public abstract String reason();

    /** What its scores measure; empty if it has none. */
    public String scoreName() {
        return "";
    }

    public boolean prefersLowScores() {
        return false;
    }

    /** Whether the seed can change its choices. */
    public boolean usesSeed() {
        return true;
    }

    /** Last conflict goes with the heuristics that learn from the search, unless the user says otherwise. */
    public boolean usuallyHasLastConflict() {
        return false;
    }

    @Override
    public final String toString() {
        return keyword();
    }
}
