package dev.lookahead.models.input;

import dev.lookahead.search.ProblemBuilder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** A kind of model file. */
public interface ModelFormat {
    /** The name by which traces record the format. It never changes. */
    String id();

    String title();

    /** The problems that one file can be read as, the default first; none if there is no choice. */
    default List<String> problems() {
        return List.of();
    }

    /** Whether the text is meant to be in this format, judged by its start, however wrong the rest may be. */
    boolean recognises(ModelText text);

    /** Builds the model, or throws an {@link InputException}. */
    void read(ModelText text, Map<String, String> options, ProblemBuilder builder);

    /**
     * Checks a solution against the file itself, by means that share nothing with {@link #read}, and says what it
     * violates. The values are by variable name, spelled as the file spells them.
     */
    default Optional<String> violation(ModelText text, Map<String, String> values, OptionalInt objective) {
        return Optional.empty();
    }

    /** A warning to show with every result, about something that the reader had to assume. */
    default Optional<String> caveat(ModelText text) {
        return Optional.empty();
    }
}
