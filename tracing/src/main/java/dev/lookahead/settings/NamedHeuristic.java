package dev.lookahead.settings;

import dev.lookahead.io.Keyword;
import dev.lookahead.rule.RuleSource;
import java.util.Optional;

/** A value or variable heuristic as a setting: a built-in one, or a user's rule, whose keyword is its file. */
public interface NamedHeuristic extends Keyword {
    /** Its name in menus and sentences. */
    String title();

    /** Empty for a built-in heuristic. */
    default Optional<RuleSource> rule() {
        return Optional.empty();
    }

    /** Its keyword, as a job with another working directory needs it. */
    default String absoluteKeyword() {
        return rule().flatMap(RuleSource::file)
                .map(file -> file.toAbsolutePath()
                        + keyword().substring(file.toString().length()))
                .orElse(keyword());
    }

    /** Its keyword without a rule's folder. */
    default String briefKeyword() {
        return rule().map(rule ->
                        rule.name() + keyword().substring(rule.location().length()))
                .orElse(keyword());
    }

    /** False for a rule that is only text in a trace. */
    default boolean canRun() {
        return rule().map(RuleSource::canRun).orElse(true);
    }

    /** Compiles a user's rule now, rather than when a search starts. Throws an {@code InputException} on an error. */
    default void compile() {}
}
