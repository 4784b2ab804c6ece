package dev.lookahead.visualizer.graph;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.Group;
import dev.lookahead.graph.SourceFile;
import dev.lookahead.graph.Span;
import dev.lookahead.text.Phrases;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What to write on a statement's card. A MiniZinc statement's label is only how it starts, which is often a loop's header
 * or a name; the card needs the rest, so that {@link Labels} can choose what to leave out.
 */
final class StatementTexts {
    private static final int LONGEST = 600;
    private static final Pattern LOOP = Pattern.compile("forall ?\\(");
    private static final Pattern STRING_OR_COMMENT = Pattern.compile("(\"[^\"\\n]*+\")|%.*+|(?s:/\\*.*?\\*/)");

    private final Map<String, List<String>> lines = new HashMap<>();

    StatementTexts(ConstraintGraph graph) {
        graph.files().stream()
                .filter(file -> file.language() == SourceFile.Language.MINIZINC)
                .forEach(file -> lines.put(file.name(), file.text().lines().toList()));
    }

    /** The statement from its label on, if the label is cut short or is what the statement defines; else the label. */
    String of(Group group) {
        String label = group.label();
        String text = source(group.span());
        // A label begins with a loop only for a conjunction, and has then lost the loops' bodies.
        if (LOOP.matcher(label).lookingAt() && text.contains("forall")) {
            return Phrases.shortened(text.substring(text.indexOf("forall")), LONGEST);
        }
        Matcher definition = Pattern.compile(": ?(" + Pattern.quote(label) + ") ?(?:::[^=]*)?=")
                .matcher(text);
        int start = label.endsWith("…")
                ? text.indexOf(tidy(label.substring(0, label.length() - 1)))
                : definition.find() ? definition.start(1) : -1;
        return start < 0 ? label : Phrases.shortened(text.substring(start), LONGEST);
    }

    private String source(Span span) {
        List<String> file = lines.getOrDefault(span.file(), List.of());
        if (!span.isKnown() || span.endLine() > file.size() || span.endLine() < span.line()) {
            return "";
        }
        List<String> own = new ArrayList<>(file.subList(span.line() - 1, span.endLine()));
        String last = own.get(own.size() - 1);
        own.set(
                own.size() - 1,
                span.endColumn() == 0 ? last : last.substring(0, Math.min(last.length(), span.endColumn())));
        own.set(0, own.get(0).substring(Math.max(0, Math.min(own.get(0).length(), span.column() - 1))));
        return tidy(STRING_OR_COMMENT.matcher(String.join("\n", own)).replaceAll("$1"));
    }

    /** On one line, with no space just inside a bracket. */
    private static String tidy(String text) {
        return text.replaceAll("\\s+", " ")
                .replaceAll("(?<=[(\\[]) | (?=[)\\]])", "")
                .strip();
    }
}
