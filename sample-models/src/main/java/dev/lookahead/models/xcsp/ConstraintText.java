package dev.lookahead.models.xcsp;

import static java.util.stream.Collectors.joining;

import dev.lookahead.models.input.WordReader;
import dev.lookahead.models.xcsp.Term.Call;
import dev.lookahead.models.xcsp.Term.Range;
import dev.lookahead.models.xcsp.Term.Sym;
import dev.lookahead.models.xcsp.Term.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A constraint of an XCSP3 file in one short line, as its modeller would write it. */
final class ConstraintText {
    private static final int MOST_ITEMS = 5;
    private static final int LONGEST = 240;
    private static final Map<Op, String> INFIX = Map.ofEntries(
            Map.entry(Op.ADD, "+"),
            Map.entry(Op.SUB, "-"),
            Map.entry(Op.MUL, "*"),
            Map.entry(Op.DIV, "/"),
            Map.entry(Op.MOD, "%"),
            Map.entry(Op.LT, "<"),
            Map.entry(Op.LE, "≤"),
            Map.entry(Op.GE, "≥"),
            Map.entry(Op.GT, ">"),
            Map.entry(Op.EQ, "="),
            Map.entry(Op.NE, "≠"),
            Map.entry(Op.IN, "in"),
            Map.entry(Op.NOTIN, "not in"),
            Map.entry(Op.AND, "and"),
            Map.entry(Op.OR, "or"),
            Map.entry(Op.XOR, "xor"),
            Map.entry(Op.IFF, "⇔"),
            Map.entry(Op.IMP, "⇒"));

    private ConstraintText() {}

    static String ofConstraint(Statement constraint) {
        List<XmlElement> parts = constraint.parts();
        String kind = constraint.tag().name();
        if (kind.equals("intension")) {
            return shorten(text(constraint, parts.get(0)));
        }
        if (kind.equals("element") && parts.size() == 3) {
            return shorten("[" + text(constraint, parts.get(0)) + "] at " + text(constraint, parts.get(1))
                    + (constraint.has("value") ? " = " : " ") + text(constraint, parts.get(2)));
        }
        return shorten(kind + "(" + parts(constraint) + ")");
    }

    static String ofObjective(Statement objective) {
        String type = objective.tag().attribute("type", "expression");
        return shorten(
                "objective = " + (type.equals("expression") ? parts(objective) : type + "(" + parts(objective) + ")"));
    }

    static String quote(Term term) {
        return WordReader.quote(text(term));
    }

    private static String parts(Statement statement) {
        return statement.parts().stream()
                .map(part -> switch (part.name()) {
                    case "list", "matrix", "condition" -> text(statement, part);
                    case "supports", "conflicts", "transitions" ->
                        part.text().startsWith("(") || part.text().isEmpty()
                                ? tuples(part.text()) + " " + part.name()
                                : part.name() + " " + shorten(part.text()).replaceAll("\\s+", " ");
                    case "start", "final", "operator" ->
                        part.name() + " " + part.text().replaceAll("\\s+", " ");
                    default -> part.name() + " " + text(statement, part);
                })
                .collect(joining("; "));
    }

    private static int tuples(String text) {
        int count = 0;
        for (int at = text.indexOf('('); at >= 0; at = text.indexOf('(', at + 1)) {
            count++;
        }
        return count;
    }

    private static String text(Statement statement, XmlElement part) {
        TermReader reader = statement.reader();
        if (part.name().startsWith("condition")) {
            return list(reader.conditions(part.text()), ", ", c -> INFIX.get(c.op()) + " " + text(c.operand()));
        }
        if (part.name().equals("matrix") || part.text().startsWith("(")) {
            return list(reader.matrix(part.text()), ", ", row -> "[" + list(row, ", ", ConstraintText::text) + "]");
        }
        return list(reader.list(part.text()), ", ", ConstraintText::text);
    }

    private static String text(Term term) {
        if (term instanceof Call node) {
            String operator = INFIX.get(node.op());
            // A chain of ≠ would not show that all pairs differ.
            return operator == null || (node.op() == Op.NE && node.operands().size() > 2)
                    ? node.op() + "(" + list(node.operands(), ", ", ConstraintText::text) + ")"
                    : list(node.operands(), " " + operator + " ", ConstraintText::operand);
        } else if (term instanceof Var x) {
            return x.variable().getName();
        } else if (term instanceof Range range) {
            return range.from() + ".." + range.to();
        }
        return term instanceof Sym symbol ? symbol.name() : String.valueOf((long) term.lo());
    }

    private static String operand(Term term) {
        return term instanceof Call node && INFIX.containsKey(node.op()) ? "(" + text(node) + ")" : text(term);
    }

    private static <T> String list(List<T> items, String separator, Function<T, String> text) {
        List<String> shown = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            if (i == 2 && items.size() > MOST_ITEMS) {
                shown.add("…");
                i = items.size() - 1;
            }
            shown.add(text.apply(items.get(i)));
        }
        return String.join(separator, shown);
    }

    private static String shorten(String text) {
        return text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text;
    }
}
