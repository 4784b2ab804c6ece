package dev.lookahead.models.xcsp;

import dev.lookahead.graph.Span;

/** Finds where elements start and end, in step with a parser that has checked them. SAX tells only where a tag ends. */
final class TagScanner {
    private final String file;
    private final String xml;
    private int at;
    private int line = 1;
    private int lineStart;
    private int lineEnd;
    private boolean inEmptyElement;

    TagScanner(String file, String xml) {
        this.file = file;
        this.xml = xml;
        lineEnd = xml.indexOf('\n');
    }

    /** Passes the next start tag, and returns the place of its first character. */
    Span open() {
        seekTag();
        int column = column(at);
        Span start = new Span(file, line, column, line, column);
        passTag();
        inEmptyElement = xml.charAt(at - 2) == '/';
        return start;
    }

    /** Passes the end of the element that was opened at {@code start}, and returns all of it. */
    Span close(Span start) {
        if (!inEmptyElement) {
            seekTag();
            passTag();
        }
        inEmptyElement = false;
        int column = column(at - 1);
        return new Span(file, start.line(), start.column(), line, column);
    }

    private void seekTag() {
        at = xml.indexOf('<', at);
        while (xml.charAt(at + 1) == '!' || xml.charAt(at + 1) == '?') {
            int end = xml.startsWith("<!--", at)
                    ? xml.indexOf("-->", at + 4)
                    : xml.indexOf(xml.charAt(at + 1) == '?' ? "?>" : "]]>", at);
            at = xml.indexOf('<', end);
        }
    }

    private void passTag() {
        for (char c = xml.charAt(at++); c != '>'; c = xml.charAt(at++)) {
            if (c == '"' || c == '\'') {
                at = xml.indexOf(c, at) + 1;
            }
        }
    }

    /** Moves on to the line that holds the offset. */
    private int column(int offset) {
        while (lineEnd >= 0 && lineEnd < offset) {
            line++;
            lineStart = lineEnd + 1;
            lineEnd = xml.indexOf('\n', lineStart);
        }
        return offset - lineStart + 1;
    }
}
