package dev.lookahead.visualizer.source;

import dev.lookahead.graph.SourceFile;
import dev.lookahead.graph.Span;
import dev.lookahead.text.Phrases;
import java.util.ArrayList;
import java.util.List;

/** A file's lines, numbered from 1, and their tokens. */
final class SourceText {
    private static final int LONGEST_LINE = 10_000;

    private final SourceFile file;
    private final List<String> lines;
    private final int width;
    private final List<Syntax.State> startStates = new ArrayList<>(List.of(Syntax.State.NOTHING));

    SourceText(SourceFile file) {
        this.file = file;
        List<String> all = file.text()
                .lines()
                .map(line -> Phrases.shortened(line, LONGEST_LINE))
                .toList();
        lines = all.isEmpty() ? List.of("") : all;
        width = lines.stream().mapToInt(line -> new Cells(line).count()).max().orElse(0);
        for (String line : lines) {
            Syntax.State start = startStates.get(startStates.size() - 1);
            // A line that was cut short may have lost the end of its tag or comment.
            startStates.add(
                    line.endsWith("…") && start == Syntax.State.NOTHING
                            ? start
                            : new Syntax(file.language(), line, start).endState());
        }
    }

    String name() {
        return file.name();
    }

    int lineCount() {
        return lines.size();
    }

    /** How many cells the longest line takes. */
    int width() {
        return width;
    }

    String line(int number) {
        return lines.get(number - 1);
    }

    List<Syntax.Token> tokens(int number) {
        return new Syntax(file.language(), line(number), startStates.get(number - 1)).tokens();
    }

    /** The index at which a span starts on one of its lines, leaving out the indentation. */
    int from(Span span, int number) {
        String line = line(number);
        return number == span.line() && span.column() > 0
                ? Math.min(span.column() - 1, line.length())
                : line.length() - line.stripLeading().length();
    }

    /** The index after its last character on that line. */
    int to(Span span, int number) {
        int end = line(number).stripTrailing().length();
        return number == span.endLine() && span.endColumn() > 0 ? Math.min(span.endColumn(), end) : end;
    }
}
