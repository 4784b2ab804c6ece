package dev.lookahead.models.xcsp;

import static dev.lookahead.models.xcsp.Term.num;
import static java.util.stream.Collectors.joining;

import dev.lookahead.models.input.Refusal;
import dev.lookahead.models.input.WordReader;
import dev.lookahead.models.xcsp.Term.Num;
import dev.lookahead.models.xcsp.Term.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** One constraint or objective of the file, with its parts checked against the forms that are read. */
final class Statement {
    private static final String VALUE = "(value|condition)";
    private static final Map<String, Pattern> FORMS = Stream.of(
                    "intension: function",
                    "extension: list (supports|conflicts)",
                    "regular: list transitions start final",
                    "mdd: list transitions",
                    "allDifferent: (matrix|list( list)*+)( except)?",
                    "allEqual: list( list)*+( except)?",
                    "ordered: list( lengths)? operator",
                    "lex: (matrix|list( list)++) operator",
                    "precedence: list( values)?",
                    "sum: list( coeffs)? condition",
                    "count: list values condition",
                    "nValues: list( except)? condition",
                    "cardinality: list values occurs",
                    "minimum: list (condition|index( condition)?)",
                    "maximum: list (condition|index( condition)?)",
                    "minimumArg: list condition",
                    "maximumArg: list condition",
                    "element: (list( index)?|matrix index) " + VALUE,
                    "channel: list( list| value)?",
                    "noOverlap: origins lengths",
                    "cumulative: origins lengths( ends)? heights condition",
                    "binPacking: list sizes (condition|conditions|limits|loads)",
                    "knapsack: list weights condition profits condition",
                    "flow: list balance arcs( weights condition)?",
                    "circuit: list( size)?",
                    "clause: list",
                    "instantiation: list values",
                    "minimize: list( coeffs)?",
                    "maximize: list( coeffs)?")
            .map(form -> form.split(": "))
            .collect(Collectors.toUnmodifiableMap(form -> form[0], form -> Pattern.compile(form[1])));
    /** By element, or by element and part. */
    private static final Map<String, List<String>> ATTRIBUTES = Map.ofEntries(
            Map.entry("extension", List.of("type")),
            Map.entry("noOverlap", List.of("zeroIgnored")),
            Map.entry("minimumArg", List.of("rank")),
            Map.entry("maximumArg", List.of("rank")),
            Map.entry("minimize", List.of("type")),
            Map.entry("maximize", List.of("type")),
            Map.entry("precedence values", List.of("covered")),
            Map.entry("cardinality values", List.of("closed")),
            Map.entry("minimum list", List.of("startIndex")),
            Map.entry("maximum list", List.of("startIndex")),
            Map.entry("minimum index", List.of("rank")),
            Map.entry("maximum index", List.of("rank")),
            Map.entry("element list", List.of("startIndex")),
            Map.entry("element index", List.of("rank")),
            Map.entry("element matrix", List.of("startRowIndex", "startColIndex")),
            Map.entry("channel list", List.of("startIndex")),
            Map.entry("circuit", List.of("startIndex")),
            Map.entry("circuit list", List.of("startIndex")),
            Map.entry("binPacking conditions", List.of("startIndex")));

    private final XmlElement tag;
    private final List<XmlElement> parts;
    private final TermReader reader;
    private final List<Term> needs = new ArrayList<>();

    Statement(XmlElement tag, TermReader reader) {
        this.tag = tag;
        this.reader = reader;
        Pattern form = FORMS.get(tag.name());
        if (form == null) {
            throw Refusal.unsupported("<" + tag.name() + ">");
        }
        allowAttributes(tag, tag.name());
        String implied = tag.name().equals("intension") ? "function" : "list";
        parts = tag.children().isEmpty()
                ? List.of(new XmlElement(implied, Map.of(), tag.text(), List.of(), tag.line(), tag.span()))
                : tag.parts();
        String names = parts.stream().map(XmlElement::name).collect(joining(" "));
        if (!form.matcher(names).matches()) {
            throw new Refusal("the form with the parts " + WordReader.quote(names) + " is not supported; expected: "
                    + form.pattern().replaceAll("([*+])\\+", "$1"));
        }
        parts.forEach(part -> allowAttributes(part, tag.name() + " " + part.name()));
    }

    private static void allowAttributes(XmlElement tag, String key) {
        tag.allowOnly(ATTRIBUTES.getOrDefault(key, List.of()).toArray(String[]::new));
    }

