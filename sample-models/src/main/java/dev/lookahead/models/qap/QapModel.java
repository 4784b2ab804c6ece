package dev.lookahead.models.qap;

import dev.lookahead.graph.IntList;
import dev.lookahead.io.InputException;
import dev.lookahead.search.ProblemBuilder;
import dev.lookahead.trace.ProblemPicture;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.IntVar;

/** A place for each facility, all different, so that the sum of flow times distance is least. */
final class QapModel {
    /** A cost is never negative, so it may use nearly all of an int. QAPLIB's tai30b needs that. */
    private static final int LARGEST_COST = 2_000_000_000;

    private static final int SWEEPS = 10;

    private final int[][] flows;
    private final int[][] distances;
    private final int size;
    private final List<IntVar> terms = new ArrayList<>();
    private final List<Long> weights = new ArrayList<>();

    QapModel(int[][] flows, int[][] distances) {
        this.flows = flows;
        this.distances = distances;
        size = flows.length;
    }

    void build(String file, ProblemBuilder builder) {
        Model model = builder.model();
        IntVar[] places = model.intVarArray("place", size, 0, size - 1, false);
        builder.declare(places);
        builder.branchOn(places);
        builder.constraint(
                "allDifferent",
                "allDifferent",
                "no two facilities share a place",
                () -> model.allDifferent(places).post());
        addTerms(builder, places);
        double most = IntStream.range(0, terms.size())
                .mapToDouble(i -> (double) weights.get(i) * terms.get(i).getUB())
                .sum();
        // Cutting the range at the limit loses no optimum, provided that some assignment lies within it.
        if (most > 1e18
                || (most > LARGEST_COST && !findsAssignmentWithinLimit())
                || weights.stream().anyMatch(weight -> weight > LARGEST_COST)
                || terms.stream().anyMatch(term -> term.getUB() > LARGEST_COST)) {
            throw new InputException(
                    file, "an assignment costs more than " + LARGEST_COST + ", the limit for this objective");
        }
        IntVar cost = model.intVar("cost", 0, (int) Math.min(most, LARGEST_COST), true);
        builder.declare(cost);
        if (!terms.isEmpty()) {
            builder.constraint(
                    "sum",
                    "sum",
                    "cost = the sum of flow × distance",
                    () -> model.scalar(
                                    terms.toArray(IntVar[]::new),
                                    weights.stream().mapToInt(Long::intValue).toArray(),
                                    "=",
                                    cost)
                            .post());
        }
        model.setObjective(Model.MINIMIZE, cost);
        builder.problemPicture(new ProblemPicture(
                ProblemPicture.Kind.ASSIGNMENT,
                Map.of("flow", IntList.from(Stream.of(flows).mapToInt(row -> (int)
                        Math.min(LARGEST_COST, IntStream.of(row).asLongStream().sum()))))));
        List<IntVar> facilities = List.of(places);
        builder.greedy(place -> cheapestPlace(facilities.indexOf(place), places));
    }

    /** One distance for each pair with a flow; where distances are the same both ways, one serves both flows. */
    private void addTerms(ProblemBuilder builder, IntVar[] places) {
        Model model = builder.model();
        boolean symmetric = IntStream.range(0, size)
                .allMatch(a -> IntStream.range(0, a).allMatch(b -> distances[a][b] == distances[b][a]));
        int longest = Math.min(
                LARGEST_COST + 1,
                Stream.of(distances).flatMapToInt(IntStream::of).max().orElse(0));
        int[] diagonal = IntStream.range(0, size).map(a -> distances[a][a]).toArray();
        for (int i = 0; i < size; i++) {
            for (int j = symmetric ? i : 0; j < size; j++) {
                long flow = flows[i][j] + (symmetric && i != j ? (long) flows[j][i] : 0);
                if (flow == 0 || (i == j && IntStream.of(diagonal).allMatch(distance -> distance == 0))) {
                    continue;
                }
                String pair = "[" + i + "][" + j + "]";
                IntVar distance = model.intVar("distance" + pair, 0, longest, true);
                Constraint element = i == j
                        ? model.element(distance, diagonal, places[i])
                        : new Constraint("element", new DistancePropagator(places[i], places[j], distances, distance));
                builder.declare(distance);
                builder.constraint(
                        "element" + pair,
                        "element",
                        "distance" + pair + " = from place[" + i + "] to place[" + j + "]",
                        element::post);
                terms.add(distance);
                weights.add(flow);
            }
        }
    }

    /** Starts with each facility at the place of its own number, and swaps two while that helps. */
    private boolean findsAssignmentWithinLimit() {
        int[] place = IntStream.range(0, size).toArray();
        for (int sweep = 0; sweep < SWEEPS && cost(place) > LARGEST_COST; sweep++) {
            for (int a = 0; a < size; a++) {
                for (int b = 0; b < a; b++) {
                    double before = costAround(a, b, place);
                    swap(place, a, b);
                    if (costAround(a, b, place) >= before) {
                        swap(place, a, b);
                    }
                }
            }
        }
        return cost(place) <= LARGEST_COST;
    }

    private static void swap(int[] place, int a, int b) {
        int first = place[a];
        place[a] = place[b];
        place[b] = first;
    }

    private double cost(int[] place) {
        return IntStream.range(0, size * size)
                .mapToDouble(cell -> cost(cell / size, cell % size, place))
                .sum();
    }

    /** The cost of all flows from and to the two facilities. */
    private double costAround(int a, int b, int[] place) {
        double cost = 0;
        for (int other = 0; other < size; other++) {
            cost += cost(a, other, place) + cost(b, other, place);
            if (other != a && other != b) {
                cost += cost(other, a, place) + cost(other, b, place);
            }
        }
        return cost;
    }

    private double cost(int from, int to, int[] place) {
        return (double) flows[from][to] * distances[place[from]][place[to]];
    }

    /** Delecluse and Schaus's greedy: the place with the least weighted flow to the facilities that are placed. */
    private int cheapestPlace(int facility, IntVar[] places) {
        int best = places[facility].getLB();
        long least = Long.MAX_VALUE;
        for (int place : places[facility]) {
            long cost = 0;
            for (int other = 0; other < size; other++) {
                if (places[other].isInstantiated()) {
                    int there = places[other].getValue();
                    cost += (long) flows[facility][other] * distances[place][there]
                            + (long) flows[other][facility] * distances[there][place];
                }
            }
            if (cost < least) {
                least = cost;
                best = place;
            }
        }
        return best;
    }
}
