package dev.lookahead.settings;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The declaration of one search setting. {@link Settings} has them all, and {@link RunSettings} a run's values. */
public final class Setting<T> {
    /** What a setting is about. */
    public enum Group {
        /** Which variable and which value to branch on. */
        HEURISTIC,
        /** What the search does around its heuristics, such as restarts and preprocessing. */
        SEARCH_CONTROL,
        /** Which constraints RF runs besides those on the shortest paths. */
        RF_WIDENING,
        /** Any other input that changes the tree. */
        PARAMETER,
        /** When the search stops. These alone leave the nodes before that point as they are. */
        LIMIT
    }

    /** A flag's name, the label of its argument, and its line in {@code --help}. */
    public record Flag(String name, String label, String help) {}

    private record NoEffect(BiPredicate<RunSettings, ProblemKind> applies, String when) {}

    private final Builder<T> declared;

    private Setting(Builder<T> declared) {
        this.declared = declared;
    }

    /** Starts a declaration. {@code key} is its name in a trace header; a null default means that it may be unset. */
    static <T> Builder<T> of(String key, Group group, SettingType<T> type, @Nullable T byDefault) {
        return new Builder<>(key, group, type, byDefault);
    }

    String key() {
        return declared.key;
    }

    public Group group() {
        return declared.group;
    }

    public SettingType<T> type() {
        return declared.type;
    }

    public Flag flag() {
        return requireNonNull(declared.flag, declared.key);
    }

    /** Empty if the dialog does not show this setting. */
    public Optional<DialogField<T>> field() {
        return Optional.ofNullable(declared.field);
    }

    /** Whether its field in the dialog can be edited. */
    public boolean isEnabled(RunSettings run, ProblemKind goal) {
        return declared.enabled.test(run, goal);
    }

    /** If it cannot change this run, the end of the sentence "It has no effect …". */
    public Optional<String> whyNoEffect(RunSettings run, ProblemKind goal) {
        return declared.noEffect.stream()
                .filter(rule -> rule.applies().test(run, goal))
                .map(NoEffect::when)
                .findFirst();
    }

    @Nullable
    T byDefault() {
        return declared.byDefault;
    }

    boolean isInEveryTrace() {
        return declared.inEveryTrace;
    }

    String phrase(RunSettings run) {
        return declared.phrase.apply(run);
    }

    @Override
    public String toString() {
        return key();
    }

    /** A declaration in the making. Only the flag is required. */
    static final class Builder<T> {
        private final String key;
        private final Group group;
        private final SettingType<T> type;
        private final @Nullable T byDefault;
        private final List<NoEffect> noEffect = new ArrayList<>();
        private @Nullable Flag flag;
        private @Nullable DialogField<T> field;
        private BiPredicate<RunSettings, ProblemKind> enabled = (run, goal) -> true;
        private Function<RunSettings, String> phrase = run -> "";
        private boolean inEveryTrace;

        private Builder(String key, Group group, SettingType<T> type, @Nullable T byDefault) {
            this.key = key;
            this.group = group;
            this.type = type;
            this.byDefault = byDefault;
        }

        /** For a flag that takes no argument. */
        Builder<T> flag(String name, String help) {
            return flag(name, "", help);
        }

        Builder<T> flag(String name, String label, String help) {
            flag = new Flag(name, label, help);
            return this;
        }

        Builder<T> field(DialogField<T> shown) {
            field = shown;
            return this;
        }

        Builder<T> enabledIf(BiPredicate<RunSettings, ProblemKind> test) {
            enabled = test;
            return this;
        }

        /** Warns a user who gives the flag to such a run. The first rule that applies gives the reason. */
        Builder<T> noEffect(String when, BiPredicate<RunSettings, ProblemKind> applies) {
            noEffect.add(new NoEffect(applies, when));
            return this;
        }

        /** Its part of a run's description; empty where it is not worth a mention. */
        Builder<T> phrase(Function<RunSettings, String> words) {
            phrase = words;
            return this;
        }

        /** A trace without this key is damaged. Never for a new setting, since older traces lack it. */
        Builder<T> inEveryTrace() {
            inEveryTrace = true;
            return this;
        }

        Setting<T> build() {
            return new Setting<>(this);
        }
    }
}
