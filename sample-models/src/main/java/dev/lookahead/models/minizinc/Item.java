package dev.lookahead.models.minizinc;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One item of a MiniZinc file: the text up to a semicolon.
 *
 * @param name what it declares or assigns; for a constraint, the name that the modeller gave it; for an include, the file
 * @param type of a declaration or a type's alias
 * @param body what follows the name: parameters, annotations and the definition; a constraint's expression
 */
record Item(Kind kind, Phrase whole, String name, Phrase type, Phrase body) {
    enum Kind {
        CONSTRAINT,
        SOLVE,
        DECLARATION,
        ASSIGNMENT,
        ENUM,
        TYPE,
        FUNCTION,
        INCLUDE,
        OUTPUT
    }

    static List<Item> allOf(SourceTokens tokens) {
        List<Item> items = new ArrayList<>();
        int from = 0;
        while (from < tokens.size()) {
            int to = tokens.find(from, tokens.size(), ";");
            if (to > from) {
                items.add(of(tokens.phrase(from, to)));
            }
            from = to + 1;
        }
        return items;
    }

    private static Item of(Phrase whole) {
        SourceTokens tokens = whole.tokens();
        Phrase none = tokens.phrase(whole.from(), whole.from());
        String second = whole.after(1).first();
        return switch (whole.first()) {
            case "constraint" ->
                second.equals("::") && whole.after(2).first().startsWith("\"")
                        ? new Item(
                                Kind.CONSTRAINT, whole, unquoted(whole.after(2).first()), none, whole.after(3))
                        : new Item(Kind.CONSTRAINT, whole, trailingName(whole), none, whole.after(1));
            case "solve" ->
                new Item(
                        Kind.SOLVE,
                        whole,
                        "",
                        none,
                        tokens.phrase(whole.find("minimize", "maximize", "satisfy"), whole.to()));
            case "include" -> new Item(Kind.INCLUDE, whole, unquoted(second), none, none);
            case "output" -> new Item(Kind.OUTPUT, whole, "", none, whole.after(1));
            case "enum" -> new Item(Kind.ENUM, whole, second, none, whole.after(2));
            case "type" -> new Item(Kind.TYPE, whole, second, whole.after(3), none);
            case "predicate", "test", "annotation" -> new Item(Kind.FUNCTION, whole, second, none, whole.after(2));
            default ->
                second.equals("=")
                        ? new Item(Kind.ASSIGNMENT, whole, whole.first(), none, whole.after(1))
                        : typed(whole);
        };
    }

    /** A declaration or a function, both of the form {@code type: name …}. */
    static Item typed(Phrase whole) {
        int colon = whole.find(":");
        Phrase rest = whole.after(colon + 1 - whole.from());
        Kind kind = rest.after(1).first().equals("(") ? Kind.FUNCTION : Kind.DECLARATION;
        return new Item(kind, whole, rest.first(), whole.tokens().phrase(whole.from(), colon), rest.after(1));
    }

    /** The string among the annotations that end a constraint. Empty if there is none, or if an operand has its own. */
    private static String trailingName(Phrase whole) {
        SourceTokens tokens = whole.tokens();
        int t = whole.find("::");
        while (t < whole.to() && !tokens.word(t + 1).startsWith("\"")) {
            t = tokens.find(t + 1, whole.to(), "::");
        }
        int end = t;
        while (end < whole.to() && tokens.word(end).equals("::")) {
            end = tokens.word(end + 2).equals("(") ? tokens.partner(end + 2) + 1 : end + 2;
        }
        return t < whole.to() && end == whole.to() ? unquoted(tokens.word(t + 1)) : "";
    }

    private static String unquoted(String string) {
        return string.replaceAll("^\"|\"$", "");
    }

    boolean isVariable() {
        return kind == Kind.DECLARATION && type.words().anyMatch(word -> word.equals("var") || word.equals("any"));
    }

    boolean isDefined() {
        return body.find("=") < body.to();
    }

    /** An array's index sets as they are written; none for anything else. */
    List<Phrase> indexSets() {
        return type.first().equals("array")
                ? type.listAt(type.from() + 1).stream()
                        .map(set -> set.after(1).first().equals("in") ? set.after(2) : set)
                        .toList()
                : List.of();
    }

    /** The type of the value, or of each of an array's values. */
    Phrase valueType() {
        return type.first().equals("array") || type.first().equals("list")
                ? type.after(type.find("of") + 1 - type.from())
                : type;
    }

    List<String> parameters() {
        return body.first().equals("(")
                ? body.listAt(body.from()).stream()
                        .map(parameter -> typed(parameter).name())
                        .toList()
                : List.of();
    }

    /** The names that its {@code let} expressions and its parameter list declare. */
    Set<String> localNames() {
        return IntStream.range(body.from(), body.to())
                .filter(t -> body.tokens().word(t).equals(":"))
                .mapToObj(t -> body.tokens().word(t + 1))
                .collect(Collectors.toSet());
    }
}
