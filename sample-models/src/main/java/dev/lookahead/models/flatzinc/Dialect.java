package dev.lookahead.models.flatzinc;

import dev.lookahead.io.InputException;
import dev.lookahead.models.flatzinc.Tokens.Kind;
import dev.lookahead.models.input.ModelText;
import java.util.Set;

/**
 * Tells FlatZinc from MiniZinc. FlatZinc is a subset, so a text is FlatZinc until it uses something that only
 * MiniZinc has; a damaged FlatZinc file thus still gets a FlatZinc message.
 */
enum Dialect {
    FLATZINC,
    MINIZINC,
    NEITHER;

    private static final Set<String> FLAT_ITEMS =
            Set.of("predicate", "var", "array", "constraint", "solve", "int", "bool", "float", "set");
    private static final Set<String> FULL_ITEMS = Set.of(
            "include",
            "output",
            "enum",
            "function",
            "test",
            "annotation",
            "par",
            "string",
            "any",
            "opt",
            "type",
            "ann");
    private static final Set<String> FULL_TOKENS = Set.of(
            "+", "-", "*", "/", "\\", "<", ">", "!", "|", "^", "'", "in", "div", "mod", "not", "xor", "let", "if",
            "where", "forall", "exists", "opt", "union", "array1d", "array2d", "array3d");

    static Dialect of(ModelText text) {
        Scan scan = new Scan();
        try {
            return scan.run(new Tokens(text));
        } catch (InputException unfinishedStringOrComment) {
            return scan.started ? FLATZINC : NEITHER;
        }
    }

    private static final class Scan {
        private boolean started;
        private boolean solves;
        private boolean compiled;

        Dialect run(Tokens in) {
            if (in.kind() != Kind.WORD) {
                return NEITHER;
            }
            while (in.kind() != Kind.END) {
                String first = in.next();
                if (FULL_ITEMS.contains(first) || (in.at("=") && !FLAT_ITEMS.contains(first))) {
                    // A title in another format can start with such a word, but no semicolon ends it.
                    while (!in.at(";") && in.kind() != Kind.END) {
                        in.next();
                    }
                    return started || in.at(";") ? MINIZINC : NEITHER;
                }
                if (!started && !FLAT_ITEMS.contains(first)) {
                    return NEITHER;
                }
                started = true;
                solves |= first.equals("solve");
                if (!isFlat(first, in)) {
                    return compiled ? FLATZINC : MINIZINC;
                }
                in.accept(";");
            }
            // MiniZinc can do without a solve item; FlatZinc without one has been cut off.
            return solves || compiled ? FLATZINC : MINIZINC;
        }

        private boolean isFlat(String first, Tokens in) {
            boolean constraint = first.equals("constraint");
            boolean needsValue = first.matches("int|bool|float|set|array");
            boolean declaration = needsValue || first.equals("var");
            boolean inType = declaration;
            boolean annotated = false;
            int depth = 0;
            String previous = first;
            while (!in.at(";") && in.kind() != Kind.END) {
                Kind kind = in.kind();
                String token = in.next();
                if (kind == Kind.STRING) {
                    continue;
                }
                compiled |=
                        token.startsWith("X_INTRODUCED") || token.equals("output_var") || token.equals("output_array");
                needsValue &= !token.equals("var") && !token.equals("=");
                annotated =
                        token.equals("::") || (annotated && (depth > 0 || previous.equals("::") || token.equals("(")));
                inType &= !token.equals(":");
                boolean call = kind == Kind.WORD && in.at("(");
                boolean head = previous.equals(first) && depth == 0 && !declaration;
                if (FULL_TOKENS.contains(token)
                        || (kind == Kind.INTEGER
                                && !Character.isDigit(token.charAt(0))
                                && !previous.matches("[(\\[{,=]|\\.\\.|var|of|m..imize"))
                        || (token.equals("=") && !declaration)
                        || (inType && kind == Kind.WORD && !FLAT_ITEMS.contains(token) && !token.equals("of"))
                        || (inType && token.equals(",") && depth > 0)
                        || (token.equals("[") && previous.equals("array") && declaration && !in.at("1"))
                        || (constraint && head && !call)
                        || (call && !head && !annotated)
                        || (token.equals("..") && in.kind() == Kind.WORD)) {
                    return false;
                }
                depth += token.equals("(") || token.equals("[") ? 1 : token.equals(")") || token.equals("]") ? -1 : 0;
                previous = token;
            }
            return !needsValue;
        }
    }
}
