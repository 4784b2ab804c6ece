package dev.lookahead.models.xcsp;

import dev.lookahead.models.input.ModelFormat;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.search.ProblemBuilder;
import dev.lookahead.trace.InputException;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** XCSP3 instances (Boussemart, Lecoutre, Audemard and Piette). */
public final class XcspFormat implements ModelFormat {
    @Override
    public String id() {
        return "xcsp3";
    }

    @Override
    public String title() {
        return "XCSP3";
    }

    @Override
    public boolean recognises(ModelText text) {
        return text.head().stripLeading().startsWith("<");
    }

    @Override
    public void read(ModelText text, Map<String, String> options, ProblemBuilder builder) {
        new XcspLoader(text.file(), builder, true).load(SafeXml.parse(text));
    }

    /** Throws an {@link InputException} if the checker of xcsp3-tools cannot judge this file. */
    @Override
    public Optional<String> violation(ModelText text, Map<String, String> values, OptionalInt objective) {
        return Checking.violation(text, instantiation(values, objective));
    }

    /** A solution on one line, as the competition wants it after {@code "v "}. */
    public static String instantiation(Map<String, String> values, OptionalInt objective) {
        return "<instantiation type='solution'" + (objective.isPresent() ? " cost='" + objective.getAsInt() + "'" : "")
                + "> <list> " + Checking.escape(String.join(" ", values.keySet())) + " </list> <values> "
                + Checking.escape(String.join(" ", values.values())) + " </values> </instantiation>";
    }
}
