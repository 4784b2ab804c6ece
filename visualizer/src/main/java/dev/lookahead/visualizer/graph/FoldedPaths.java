package dev.lookahead.visualizer.graph;

import dev.lookahead.graph.IntList;
import dev.lookahead.graph.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A variable's shortest paths, folded twice over. Vertices that play the same part on parallel paths share a card, and so
 * does a chain that a compiler made of one expression.
 */
final class FoldedPaths {
    /** A pane of the default size has room for this many side by side. */
    private static final int MOST_CARDS = 3;

    private final Vertices vertices;
    private final List<List<Card>> layers = new ArrayList<>();
    private final List<Card> cards = new ArrayList<>();
    private final BigInteger pathCount;

    /** Vertices from one layer or, for a chain, from several in a row. */
    static final class Card {
        private final List<IntList> steps = new ArrayList<>();
        private final Set<Card> above = new LinkedHashSet<>();
        private final Set<Card> below = new LinkedHashSet<>();

        /** Its vertices, layer by layer. */
        List<IntList> steps() {
            return steps;
        }

        IntList members() {
            return IntList.from(steps.stream().flatMapToInt(IntList::ints));
        }

        IntList lastStep() {
            return steps.get(steps.size() - 1);
        }

        /** How many parallel vertices it begins with. */
        int width() {
            return steps.get(0).size();
        }

        /** The cards that one of its members has an edge from. */
        Set<Card> above() {
            return above;
        }
    }

    /** There must be a path. */
    FoldedPaths(Vertices vertices, PathLayers paths) {
        this.vertices = vertices;
        Map<Integer, Card> cardOf = Map.of();
        Map<Integer, BigInteger> ways = Map.of();
        for (int layer = 0; layer < paths.layers().size(); layer++) {
            IntList members = paths.layers().get(layer);
            Map<Integer, Card> nextCards = new HashMap<>();
            Map<Integer, BigInteger> nextWays = new HashMap<>();
            List<Card> row = new ArrayList<>();
            for (List<Integer> alike : alike(
                    PathLayers.holdsConstraints(layer)
                            ? IntList.from(members.ints().map(vertices::ofConstraint))
                            : members)) {
                Card card = new Card();
                card.steps.add(IntList.from(alike));
                for (int vertex : alike) {
                    int own = vertices.isConstraint(vertex)
                            ? vertex
                            : vertices.graph().vertexOf(vertex);
                    nextCards.put(own, card);
                    nextWays.put(own, layer == 0 ? BigInteger.ONE : link(card, vertex, cardOf, ways));
                }
                row.add(card);
            }
            layers.add(row);
            cardOf = nextCards;
            ways = nextWays;
        }
        pathCount = ways.values().stream().reduce(BigInteger.ZERO, BigInteger::add);
        foldChains();
    }

    /** Joins a card to those of a member's neighbours in the layer above. Returns how many paths reach the member. */
    private BigInteger link(Card card, int vertex, Map<Integer, Card> cardOf, Map<Integer, BigInteger> ways) {
        BigInteger sum = BigInteger.ZERO;
        for (int neighbour : vertices.neighbours(vertex).distinct().toArray()) {
            Card upper = cardOf.get(neighbour);
            if (upper != null) {
                upper.below.add(card);
                card.above.add(upper);
                sum = sum.add(ways.getOrDefault(neighbour, BigInteger.ZERO));
            }
        }
        return sum;
    }

    /** By expression; if that leaves too many cards, by statement, and then with statements that differ only in numbers. */
    private Collection<List<Integer>> alike(IntList layer) {
        Collection<List<Integer>> classes = classes(
                layer,
                vertex -> List.of(
                        vertices.group(vertex),
                        Labels.pattern(vertices.origin(vertex).expression().text())));
        if (classes.size() > MOST_CARDS) {
            classes = classes(layer, vertices::group);
        }
        return classes.size() <= MOST_CARDS
                ? classes
                : classes(layer, vertex -> Labels.pattern(vertices.group(vertex).label()));
    }

    private static Collection<List<Integer>> classes(IntList layer, Function<Integer, Object> key) {
        return layer.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private void foldChains() {
        for (int layer = 0; layer < layers.size(); layer++) {
            List<Card> row = layers.get(layer);
            for (int i = 0; i < row.size(); i++) {
                Card card = row.get(i);
                Card upper = card.above.size() == 1 ? card.above.iterator().next() : card;
                if (layer > 1 && card.above.size() == 1 && upper.below.size() == 1 && continues(upper, card)) {
                    upper.steps.addAll(card.steps);
                    upper.below.clear();
                    upper.below.addAll(card.below);
                    card.below.forEach(lower -> {
                        lower.above.remove(card);
                        lower.above.add(upper);
                    });
                    row.set(i, upper);
                } else {
                    cards.add(card);
                }
            }
        }
    }

    /** Whether a card is only more of what a compiler made of the one above. */
    private boolean continues(Card upper, Card card) {
        if (!vertices.isConstraint(upper.steps.get(0).at(0))) {
            return false;
        }
        IntList step = card.lastStep();
        boolean same = step.ints().allMatch(vertices::isExpression)
                && sourcesOf(upper.members()).containsAll(sourcesOf(step));
        if (vertices.isConstraint(step.at(0))) {
            return same || isConversion(card);
        }
        return step.ints().allMatch(v -> vertices.isIntroduced(v) && !vertices.isObjective(v))
                && (same || isConversion(upper) || card.below.stream().allMatch(this::isConversion));
    }

    /** Where in the source some vertices come from, and what stands there. */
    private Set<Map.Entry<Span, String>> sourcesOf(IntList some) {
        return some.stream()
                .map(vertex -> vertices.origin(vertex).expression())
                .map(each -> Map.entry(each.span(), each.text()))
                .collect(Collectors.toSet());
    }

    private boolean isConversion(Card card) {
        return card.lastStep()
                .ints()
                .allMatch(vertex -> vertices.isConstraint(vertex)
                        && vertices.graph()
                                .constraint(vertices.constraintOf(vertex))
                                .kind()
                                .equals("bool2int"));
    }

    /** From the top down. */
    List<Card> cards() {
        return cards;
    }

    /** The cards of each layer in which one begins. A chain is also in the later rows that it passes through. */
    List<List<Card>> rows() {
        return IntStream.range(0, layers.size())
                .filter(layer -> layer == 0 || !layers.get(layer - 1).containsAll(layers.get(layer)))
                .mapToObj(layers::get)
                .toList();
    }

    BigInteger pathCount() {
        return pathCount;
    }

    /** How many constraints each path has, however they are folded. */
    int length() {
        return layers.size() / 2;
    }
}
