package dev.lookahead.models.xcsp;

import static dev.lookahead.models.xcsp.Term.call;
import static dev.lookahead.models.xcsp.Term.num;

import dev.lookahead.models.xcsp.Term.Call;
import dev.lookahead.models.xcsp.Term.Num;
import dev.lookahead.models.xcsp.Term.Var;
import dev.lookahead.text.Phrases;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A constraint or an objective in one line, as its modeller would write it. It may not have been checked yet. */
final class ConstraintText {
    /** For a label in a pane or a sentence. */
    static final int LONGEST_LABEL = 64;

    private static final int LONGEST_TEXT = 200;
    private static final int MOST_CHARACTERS_OF_VALUES = 60;

    /** One part of the statement. It has terms, conditions, or else words. A list is one row. */
    private record Part(XmlElement tag, List<List<Term>> rows, boolean isMatrix, List<Condition> conditions) {
        List<Term> items() {
            return isMatrix || rows.isEmpty() ? List.of() : rows.get(0);
        }

        boolean isConstant() {
            return conditions.isEmpty()
                    && rows.stream().flatMap(List::stream).noneMatch(t -> t instanceof Var || t instanceof Call);
        }
    }

    private final Statement statement;
    private final List<Part> parts;
    private final TermText terms;
    /** The list, each item times its coefficient. */
    private final List<Term> weighted;

    private final IdentityHashMap<TermText.Detail, String> versions = new IdentityHashMap<>(4);
    private final Function<XmlElement, String> tableSize;

    /** Reads every part, in order: that builds the variables, and their order decides the search. */
    ConstraintText(Statement statement, Function<XmlElement, String> tableSize) {
        this.statement = statement;
        this.tableSize = tableSize;
        parts = statement.parts().stream()
                .map(part -> read(statement.reader(), part))
                .toList();
        terms = TermText.of(statement.reader().variables(), Map.of());
        weighted = weighted(parts.get(0).items(), items("coeffs"));
    }

    /** Such as "12 rows" or "40 transitions". */
    static String sizeOf(XmlElement table) {
        String text = table.text();
        int count = 0;
        for (int at = text.indexOf('('); at >= 0; at = text.indexOf('(', at + 1)) {
            count++;
        }
        return Phrases.count(count, table.name().equals("transitions") ? "transition" : "row");
    }

    /** For an objective, only what is optimised. */
    String text() {
        return terms.within(LONGEST_TEXT, this::written);
    }

    String label() {
        return terms.within(LONGEST_LABEL, this::written);
    }

    private String written(TermText out) {
        return versions.computeIfAbsent(out.detail(), any -> write(out));
    }

    private static Part read(TermReader reader, XmlElement part) {
        return switch (part.name()) {
            case "supports", "conflicts", "transitions", "start", "final", "operator" ->
                new Part(part, List.of(), false, List.of());
            case "condition", "conditions" -> new Part(part, List.of(), false, reader.conditions(part.text()));
            default ->
                part.name().equals("matrix") || part.text().startsWith("(")
                        ? new Part(part, reader.matrix(part.text()), true, List.of())
                        : new Part(part, List.of(reader.list(part.text())), false, List.of());
        };
    }

    private String write(TermText out) {
        String kind = statement.tag().name();
        List<Term> list = parts.get(0).items();
        if (parts.get(0).rows.isEmpty() || parts.get(0).rows.get(0).isEmpty()) {
            return global(kind, out);
        }
        return switch (kind) {
            case "intension" -> out.list(list);
            case "extension" -> table(list, parts.get(1).tag, out);
            case "sum" -> out.side(call(Op.ADD, weighted)) + condition(out);
            case "count" ->
                "count(" + valueOrSet(items("values"), out) + " in " + out.list(list) + ")" + condition(out);
            case "minimum", "maximum" -> global(kind.substring(0, 3), out);
            case "element" -> element(out);
            case "knapsack" -> out.isTerse() ? knapsack(list, out) : global(kind, out);
            case "clause" -> out.term(call(Op.OR, list));
            case "instantiation" -> instantiation(list, items("values"), out);
            case "ordered" -> ordered(list, items("lengths"), out);
            case "lex" ->
                parts.get(0).isMatrix
                        ? "lex(" + out.matrix(parts.get(0).rows) + ", " + order() + ")"
                        : out.joined(
                                parts.size() - 1,
                                " " + order() + "lex ",
                                i -> out.vector(parts.get(i).items()));
            case "minimize", "maximize" -> objective(out);
            default -> global(kind, out);
        };
    }

    private List<Term> items(String name) {
        for (Part part : parts) {
            if (part.tag.name().equals(name)) {
                return part.items();
            }
        }
        return List.of();
    }

    /** The comparison that ends the statement, such as " ≤ 7"; empty if none does. */
    private String condition(TermText out) {
        Part last = parts.get(parts.size() - 1);
        return switch (last.tag.name()) {
            case "condition" -> " " + out.condition(last.conditions.get(0));
            case "value" ->
                " = " + (last.items().size() == 1 ? out.side(last.items().get(0)) : out.list(last.items()));
            default -> "";
        };
    }

    private String order() {
        return TermText.symbol(statement.order());
    }

