package dev.lookahead.models.xcsp;

import dev.lookahead.models.input.Chatter;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.trace.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.xcsp.parser.callbacks.SolutionChecker;

/** Asks the solution checker of xcsp3-tools, which shares only the XML parser with the reader. */
final class Checking {
    private static final Pattern COMPLAINT = Pattern.compile("Fatal Error: (.*)");
    private static final Pattern BAD_VALUE =
            Pattern.compile("only conflicts|Wrong value for|not (given|assigned) a value|not an integer or symbolic");
    private static final Pattern OTHER_COST = Pattern.compile("(-?\\d+) vs (-?\\d+)");
    private static final int LONGEST = 240;

    private Checking() {}

    static Optional<String> violation(ModelText text, String instantiation) {
        StringBuilder xml = new StringBuilder();
        write(SafeXml.parse(text), xml);
        try {
            // The checker reads only files, and with an XML parser that resolves what they name.
            Path copy = Files.createTempFile("lookahead", ".xml");
            try {
                Files.writeString(copy, xml);
                return check(text.file(), copy, instantiation);
            } finally {
                Files.delete(copy);
            }
        } catch (IOException e) {
            throw InputException.of(text.file(), "write a temporary copy for the checker", e);
        }
    }

    private static Optional<String> check(String file, Path copy, String instantiation) {
        try (Chatter chatter = new Chatter()) {
            try {
                SolutionChecker checker = new SolutionChecker(
                        false,
                        copy.toString(),
                        new ByteArrayInputStream(instantiation.getBytes(StandardCharsets.UTF_8)));
                if (!checker.violatedCtrs.isEmpty()) {
                    String violated = checker.violatedCtrs
                            .get(0)
                            .replaceAll("\\s+", " ")
                            .replace(" : ", ": ")
                            .replace("()", "");
                    return Optional.of("constraint " + violated.substring(0, Math.min(violated.length(), LONGEST)));
                }
                if (checker.invalidObjs.isEmpty()) {
                    return Optional.empty();
                }
                Matcher costs = OTHER_COST.matcher(chatter.text());
                return Optional.of(
                        costs.find()
                                ? "the objective is " + costs.group(1) + ", not " + costs.group(2)
                                : "the objective has another value");
            } catch (Exception | AssertionError | StackOverflowError | OutOfMemoryError e) {
                Matcher complaint = COMPLAINT.matcher(chatter.text());
                String cause = complaint.find()
                        ? complaint.group(1).strip()
                        : e.toString().lines().findFirst().orElse("");
                if (BAD_VALUE.matcher(cause).find()) {
                    return Optional.of(cause);
                }
                throw new InputException(file, "the checker of xcsp3-tools cannot judge this solution: " + cause);
            }
        }
    }

    private static void write(Tag tag, StringBuilder xml) {
        xml.append('<').append(tag.name());
        tag.attributes()
                .forEach((key, value) -> xml.append(' ')
                        .append(key)
                        .append("='")
                        .append(escape(value))
                        .append('\''));
        xml.append('>');
        boolean predicate = tag.name().equals("intension") || tag.name().equals("function");
        xml.append(escape(predicate ? withoutNegations(tag.text()) : tag.text()));
        tag.children().forEach(child -> write(child, xml));
        xml.append("</").append(tag.name()).append('>');
    }

    /**
     * The checker simplifies a predicate before it evaluates it, and its rules for negations change the meaning: they
     * turn "not all equal" into "all different". The same in arithmetic is left alone.
     */
    private static String withoutNegations(String predicate) {
        return predicate
                .replaceAll("\\s+", "")
                .replaceAll("\\bnot\\(", "dist(1,")
                .replaceAll("\\bimp\\(", "le(");
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("'", "&apos;");
    }
}
