package dev.lookahead.models.xcsp;

import static java.util.Objects.requireNonNull;

import dev.lookahead.graph.Expression;
import dev.lookahead.graph.Group;
import dev.lookahead.graph.Origin;
import dev.lookahead.graph.Span;
import dev.lookahead.graph.ValueNames;
import dev.lookahead.models.input.Refusal;
import dev.lookahead.models.input.WordReader;
import dev.lookahead.models.propagators.DomainPropagator;
import dev.lookahead.models.xcsp.Term.Range;
import dev.lookahead.models.xcsp.Term.Sym;
import dev.lookahead.models.xcsp.Term.Var;
import dev.lookahead.search.ProblemBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** The variables of a file. One that nothing mentions is no part of the problem, and is never built. */
final class Variables {
    private static final Pattern ID = Pattern.compile("\\p{L}[\\p{L}\\d_]*");

    private static final int NO_SUCH_SYMBOL = -1;
    private static final int WIDEST_WITH_HOLES = 1 << 20;

    private record Domain(List<Range> ranges, boolean symbolic) {}

    /** An array, row by row; a single variable is an array with no dimension. */
    private static final class Cells {
        private final String id;
        private final Span span;
        private final int[] size;
        private final @Nullable Domain[] domains;
        private final @Nullable Var[] built;

        Cells(String id, Span span, int[] size, int count) {
            this.id = id;
            this.span = span;
            this.size = size;
            domains = new Domain[count];
            built = new Var[count];
        }
    }

    /** The cells that a form such as {@code x[2..3][]} names, and its extent in each dimension written as a range. */
    record Slice(String id, List<Integer> cells, List<Integer> shape) {}

    /** Where a variable lies in its array, counted row by row. */
    private record Position(Cells array, int cell) {}

    private final Model model;
    private final Map<String, Cells> arrays = new LinkedHashMap<>();
    private final Map<String, Domain> domainsById = new HashMap<>();
    private final Map<String, Sym> symbols = new LinkedHashMap<>();
    private final Map<IntVar, List<Range>> holes = new LinkedHashMap<>();
    private final Map<IntVar, Position> positions = new HashMap<>();
    private double count;

    Variables(Model model) {
        this.model = model;
    }

    void declare(XmlElement tag) {
        boolean array = tag.name().equals("array");
        if (!array && !tag.name().equals("var")) {
            throw new Refusal("expected <var> or <array>, found <" + tag.name() + ">");
        }
        tag.allowOnly("type", "as", array ? "size" : "id");
        String id = tag.attribute("id", "");
        if (!ID.matcher(id).matches()) {
            throw new Refusal("expected an id of letters, digits and underscores, found " + WordReader.quote(id));
        }
        if (arrays.containsKey(id)) {
            throw new Refusal("the id is declared twice");
        }
        boolean symbolic = tag.choice("type", hasWords(tag) ? "symbolic" : "integer", "integer", "symbolic")
                .equals("symbolic");
        int[] size = array ? size(tag.attribute("size", "")) : new int[0];
        double cellCount = IntStream.of(size).asDoubleStream().reduce(1, (a, b) -> a * b);
        count += cellCount;
        XcspLimits.variables(count);
        Cells cells = new Cells(id, tag.span(), size, (int) cellCount);
        Cells like = arrays.get(tag.attribute("as", ""));
        arrays.put(id, cells);
        if (like != null && Arrays.equals(like.size, size) && tag.content().isEmpty()) {
            System.arraycopy(like.domains, 0, cells.domains, 0, cells.domains.length);
            domainsById.computeIfAbsent(id, same -> domainsById.get(tag.attribute("as", "")));
        } else if (!array || tag.children().isEmpty()) {
            Arrays.fill(cells.domains, domain(tag, symbolic));
        } else {
            tag.parts().forEach(part -> assign(id, cells, part, symbolic));
        }
    }

    /** Whether the domain starts with a word, which makes it symbolic even if the file gives no type. */
    private static boolean hasWords(XmlElement tag) {
        return Stream.concat(Stream.of(tag), tag.children().stream())
                .map(XmlElement::text)
                .anyMatch(text -> !text.isEmpty() && Character.isLetter(text.charAt(0)));
    }

    private static int[] size(String text) {
        TextCursor in = new TextCursor(text);
        IntStream.Builder size = IntStream.builder();
        do {
            in.expect('[');
            int extent = in.integer();
            if (extent < 1) {
                throw new Refusal("an array's size must be positive, and is " + extent);
            }
            size.add(extent);
            in.expect(']');
        } while (in.hasNext());
        return size.build().toArray();
    }

