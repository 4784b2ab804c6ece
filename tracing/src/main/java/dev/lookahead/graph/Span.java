package dev.lookahead.graph;

/**
 * A stretch of a source file. Lines and columns count from 1, and the end is included. A column of 0 means that only the
 * lines are known.
 *
 * @param file the {@link SourceFile#name()}. The file's text need not be known.
 */
public record Span(String file, int line, int column, int endLine, int endColumn) {
    public static final Span NONE = new Span("", 0, 0, 0, 0);

    public static Span ofLines(String file, int line, int endLine) {
        return new Span(file, line, 0, endLine, 0);
    }

    public boolean isKnown() {
        return line > 0;
    }

    public boolean coversLine(int number) {
        return line <= number && number <= endLine;
    }
}
