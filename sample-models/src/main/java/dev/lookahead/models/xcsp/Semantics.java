package dev.lookahead.models.xcsp;

import static dev.lookahead.models.xcsp.Statement.columns;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.lookahead.models.input.Refusal;
import dev.lookahead.models.xcsp.Term.Range;
import dev.lookahead.models.xcsp.Term.Var;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** What each constraint and objective of XCSP3 means, for given values. */
record Semantics(ArgumentValues in, TupleReader tuples) {
    boolean holds() {
        XmlElement tag = in.statement().tag();
        return switch (tag.name()) {
            case "intension" -> in.list("function").contains(ONE);
            case "clause" -> in.list("list").contains(ONE);
            case "instantiation" -> in.list("list").equals(in.list("values"));
            case "sum" -> in.condition().test(sum(in.weighted("coeffs")));
            case "knapsack" -> knapsack();
            case "flow" -> flow();
            case "extension" -> isListed() == in.has("supports");
            case "regular", "mdd" -> isAccepted();
            case "allDifferent" -> allDifferent();
            case "allEqual" -> Set.copyOf(compared()).size() <= 1;
            case "ordered" -> ordered();
            case "lex" ->
                in.has("matrix") ? lex(in.matrix("matrix")) && lex(columns(in.matrix("matrix"))) : lex(in.lists());
            case "precedence" -> precedence();
            case "count" -> in.condition().test(count(in.list("list"), Set.copyOf(in.list("values"))));
            case "nValues" -> in.condition().test(big(Set.copyOf(compared()).size()));
            case "cardinality" -> cardinality();
            case "minimum", "minimumArg" -> extremum(Collections.min(in.list("list")), tag);
            case "maximum", "maximumArg" -> extremum(Collections.max(in.list("list")), tag);
            case "element" -> element();
            case "channel" -> channel();
            case "circuit" -> circuit();
            case "noOverlap" -> noOverlap(tag.flag("zeroIgnored", true));
            case "cumulative" -> cumulative();
            case "binPacking" -> binPacking();
            default -> throw Refusal.unsupported("<" + tag.name() + "> as a constraint");
        };
    }

    BigInteger objective() {
        List<BigInteger> terms = in.weighted("coeffs");
        return switch (in.statement().objectiveType()) {
            case "product" -> terms.stream().reduce(ONE, BigInteger::multiply);
            case "minimum" -> Collections.min(terms);
            case "maximum" -> Collections.max(terms);
            case "nValues" -> big(Set.copyOf(terms).size());
            default -> sum(terms);
        };
    }

    private boolean knapsack() {
        XmlElement second = in.statement().parts("condition").get(1);
        return in.condition().test(sum(in.weighted("weights")))
                && in.conditions(second).get(0).test(sum(in.weighted("profits")));
    }

    private boolean flow() {
        List<BigInteger> flows = in.list("list");
        List<BigInteger> balance = in.list("balance");
        List<List<BigInteger>> arcs = in.matrix("arcs");
        BigInteger first =
                arcs.stream().flatMap(List::stream).reduce(BigInteger::min).orElseThrow();
        Map<BigInteger, BigInteger> leaving = new HashMap<>();
        for (int i = 0; i < flows.size(); i++) {
            leaving.merge(arcs.get(i).get(0), flows.get(i), BigInteger::add);
            leaving.merge(arcs.get(i).get(1), flows.get(i).negate(), BigInteger::add);
        }
        return all(balance.size(), node -> balance.get(node).equals(leaving.getOrDefault(first.add(big(node)), ZERO)))
                && in.condition().test(sum(in.weighted("weights")));
    }

    private boolean isListed() {
        List<Term> list = in.terms(in.part("list"));
        List<BigInteger> values = in.assignment().of(list);
        XmlElement table = in.statement().parts().get(1);
        if (tuples.isHybrid(in.statement())) {
            return tuples.hybridRows(list, table).stream().anyMatch(in.assignment()::holds);
        }
        if (TupleReader.isUnary(list, table)) {
            return tuples.values(list.get(0), table).stream().anyMatch(item -> matches(values.get(0), item));
        }
        long[] tuple = values.stream()
                .mapToLong(value -> value.bitLength() < Long.SIZE ? value.longValue() : Long.MAX_VALUE)
                .toArray();
        for (int[] row : tuples.rows(list, table)) {
            int i = 0;
            while (i < row.length && (row[i] == TupleReader.STAR || row[i] == tuple[i])) {
                i++;
            }
            if (i == row.length) {
                return true;
            }
        }
        return false;
    }

    /** Whether a value is in a range or a set, or equals any other term. */
    private boolean matches(BigInteger value, Term term) {
        return in.assignment().meets(value, new Condition(TermReader.isSet(term) ? Op.IN : Op.EQ, term));
    }

    private boolean isAccepted() {
        Automaton automaton = Automaton.of(in.statement());
        Set<String> states = Set.of(automaton.start());
        for (BigInteger value : in.list("list")) {
            states = states.stream()
                    .flatMap(state -> automaton.from(state).stream())
                    .filter(transition -> in.assignment().meets(value, transition.label()))
                    .map(Automaton.Transition::to)
                    .collect(Collectors.toSet());
        }
        return !Collections.disjoint(states, automaton.accepting());
    }

