package dev.lookahead.trace;

import java.util.OptionalInt;

/** What a user's rule said about a value or, without one, about its whole decision. It is one short line of text. */
public record Remark(OptionalInt value, String text) {
    private static final int LONGEST = 200;

    public Remark {
        StringBuilder line = new StringBuilder();
        text.codePoints()
                .limit(LONGEST)
                .map(each -> Character.isISOControl(each) ? ' ' : each)
                .forEach(line::appendCodePoint);
        text = line.toString();
    }
}
