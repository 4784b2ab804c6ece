package dev.lookahead.visualizer.source;

import dev.lookahead.graph.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/** Splits lines of MiniZinc, XML or Java into the tokens that get a colour. It accepts any text. */
final class Syntax {
    private static final Set<String> MINIZINC_KEYWORDS = words("""
            annotation case constraint default diff div else elseif endif false function if in include intersect let
            maximize minimize mod not output predicate satisfy solve subset superset symdiff test then true type union
            where xor""");
    private static final Set<String> MINIZINC_TYPES =
            words("ann any array bool enum float int list of opt par record set string tuple var");
    private static final Set<String> JAVA_KEYWORDS =
            words("class else false final for if import new null package private public return static true while");
    private static final Set<String> JAVA_TYPES = words("boolean double int long var void");

    /** What a token is. */
    enum Kind {
        PLAIN,
        KEYWORD,
        TYPE,
        NUMBER,
        STRING,
        COMMENT,
        /** An XCSP3 parameter, such as {@code %0}. */
        PARAMETER
    }

    /** What is still open at the end of a line. */
    enum State {
        NOTHING,
        COMMENT,
        TAG
    }

    /** The characters from one index of a line up to another. */
    record Token(int from, int to, Kind kind) {}

    private final String line;
    private final List<Token> tokens = new ArrayList<>();
    private State state;
    private int at;

    Syntax(SourceFile.Language language, String line, State start) {
        this.line = line;
        state = start;
        while (at < line.length()) {
            int from = at;
            Kind kind =
                    switch (language) {
                        case MINIZINC -> code("%", MINIZINC_KEYWORDS, MINIZINC_TYPES);
                        case JAVA -> code("//", JAVA_KEYWORDS, JAVA_TYPES);
                        case XML -> xml();
                        case PLAIN -> rest(Kind.PLAIN);
                    };
            if (!tokens.isEmpty() && tokens.get(tokens.size() - 1).kind() == kind) {
                from = tokens.remove(tokens.size() - 1).from();
            }
            tokens.add(new Token(from, at, kind));
        }
    }

    /** They cover the line, in order. */
    List<Token> tokens() {
        return tokens;
    }

    State endState() {
        return state;
    }

    private Kind code(String lineComment, Set<String> keywords, Set<String> types) {
        if (state == State.COMMENT || skip("/*")) {
            return comment("*/");
        }
        if (skip(lineComment)) {
            return rest(Kind.COMMENT);
        }
        int from = at;
        char first = line.charAt(at++);
        if (first == '"' || first == '\'') {
            skipQuoted(first, true);
            return first == '"' ? Kind.STRING : Kind.PLAIN;
        }
        if (!isInWord(first)) {
            return Kind.PLAIN;
        }
        skipWhile(Syntax::isInWord);
        String word = line.substring(from, at);
        return Character.isDigit(first)
                ? Kind.NUMBER
                : keywords.contains(word) ? Kind.KEYWORD : types.contains(word) ? Kind.TYPE : Kind.PLAIN;
    }

    private Kind xml() {
        if (state == State.COMMENT || skip("<!--")) {
            return comment("-->");
        }
        char first = line.charAt(at++);
        if (state == State.TAG) {
            return inTag(first);
        }
        if (first == '<') {
            state = State.TAG;
            skipWhile(each -> isInWord(each) || "/?!:-".indexOf(each) >= 0);
            return Kind.KEYWORD;
        }
        if (first == '%') {
            skipWhile(each -> Character.isDigit(each) || each == '.');
            return Kind.PARAMETER;
        }
        if (isInWord(first)) {
            skipWhile(Syntax::isInWord);
        }
        return Character.isDigit(first) ? Kind.NUMBER : Kind.PLAIN;
    }

    private Kind inTag(char first) {
        if (first == '"' || first == '\'') {
            skipQuoted(first, false);
            return Kind.STRING;
        }
        if (first == '>') {
            state = State.NOTHING;
        }
        return isInWord(first) ? Kind.TYPE : "/?>".indexOf(first) >= 0 ? Kind.KEYWORD : Kind.PLAIN;
    }

    private Kind comment(String closer) {
        int end = line.indexOf(closer, at);
        state = end < 0 ? State.COMMENT : State.NOTHING;
        at = end < 0 ? line.length() : end + closer.length();
        return Kind.COMMENT;
    }

    private Kind rest(Kind kind) {
        at = line.length();
        return kind;
    }

    private void skipQuoted(char quote, boolean hasEscapes) {
        while (at < line.length() && line.charAt(at) != quote) {
            at += hasEscapes && line.charAt(at) == '\\' ? 2 : 1;
        }
        at = Math.min(line.length(), at + 1);
    }

    private boolean skip(String expected) {
        boolean found = line.startsWith(expected, at);
        at += found ? expected.length() : 0;
        return found;
    }

    private void skipWhile(IntPredicate test) {
        while (at < line.length() && test.test(line.charAt(at))) {
            at++;
        }
    }

    private static boolean isInWord(int character) {
        return Character.isLetterOrDigit(character) || character == '_' || Character.isSurrogate((char) character);
    }

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s+"));
    }
}
