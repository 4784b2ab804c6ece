package dev.lookahead.models.input;

import java.util.Optional;
import java.util.OptionalInt;
import dev.lookahead.search.ProblemBuilder;
import java.util.Map;

/** A kind of model file. */
public interface ModelFormat {
    /** The name by which traces record the format. It never changes. */
    String id();

    String title();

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
}
