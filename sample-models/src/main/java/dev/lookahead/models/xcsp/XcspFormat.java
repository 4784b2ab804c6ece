package dev.lookahead.models.xcsp;

import dev.lookahead.models.input.ModelFormat;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.search.ProblemBuilder;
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
        new XcspLoader(text.file(), SafeXml.parse(text), builder, true).load();
        builder.file(InstanceFile.source(text));
    }

    @Override
    public Optional<String> violation(ModelText text, Map<String, String> values, OptionalInt objective) {
        return new SolutionCheck(text.file(), SafeXml.parse(text), values, objective).violation();
    }

    /** A solution on one line, as the competition wants it after {@code "v "}. */
    public static String instantiation(Map<String, String> values, OptionalInt objective) {
        return "<instantiation type='solution'" + (objective.isPresent() ? " cost='" + objective.getAsInt() + "'" : "")
                + "> <list> " + escape(String.join(" ", values.keySet())) + " </list> <values> "
                + escape(String.join(" ", values.values())) + " </values> </instantiation>";
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("'", "&apos;");
    }
}
