package dev.lookahead.models.xcsp;

import dev.lookahead.models.input.ModelFormat;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.search.ProblemBuilder;
import java.util.Map;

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
        new XcspLoader(text.file(), SafeXml.parse(text), builder).load();
    }
}