    private static String valueOrSet(List<Term> values, TermText out) {
        return values.size() == 1 ? out.side(values.get(0)) : "{" + out.list(values) + "}";
    }

    private static List<Term> weighted(List<Term> list, List<Term> coefficients) {
        if (coefficients.size() != list.size()) {
            return list;
        }
        List<Term> products = new ArrayList<>();
        for (int i = 0; i < list.size(); i++) {
            Term factor = coefficients.get(i);
            if (factor instanceof Num number && Math.abs(number.value()) == 1) {
                products.add(number.value() == 1 ? list.get(i) : call(Op.NEG, list.get(i)));
            } else {
                products.add(call(Op.MUL, factor, list.get(i)));
            }
        }
        return products;
    }

    private String knapsack(List<Term> list, TermText out) {
        return "knapsack(" + out.list(list) + "; weight " + content(parts.get(2), out) + "; profit "
                + content(parts.get(4), out) + ")";
    }

    private String table(List<Term> list, XmlElement tuples, TermText out) {
        String sign = tuples.name().equals("supports") ? " ∈ " : " ∉ ";
        if (list.size() == 1 && !tuples.text().startsWith("(")) {
            String[] values =
                    Phrases.shortened(tuples.text(), MOST_CHARACTERS_OF_VALUES).split("\\s+", -1);
            return out.side(list.get(0)) + sign + "{" + out.joined(values.length, ", ", i -> values[i]) + "}";
        }
        return "(" + out.list(list) + ")" + sign + "table of " + tableSize.apply(tuples);
    }

    private String element(TermText out) {
        Part first = parts.get(0);
        List<Term> index = items("index");
        if (first.isMatrix && index.size() == 2) {
            return out.element(
                            first.rows,
                            fromZero(index.get(0), first.tag.integer("startRowIndex", 0)),
                            fromZero(index.get(1), first.tag.integer("startColIndex", 0)))
                    + condition(out);
        }
        if (!first.isMatrix && index.size() == 1) {
            String rank = statement.part("index").attribute("rank", "any");
            return out.element(first.items(), fromZero(index.get(0), first.tag.integer("startIndex", 0)))
                    + condition(out)
                    + (rank.equals("any") ? "" : " (the " + rank + " such)");
        }
        return "one of " + out.vector(first.items()) + condition(out);
    }

    static Term fromZero(Term index, int start) {
        return start == 0 ? index : call(Op.ADD, index, num(-start));
    }

    private static String instantiation(List<Term> list, List<Term> values, TermText out) {
        return list.size() == 1 && values.size() == 1
                ? out.term(call(Op.EQ, list.get(0), values.get(0)))
                : out.vector(list) + " = " + out.vector(values);
    }

    private String ordered(List<Term> list, List<Term> lengths, TermText out) {
        return lengths.isEmpty()
                ? out.joined(list.size(), " " + order() + " ", i -> out.side(list.get(i)))
                : "ordered(" + out.list(list) + "; lengths " + out.list(lengths) + "; " + order() + ")";
    }

    private String objective(TermText out) {
        return switch (statement.objectiveType()) {
            case "sum" -> out.term(call(Op.ADD, weighted));
            case "product" -> out.term(call(Op.MUL, weighted));
            case "minimum" -> out.term(call(Op.MIN, weighted));
            case "maximum" -> out.term(call(Op.MAX, weighted));
            case "nValues" -> "nValues(" + out.list(weighted) + ")";
            default -> out.list(weighted);
        };
    }

    /** Such as {@code cumulative(s[]; lengths 3, 2, 4; heights h[]) ≤ 5}. Where room is short, constant parts go. */
    private String global(String name, TermText out) {
        boolean compares = statement.parts("condition").size() == 1
                && parts.get(parts.size() - 1).tag.name().equals("condition");
        List<Part> inside = compares ? parts.subList(0, parts.size() - 1) : parts;
        List<String> shown = new ArrayList<>();
        int lists = statement.parts("list").size();
        if (lists > 1) {
            shown.add(out.joined(lists, ", ", i -> out.vector(parts.get(i).items())));
        }
        for (Part part : inside.subList(lists > 1 ? lists : 0, inside.size())) {
            if (shown.isEmpty()) {
                shown.add(content(part, out));
            } else if (!out.isTerse() || !part.isConstant() || part.tag.name().equals("except")) {
                shown.add(named(part, out));
            }
        }
        return name + "(" + String.join("; ", shown) + ")" + (compares ? condition(out) : "");
    }

    private String named(Part part, TermText out) {
        return switch (part.tag.name()) {
            case "transitions" -> tableSize.apply(part.tag);
            case "condition", "conditions" -> content(part, out);
            default -> part.tag.name() + " " + content(part, out);
        };
    }

    private static String content(Part part, TermText out) {
        if (!part.conditions.isEmpty()) {
            return out.joined(part.conditions.size(), ", ", i -> out.condition(part.conditions.get(i)));
        }
        if (part.isMatrix) {
            return out.matrix(part.rows);
        }
        return part.rows.isEmpty()
                ? Phrases.shortened(part.tag.text(), MOST_CHARACTERS_OF_VALUES).replaceAll("\\s+", " ")
                : out.list(part.items());
    }
}