    private boolean allDifferent() {
        if (!in.has("matrix")) {
            return isDistinct(compared());
        }
        List<List<BigInteger>> rows = in.matrix("matrix");
        List<BigInteger> except = in.list("except");
        return Stream.concat(rows.stream(), columns(rows).stream()).allMatch(line -> isDistinct(without(line, except)));
    }

    /** The items of one list, or several lists as wholes, less those that are excepted. */
    private List<?> compared() {
        List<List<BigInteger>> lists = in.lists();
        return lists.size() == 1 ? without(lists.get(0), in.list("except")) : without(lists, in.matrix("except"));
    }

    private boolean ordered() {
        List<BigInteger> list = in.list("list");
        List<BigInteger> lengths = in.has("lengths") ? in.list("lengths") : Collections.nCopies(list.size(), ZERO);
        Op order = in.statement().order();
        return all(
                list.size() - 1,
                i -> Assignment.compares(order, list.get(i).add(lengths.get(i)).compareTo(list.get(i + 1))));
    }

    private boolean lex(List<List<BigInteger>> rows) {
        List<BigInteger[]> words =
                rows.stream().map(row -> row.toArray(BigInteger[]::new)).toList();
        Op order = in.statement().order();
        return all(rows.size() - 1, i -> Assignment.compares(order, Arrays.compare(words.get(i), words.get(i + 1))));
    }

    private boolean precedence() {
        List<BigInteger> list = in.list("list");
        List<BigInteger> values = in.has("values") ? in.list("values") : declaredValues();
        Set<BigInteger> ranked = Set.copyOf(values);
        List<BigInteger> firstSeen =
                list.stream().filter(ranked::contains).distinct().toList();
        boolean covered = in.has("values") && in.part("values").flag("covered", false);
        return firstSeen.equals(covered ? values : values.subList(0, firstSeen.size()));
    }

    private List<BigInteger> declaredValues() {
        Variables variables = in.statement().reader().variables();
        return in.terms(in.part("list")).stream()
                .flatMap(x -> variables.domain((Var) x).stream())
                .distinct()
                .flatMapToLong((Range range) -> LongStream.rangeClosed(range.from(), range.to()))
                .sorted()
                .distinct()
                .mapToObj(BigInteger::valueOf)
                .toList();
    }

    private boolean cardinality() {
        List<BigInteger> list = in.list("list");
        List<BigInteger> values = in.list("values");
        List<Term> occurs = in.terms(in.part("occurs"));
        return all(values.size(), i -> matches(count(list, Set.of(values.get(i))), occurs.get(i)))
                && (!in.part("values").flag("closed", false)
                        || Set.copyOf(values).containsAll(list));
    }

    private boolean extremum(BigInteger best, XmlElement tag) {
        if (tag.name().endsWith("Arg")) {
            Predicate<BigInteger> condition = in.condition();
            return positions(best::equals, tag).stream().anyMatch(i -> condition.test(big(i)));
        }
        return in.condition().test(best) && (!in.has("index") || isIndexed(best::equals));
    }

    private boolean element() {
        if (!in.has("matrix")) {
            return in.has("index")
                    ? isIndexed(in.condition())
                    : in.list("list").stream().anyMatch(in.condition());
        }
        List<List<BigInteger>> rows = in.matrix("matrix");
        List<BigInteger> index = in.list("index");
        int row = ArgumentValues.position(index.get(0), in.part("matrix").integer("startRowIndex", 0), rows.size());
        int column = ArgumentValues.position(
                index.get(1),
                in.part("matrix").integer("startColIndex", 0),
                rows.get(0).size());
        return row >= 0 && column >= 0 && in.condition().test(rows.get(row).get(column));
    }

    private boolean isIndexed(Predicate<BigInteger> wanted) {
        int index = ArgumentValues.position(in.list("index").get(0), start(in.part("list")), Integer.MAX_VALUE);
        return positions(wanted, in.part("index")).contains(index);
    }

    /** Where the list has a wanted item; only the first or the last such place, if the tag has that rank. */
    private List<Integer> positions(Predicate<BigInteger> wanted, XmlElement ranked) {
        List<BigInteger> list = in.list("list");
        List<Integer> all = IntStream.range(0, list.size())
                .filter(i -> wanted.test(list.get(i)))
                .boxed()
                .toList();
        String rank = ranked.choice("rank", "any", "any", "first", "last");
        return all.isEmpty() || rank.equals("any") ? all : List.of(all.get(rank.equals("first") ? 0 : all.size() - 1));
    }