    private void assign(String id, Cells cells, XmlElement part, boolean symbolic) {
        if (!part.name().equals("domain")) {
            throw new Refusal("expected <domain>, found <" + part.name() + ">");
        }
        part.allowOnly("for", "as");
        Domain domain = domain(part, symbolic);
        if (part.attribute("for", "").equals("others")) {
            Arrays.setAll(cells.domains, i -> Objects.requireNonNullElse(cells.domains[i], domain));
            return;
        }
        TextCursor in = new TextCursor(part.attribute("for", ""));
        do {
            if (!in.name().equals(id)) {
                throw new Refusal("a <domain> is for another array");
            }
            for (int cell : slice(id, in).cells) {
                if (cells.domains[cell] != null) {
                    throw new Refusal(name(id, cell) + " is given two domains");
                }
                cells.domains[cell] = domain;
            }
        } while (in.hasNext());
    }

    private Domain domain(XmlElement tag, boolean symbolic) {
        String alias = tag.attribute("as", "");
        Domain domain = alias.isEmpty() ? domain(tag.content(), symbolic) : domainsById.get(alias);
        if (domain == null || (!alias.isEmpty() && !tag.content().isEmpty())) {
            throw new Refusal(
                    "as=" + WordReader.quote(alias) + " must name an earlier domain, and stand in place of one");
        }
        if (tag.attributes().containsKey("id")) {
            domainsById.put(tag.attribute("id", ""), domain);
        }
        return domain;
    }

    private Domain domain(String text, boolean symbolic) {
        List<Range> ranges = new ArrayList<>();
        for (TextCursor in = new TextCursor(text); in.hasNext(); in.expectGap()) {
            if (symbolic) {
                int code = symbols.computeIfAbsent(in.name(), name -> new Sym(name, symbols.size()))
                        .code();
                ranges.add(new Range(code, code));
            } else {
                ranges.add(in.range());
            }
        }
        if (ranges.isEmpty()) {
            throw new Refusal("the domain is empty");
        }
        ranges.sort(Comparator.comparingLong(Range::from));
        List<Range> merged = new ArrayList<>();
        for (Range next : ranges) {
            if (merged.isEmpty() || merged.get(merged.size() - 1).to() + 1 < next.from()) {
                merged.add(next);
            } else {
                Range last = merged.remove(merged.size() - 1);
                merged.add(new Range(last.from(), Math.max(last.to(), next.to())));
            }
        }

        return new Domain(merged, symbolic);
    }

    boolean isDeclared(String id) {
        return arrays.containsKey(id);
    }

    @Nullable
    Sym symbol(String name) {
        return symbols.get(name);
    }

    boolean hasSymbols() {
        return !symbols.isEmpty();
    }

    /** The value that stands for a symbol; one that no symbol has, if no domain lists it. */
    int code(String name) {
        Sym symbol = symbols.get(name);
        return symbol == null ? NO_SUCH_SYMBOL : symbol.code();
    }

    /** As the file declares it. */
    List<Range> domain(Var x) {
        Position position = positions.get(x.variable());
        return position == null ? List.of() : requireNonNull(position.array.domains[position.cell]).ranges;
    }

    /** The largest slice of an array that the list spells out from this item on; null unless two of its cells are next. */
    @Nullable
    ArraySlice sliceAt(List<Term> list, int from) {
        Position first = positionAt(list, from);
        Position second = first == null ? null : positionAt(list, from + 1);
        if (first == null || second == null || !second.array.equals(first.array) || second.cell <= first.cell) {
            return null;
        }
        return ArraySlice.longest(first.array.id, first.array.size, first.cell, (item, cell) -> {
            Position next = positionAt(list, from + item);
            return next != null && next.cell == cell && next.array.equals(first.array);
        });
    }

    private @Nullable Position positionAt(List<Term> list, int item) {
        return item < list.size() && list.get(item) instanceof Var x ? positions.get(x.variable()) : null;
    }

