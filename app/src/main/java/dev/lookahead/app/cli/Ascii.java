package dev.lookahead.app.cli;

import java.util.HexFormat;

/** ASCII for the characters that a console may lack. */
final class Ascii {
    private Ascii() {}

    /** One character. Any but our own symbols is escaped, so that two names from a user's file stay distinct. */
    static String spell(String character) {
        return switch (character) {
            case "≤" -> "<=";
            case "≥" -> ">=";
            case "≠" -> "!=";
            case "→" -> "->";
            case "←" -> "<-";
            case "⇒" -> "=>";
            case "⇔" -> "<=>";
            case "∈" -> "in";
            case "∉" -> "not in";
            case "∅" -> "{}";
            case "∧" -> "/\\";
            case "∨" -> "\\/";
            case "¬" -> "!";
            case "±" -> "+/-";
            case "×" -> "x";
            case "·" -> "*";
            case "−", "–" -> "-";
            case "…" -> "...";
            case "‘", "’", "′" -> "'";
            case "‹", "﹤" -> "<";
            case "›", "﹥" -> ">";
            case "µ" -> "u";
            case "δ" -> "delta";
            case "ε" -> "epsilon";
            case "θ" -> "theta";
            case "λ" -> "lambda";
            case "ρ" -> "rho";
            case "τ" -> "tau";
            case "Σ" -> "sum";
            default -> escape(character);
        };
    }

    /** With JSON's escapes, so a JSON text keeps its meaning. */
    static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char unit = text.charAt(i);
            if (unit < 0x80) {
                escaped.append(unit);
            } else {
                escaped.append("\\u").append(HexFormat.of().toHexDigits(unit));
            }
        }
        return escaped.toString();
    }
}
