package dev.lookahead.models.xcsp;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Array;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.xcsp.common.Condition;
import org.xcsp.common.Types;
import org.xcsp.common.Types.TypeExpr;
import org.xcsp.common.predicates.XNode;
import org.xcsp.common.predicates.XNodeParent;
import org.xcsp.parser.entries.XConstraints.CChild;
import org.xcsp.parser.entries.XConstraints.XCtr;
import org.xcsp.parser.entries.XObjectives.OObjectiveExpr;
import org.xcsp.parser.entries.XObjectives.OObjectiveSpecial;
import org.xcsp.parser.entries.XObjectives.XObj;

/** A constraint of an XCSP3 file in one short line, as its modeller would write it. */
final class XcspText {
    private static final int MOST_ITEMS = 5;
    private static final int LONGEST = 240;
    private static final Map<TypeExpr, String> INFIX = Map.ofEntries(
            Map.entry(TypeExpr.ADD, "+"),
            Map.entry(TypeExpr.SUB, "-"),
            Map.entry(TypeExpr.MUL, "*"),
            Map.entry(TypeExpr.DIV, "/"),
            Map.entry(TypeExpr.MOD, "%"),
            Map.entry(TypeExpr.LT, "<"),
            Map.entry(TypeExpr.LE, "≤"),
            Map.entry(TypeExpr.GE, "≥"),
            Map.entry(TypeExpr.GT, ">"),
            Map.entry(TypeExpr.EQ, "="),
            Map.entry(TypeExpr.NE, "≠"),
            Map.entry(TypeExpr.IN, "in"),
            Map.entry(TypeExpr.AND, "and"),
            Map.entry(TypeExpr.OR, "or"),
            Map.entry(TypeExpr.XOR, "xor"),
            Map.entry(TypeExpr.IFF, "⇔"),
            Map.entry(TypeExpr.IMP, "⇒"));

    private XcspText() {}

    static String of(XCtr constraint) {
        if (constraint.childs[0].value instanceof XNode<?> expression) {
            return shorten(text(expression));
        }
        if (constraint.type == Types.TypeCtr.element && constraint.childs.length == 3) {
            CChild value = constraint.childs[2];
            String relation = value.value instanceof Condition ? " " : " = ";
            return shorten("[" + text(constraint.childs[0].value) + "] at " + text(constraint.childs[1].value)
                    + relation + text(value.value));
        }
        StringJoiner parts = new StringJoiner("; ", constraint.type + "(", ")");
        for (CChild child : constraint.childs) {
            parts.add(
                    switch (child.type) {
                        case list, matrix, condition -> text(child.value);
                        case supports, conflicts, transitions ->
                            (child.value == null ? 0 : Array.getLength(child.value)) + " " + child.type;
                        default -> child.type + " " + text(child.value);
                    });
        }
        return shorten(parts.toString());
    }

    static String of(XObj objective) {
        if (objective instanceof OObjectiveSpecial special) {
            String coefficients = special.coeffs == null ? "" : "; coeffs " + text(special.coeffs);
            return shorten("objective = " + special.type.name().toLowerCase(Locale.ROOT) + "(" + text(special.terms)
                    + coefficients + ")");
        }
        return shorten("objective = " + text(((OObjectiveExpr) objective).rootNode));
    }

    private static String text(@Nullable Object value) {
        if (value instanceof XNodeParent<?> node) {
            String operator = INFIX.get(node.type);
            return operator == null
                    ? node.type.lcname + "(" + list(node.sons, ", ", XcspText::text) + ")"
                    : list(node.sons, " " + operator + " ", XcspText::operand);
        } else if (value instanceof Condition.ConditionRel condition) {
            return INFIX.get(condition.operator.toExpr()) + " " + condition.rightTerm();
        } else if (value != null && value.getClass().isArray()) {
            return list(
                    value,
                    ", ",
                    item -> item != null && item.getClass().isArray() ? "[" + text(item) + "]" : text(item));
        }
        return String.valueOf(value);
    }

    private static String operand(@Nullable Object value) {
        return value instanceof XNodeParent<?> node && INFIX.containsKey(node.type)
                ? "(" + text(node) + ")"
                : text(value);
    }

    private static String list(Object array, String separator, Function<@Nullable Object, String> text) {
        int length = Array.getLength(array);
        IntFunction<String> item = i -> text.apply(Array.get(array, i));
        return length > MOST_ITEMS
                ? String.join(separator, item.apply(0), item.apply(1), "…", item.apply(length - 1))
                : IntStream.range(0, length).mapToObj(item).collect(joining(separator));
    }

    private static String shorten(String text) {
        return text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text;
    }
}