    /** Reads the brackets after an id. */
    Slice slice(String id, TextCursor in) {
        List<Integer> cells = List.of(0);
        List<Integer> shape = new ArrayList<>();
        int[] size = cells(id).size;
        for (int extent : size) {
            if (!in.takeAttached("[")) {
                throw in.expected(size.length + " pair(s) of brackets after " + id);
            }
            Range range = new Range(0, extent - 1);
            boolean single = false;
            if (!in.sees(']')) {
                int from = in.integer();
                single = !in.takeAttached("..");
                range = single ? new Range(from, from) : in.rangeFrom(from);
            }
            in.expect(']');
            if (range.from() < 0 || range.to() >= extent) {
                throw new Refusal("the index " + (range.from() < 0 ? range.from() : range.to()) + " of " + id
                        + " is outside 0.." + (extent - 1));
            }
            if (!single) {
                shape.add((int) range.width());
            }
            List<Integer> deeper = new ArrayList<>();
            for (int cell : cells) {
                for (int i = (int) range.from(); i <= range.to(); i++) {
                    deeper.add(cell * extent + i);
                }
            }
            cells = deeper;
        }
        return new Slice(id, cells, shape);
    }

    List<Term> mention(Slice slice) {
        Cells cells = cells(slice.id);
        List<Term> terms = new ArrayList<>();
        for (int cell : slice.cells) {
            Var variable = cells.built[cell];
            if (variable == null) {
                Domain domain = cells.domains[cell];
                if (domain == null) {
                    throw new Refusal(name(slice.id, cell) + " has no domain");
                }
                variable = build(name(slice.id, cell), domain);
                positions.put(variable.variable(), new Position(cells, cell));
                cells.built[cell] = variable;
            }
            terms.add(variable);
        }
        return terms;
    }

    /** Those of the slice that something has mentioned. */
    Stream<IntVar> built(Slice slice) {
        Cells cells = cells(slice.id);
        return slice.cells.stream()
                .flatMap(cell -> Stream.ofNullable(cells.built[cell]))
                .map(Var::variable);
    }

    /** Those that something has mentioned, in the order of their declarations. */
    List<Var> built() {
        return arrays.values().stream()
                .flatMap(cells -> Arrays.stream(cells.built).flatMap(Stream::ofNullable))
                .toList();
    }

    private Var build(String name, Domain domain) {
        int first = (int) domain.ranges.get(0).from();
        int last = (int) domain.ranges.get(domain.ranges.size() - 1).to();
        if (domain.ranges.size() > 1 && last - first > WIDEST_WITH_HOLES) {
            IntVar interval = model.intVar(name, first, last, true);
            holes.put(interval, domain.ranges);
            return new Var(interval, domain.symbolic);
        }
        IntVar variable = domain.ranges.size() == 1
                ? model.intVar(name, first, last)
                : model.intVar(
                        name,
                        domain.ranges.stream()
                                .flatMapToInt(range -> IntStream.rangeClosed((int) range.from(), (int) range.to()))
                                .toArray());
        return new Var(variable, domain.symbolic);
    }

    /** Hands over the variables that were built. */
    void declareTo(ProblemBuilder builder) {
        List<Var> built = built();
        built.forEach(x -> builder.declare(x.variable()));
        for (Cells array : arrays.values()) {
            Origin origin = origin(array);
            Arrays.stream(array.built)
                    .flatMap(Stream::ofNullable)
                    .forEach(x -> builder.describe(x.variable().getName(), origin, ValueNames.NONE));
        }
        holes.forEach((x, ranges) -> builder.constraint(
                "domain of " + x.getName(),
                "domain",
                x.getName() + " in its domain",
                "",
                originOfDomain(requireNonNull(positions.get(x)).array),
                () -> new DomainPropagator(
                                x, ranges.stream().map(Term::interval).toList())
                        .post()));
        builder.symbols(
                built.stream().filter(Var::symbolic).map(Var::variable).toList(), List.copyOf(symbols.keySet()));
    }

    private static Origin origin(Cells array) {
        return new Origin(new Expression("", array.span, new Group(array.id, array.id, array.span)), List.of());
    }

    private static Origin originOfDomain(Cells array) {
        Group group = new Group("domain:" + array.id, "domain of " + array.id, array.span);
        return new Origin(new Expression("", array.span, group), List.of());
    }

    private Cells cells(String id) {
        Cells cells = arrays.get(id);
        if (cells == null) {
            throw new Refusal(WordReader.quote(id) + " is not declared");
        }
        return cells;
    }

    private String name(String id, int cell) {
        int[] size = cells(id).size;
        StringBuilder indices = new StringBuilder();
        int rest = cell;
        for (int d = size.length - 1; d >= 0; d--) {
            indices.insert(0, "[" + rest % size[d] + "]");
            rest /= size[d];
        }
        return id + indices;
    }
}