    private boolean channel() {
        List<XmlElement> parts = in.statement().parts("list");
        List<BigInteger> x = in.list(parts.get(0));
        int startOfX = start(parts.get(0));
        if (in.has("value")) {
            int chosen = ArgumentValues.position(in.list("value").get(0), startOfX, x.size());
            return chosen >= 0 && all(x.size(), i -> x.get(i).equals(i == chosen ? ONE : ZERO));
        }
        XmlElement other = parts.get(parts.size() - 1);
        List<BigInteger> y = in.list(other);
        // With lists of one length the converse follows.
        return all(x.size(), i -> {
            int j = ArgumentValues.position(x.get(i), start(other), y.size());
            return j >= 0 && y.get(j).equals(big((long) startOfX + i));
        });
    }

    private boolean circuit() {
        List<BigInteger> list = in.list("list");
        int start = in.part("list").integer("startIndex", start(in.statement().tag()));
        int[] next = list.stream()
                .mapToInt(index -> ArgumentValues.position(index, start, list.size()))
                .toArray();
        int[] moving = IntStream.range(0, next.length)
                .filter(node -> next[node] != node)
                .toArray();
        if (moving.length == 0 || !isDistinct(list) || IntStream.of(next).anyMatch(node -> node < 0)) {
            return false;
        }
        int length = 1;
        for (int node = next[moving[0]]; node != moving[0]; node = next[node]) {
            length++;
        }
        return length == moving.length && (!in.has("size") || in.list("size").contains(big(length)));
    }

    private boolean noOverlap(boolean zeroIgnored) {
        boolean boxes = in.part("lengths").content().startsWith("(");
        List<List<BigInteger>> origins = boxes ? in.matrix("origins") : columns(List.of(in.list("origins")));
        List<List<BigInteger>> lengths = boxes ? in.matrix("lengths") : columns(List.of(in.list("lengths")));
        int[] solid = IntStream.range(0, origins.size())
                .filter(i -> !zeroIgnored || !lengths.get(i).contains(ZERO))
                .toArray();
        return all(
                solid.length,
                a -> all(
                        a,
                        b -> endsBefore(origins.get(solid[a]), lengths.get(solid[a]), origins.get(solid[b]))
                                || endsBefore(origins.get(solid[b]), lengths.get(solid[b]), origins.get(solid[a]))));
    }

    /** In some dimension. */
    private static boolean endsBefore(List<BigInteger> origin, List<BigInteger> length, List<BigInteger> other) {
        return !all(origin.size(), d -> origin.get(d).add(length.get(d)).compareTo(other.get(d)) > 0);
    }

    private boolean cumulative() {
        List<BigInteger> origins = in.list("origins");
        List<BigInteger> lengths = in.list("lengths");
        List<BigInteger> heights = in.list("heights");
        List<BigInteger> ends = new ArrayList<>();
        Map<BigInteger, BigInteger> changes = new TreeMap<>();
        for (int i = 0; i < origins.size(); i++) {
            ends.add(origins.get(i).add(lengths.get(i)));
            changes.merge(origins.get(i), heights.get(i), BigInteger::add);
            changes.merge(ends.get(i), heights.get(i).negate(), BigInteger::add);
        }
        Predicate<BigInteger> condition = in.condition();
        BigInteger load = ZERO;
        for (BigInteger change : changes.values()) {
            load = load.add(change);
            if (!condition.test(load)) {
                return false;
            }
        }
        return !in.has("ends") || in.list("ends").equals(ends);
    }

    private boolean binPacking() {
        List<BigInteger> items = in.list("list");
        List<BigInteger> sizes = in.list("sizes");
        Map<BigInteger, BigInteger> loads = new HashMap<>();
        for (int i = 0; i < items.size(); i++) {
            loads.merge(items.get(i), sizes.get(i), BigInteger::add);
        }
        if (in.has("condition")) {
            return loads.values().stream().allMatch(in.condition());
        }
        XmlElement last = in.statement().parts().get(2);
        Op op = in.has("loads") ? Op.EQ : Op.LE;
        List<Predicate<BigInteger>> conditions = in.has("conditions")
                ? in.conditions(last)
                : in.list(last).stream()
                        .<Predicate<BigInteger>>map(bound -> load -> Assignment.compares(op, load.compareTo(bound)))
                        .toList();
        return all(
                conditions.size(),
                bin -> conditions.get(bin).test(loads.getOrDefault(big((long) start(last) + bin), ZERO)));
    }

    private static int start(XmlElement part) {
        return part.integer("startIndex", 0);
    }

    private static boolean all(int count, IntPredicate test) {
        return IntStream.range(0, count).allMatch(test);
    }

    private static BigInteger big(long value) {
        return BigInteger.valueOf(value);
    }

    private static BigInteger sum(List<BigInteger> values) {
        return values.stream().reduce(ZERO, BigInteger::add);
    }

    private static BigInteger count(List<BigInteger> list, Set<BigInteger> values) {
        return big(list.stream().filter(values::contains).count());
    }

    private static boolean isDistinct(List<?> items) {
        return Set.copyOf(items).size() == items.size();
    }

    private static <T> List<T> without(List<T> items, List<T> except) {
        Set<T> excepted = new HashSet<>(except);
        return items.stream().filter(item -> !excepted.contains(item)).toList();
    }
}