    XmlElement tag() {
        return tag;
    }

    TermReader reader() {
        return reader;
    }

    List<XmlElement> parts() {
        return parts;
    }

    List<XmlElement> parts(String name) {
        return parts.stream().filter(part -> part.name().equals(name)).toList();
    }

    XmlElement part(String name) {
        return parts(name).get(0);
    }

    boolean has(String name) {
        return !parts(name).isEmpty();
    }

    /** The conditions under which the terms read so far are defined, such as a divisor that is not zero. */
    List<Term> needs() {
        return needs;
    }

    /** Integers, symbols, variables and expressions; at least one. */
    List<Term> items(XmlElement part) {
        List<Term> items = scalars(reader.list(part.content()), part);
        if (items.isEmpty()) {
            throw new Refusal("<" + part.name() + "> is empty");
        }
        return items;
    }

    List<Term> list(XmlElement part) {
        List<Term> items = items(part);
        items.forEach(TermReader::requireInteger);
        return items;
    }

    List<Term> list(String name) {
        return list(part(name));
    }

    List<Term> list(String name, int size) {
        return sized(size == 0 ? reader.list(part(name).content()) : list(name), size, name);
    }

    Term single(String name) {
        return list(name, 1).get(0);
    }

    /** Constants, which may be written as ranges. */
    int[] constants(String name) {
        List<Term> items = values(name);
        if (!items.stream().allMatch(Num.class::isInstance)) {
            throw Refusal.unsupported("anything but integers in <" + name + ">");
        }
        return items.stream()
                .mapToInt(item -> XcspLimits.value(item.lo(), "the file has the number"))
                .toArray();
    }

    /** A list in which a range stands for its values. */
    List<Term> values(String name) {
        List<Term> values = new ArrayList<>();
        for (Term item : reader.list(part(name).content())) {
            if (item instanceof Range range) {
                XcspLimits.entries((double) values.size() + range.width());
                LongStream.rangeClosed(range.from(), range.to()).forEach(value -> values.add(num(value)));
            } else {
                TermReader.requireInteger(item);
                values.add(item);
            }
        }
        return scalars(values, part(name));
    }

    List<List<Term>> matrix(String name) {
        List<List<Term>> rows = reader.matrix(part(name).content()).stream()
                .map(row -> scalars(row, part(name)))
                .toList();
        rows.forEach(row -> row.forEach(TermReader::requireInteger));
        return rectangular(rows);
    }

    /** The {@code list} parts, as rows of one length. */
    List<List<Term>> lists() {
        return rectangular(parts("list").stream().map(this::list).toList());
    }

    List<Condition> conditions(XmlElement part) {
        return reader.conditions(part.content()).stream()
                .map(condition -> new Condition(condition.op(), Definedness.guard(condition.operand(), needs)))
                .toList();
    }

    Condition condition(XmlElement part) {
        return sized(conditions(part), 1, part.name()).get(0);
    }

    Condition condition() {
        return has("value") ? new Condition(Op.EQ, single("value")) : condition(part("condition"));
    }

    String objectiveType() {
        return tag.choice("type", "expression", "expression", "sum", "product", "minimum", "maximum", "nValues");
    }

    Op order() {
        Op op = Op.named(part("operator").content());
        if (!op.isComparison() || op == Op.EQ || op == Op.NE) {
            throw new Refusal("expected lt, le, ge or gt, found " + op);
        }
        return op;
    }

    static <T> List<T> sized(List<T> items, int size, String name) {
        if (items.size() != size) {
            throw new Refusal("<" + name + "> has " + items.size() + " item(s), and needs " + size);
        }
        return items;
    }

    static <T> List<List<T>> columns(List<List<T>> rows) {
        return IntStream.range(0, rows.get(0).size())
                .mapToObj(j -> rows.stream().map(row -> row.get(j)).toList())
                .toList();
    }

    private static List<List<Term>> rectangular(List<List<Term>> rows) {
        if (rows.stream()
                .anyMatch(row -> row.isEmpty() || row.size() != rows.get(0).size())) {
            throw new Refusal("the rows are empty or differ in length");
        }
        return rows;
    }

    private List<Term> scalars(List<Term> items, XmlElement part) {
        List<Term> guarded = new ArrayList<>();
        for (Term item : items) {
            if (TermReader.isSet(item)) {
                throw Refusal.unsupported("a set or a range in <" + part.name() + ">");
            }
            guarded.add(Definedness.guard(item, needs));
        }
        return guarded;
    }
}
