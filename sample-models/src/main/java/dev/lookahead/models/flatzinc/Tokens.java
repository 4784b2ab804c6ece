package dev.lookahead.models.flatzinc;

import dev.lookahead.io.InputException;
import dev.lookahead.models.input.ModelText;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** FlatZinc's tokens, one at a time. */
final class Tokens {
    enum Kind {
        WORD,
        INTEGER,
        FLOAT,
        STRING,
        SYMBOL,
        END
    }

    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(?:0x[0-9a-fA-F]++|0o[0-7]++|\\d++((?:\\.\\d++)?(?:[eE][-+]?\\d++)?))");
    private static final int MOST_SHOWN = 40;
    /** A larger integer could overflow when another is added to it. */
    private static final long LARGEST_INTEGER = 2_000_000_000_000_000_000L;

    private final String file;
    private final String text;
    private final Matcher number;
    private final IntUnaryOperator original;
    private int position;
    private int line = 1;
    private int previousLine = 1;
    private Kind kind = Kind.END;
    private String token = "";
    private long largest;

    Tokens(ModelText source) {
        this(source, IntUnaryOperator.identity());
    }

    /** For a translation: {@code original} gives the line of the user's file that each of its lines came from. */
    Tokens(ModelText source, IntUnaryOperator original) {
        this.original = original;
        file = source.file();
        text = source.text();
        number = NUMBER.matcher(text);
        next();
    }

    Kind kind() {
        return kind;
    }

    int line() {
        return original.applyAsInt(kind == Kind.END ? previousLine : line);
    }

    /** The size of the largest integer read so far. */
    long largest() {
        return largest;
    }

    boolean at(String expected) {
        return kind != Kind.STRING && token.equals(expected);
    }

    boolean accept(String expected) {
        boolean found = at(expected);
        if (found) {
            next();
        }
        return found;
    }

    void expect(String expected) {
        if (!accept(expected)) {
            // A missing semicolon belongs to the item before, not to the line on which it is noticed.
            throw new InputException(
                    file,
                    expected.equals(";") ? original.applyAsInt(previousLine) : line(),
                    found("'" + expected + "'"));
        }
    }

    String word() {
        if (kind != Kind.WORD) {
            throw unexpected("a name");
        }
        return next();
    }

    long integer() {
        if (kind != Kind.INTEGER) {
            throw unexpected("an integer");
        }
        int radix = token.contains("x") ? 16 : token.contains("o") ? 8 : 10;
        int start = (Character.isDigit(token.charAt(0)) ? 0 : 1) + (radix == 10 ? 0 : 2);
        long size = 0;
        for (int i = start; i < token.length(); i++) {
            size = size > LARGEST_INTEGER / radix
                    ? Long.MAX_VALUE
                    : size * radix + Character.digit(token.charAt(i), radix);
        }
        largest = Math.max(largest, size);
        // Compilers write the ends of a long for "no bound".
        if (size > LARGEST_INTEGER && !isEndOfRange()) {
            throw error(shown() + " is beyond the largest size of an integer, 2e18");
        }
        return (next().startsWith("-") ? -1 : 1) * Math.min(size, LARGEST_INTEGER);
    }

    private boolean isEndOfRange() {
        return text.startsWith("..", position) || text.startsWith("..", position - token.length() - 2);
    }

    InputException unexpected(String expected) {
        return error(found(expected));
    }

    InputException error(String cause) {
        return new InputException(file, line(), cause);
    }

    private String found(String expected) {
        return "expected " + expected + " but found " + (kind == Kind.END ? "the end of the file" : shown());
    }

    private String shown() {
        if (token.length() == 1 && (token.charAt(0) < ' ' || token.charAt(0) > '~')) {
            return "the character U+%04X".formatted((int) token.charAt(0));
        }
        return "'" + (token.length() > MOST_SHOWN ? token.substring(0, MOST_SHOWN) + "..." : token) + "'";
    }

    /** Moves on, and returns the token that it leaves. */
    String next() {
        String left = token;
        previousLine = line;
        skipBlanks();
        int start = position;
        if (position == text.length()) {
            kind = Kind.END;
        } else if (peek() == '"') {
            kind = Kind.STRING;
            token = string();
            return left;
        } else if (isLetter(peek())) {
            kind = Kind.WORD;
            while (isLetter(peek()) || (peek() >= '0' && peek() <= '9')) {
                position++;
            }
        } else if (number.region(position, text.length()).lookingAt()) {
            kind = number.end(1) > number.start(1) ? Kind.FLOAT : Kind.INTEGER;
            position = number.end();
        } else {
            kind = Kind.SYMBOL;
            position += text.startsWith("::", position) || text.startsWith("..", position) ? 2 : 1;
        }
        token = text.substring(start, position);
        return left;
    }

    private String string() {
        StringBuilder value = new StringBuilder();
        for (position++; peek() != '"'; position++) {
            boolean escaped = peek() == '\\';
            if (escaped) {
                position++;
            }
            if (atLineEnd()) {
                throw error("a string has no closing quote");
            }
            boolean blank = Character.isISOControl(peek()) || (escaped && (peek() == 'n' || peek() == 't'));
            value.append(blank ? ' ' : peek());
        }
        position++;
        return value.toString();
    }

    private void skipBlanks() {
        while (position < text.length()) {
            if (peek() == '%') {
                while (!atLineEnd()) {
                    position++;
                }
            } else if (text.startsWith("/*", position)) {
                int end = text.indexOf("*/", position + 2);
                if (end < 0) {
                    throw new InputException(file, line, "a comment has no closing */");
                }
                while (position < end + 2) {
                    skip();
                }
            } else if (Character.isWhitespace(peek()) || Character.isSpaceChar(peek()) || peek() == '\u001A') {
                skip();
            } else {
                return;
            }
        }
    }

    private void skip() {
        char skipped = text.charAt(position++);
        if (skipped == '\n' || (skipped == '\r' && peek() != '\n')) {
            line++;
        }
    }

    private boolean atLineEnd() {
        return peek() == '\n' || peek() == '\r';
    }

    private char peek() {
        return position < text.length() ? text.charAt(position) : '\n';
    }

    private static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || (c > '~' && Character.isLetter(c));
    }
}
