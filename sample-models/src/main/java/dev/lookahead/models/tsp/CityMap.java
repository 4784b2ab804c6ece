package dev.lookahead.models.tsp;

import dev.lookahead.graph.IntList;
import dev.lookahead.trace.ProblemPicture;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where to draw the cities. */
final class CityMap {
    /** The distances go into the trace for a tour small enough to be drawn edge by edge. */
    private static final int MOST_WITH_DISTANCES = 120;

    private static final int ITERATIONS = 100;

    private CityMap() {}

    /** Without places, the cities go where their distances put them. */
    static ProblemPicture of(AllowedArcs arcs, double @Nullable [][] places) {
        int cities = arcs.count();
        double[][] at = places == null ? fromDistances(arcs) : places;
        DoubleSummaryStatistics xs =
                Stream.of(at).mapToDouble(place -> place[0]).summaryStatistics();
        DoubleSummaryStatistics ys =
                Stream.of(at).mapToDouble(place -> place[1]).summaryStatistics();
        double scale =
                ProblemPicture.SIDE / Math.max(1e-9, Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin()));
        return new ProblemPicture(
                ProblemPicture.Kind.TOUR,
                Map.of(
                        "x",
                                IntList.from(Stream.of(at)
                                        .mapToInt(place -> (int) Math.round((place[0] - xs.getMin()) * scale))),
                        "y",
                                IntList.from(Stream.of(at)
                                        .mapToInt(place -> (int) Math.round((place[1] - ys.getMin()) * scale))),
                        "distances",
                                cities > MOST_WITH_DISTANCES
                                        ? IntList.EMPTY
                                        : IntList.from(IntStream.range(0, cities * cities)
                                                .map(cell -> arcs.distance(cell / cities, cell % cities)))));
    }

    /** Classical multidimensional scaling: the two main axes of the centred squared distances, by power iteration. */
    private static double[][] fromDistances(AllowedArcs arcs) {
        int cities = arcs.count();
        int[][] distances = new int[cities][];
        Arrays.setAll(
                distances,
                i -> IntStream.range(0, cities)
                        .map(j -> arcs.drawnDistance(i, j))
                        .toArray());
        double[][] places = new double[cities][2];
        double[] earlier = new double[cities];
        Random random = new Random(0);
        for (int axis = 0; axis < 2; axis++) {
            double[] direction = random.doubles(cities).toArray();
            double length = 0;
            for (int i = 0; i < ITERATIONS; i++) {
                double[] next = centred(times(distances, centred(direction)));
                double along = dot(next, earlier);
                double[] other = earlier;
                Arrays.setAll(next, city -> next[city] - along * other[city]);
                length = Math.sqrt(dot(next, next));
                double norm = Math.max(length, 1e-12);
                direction = DoubleStream.of(next).map(value -> value / norm).toArray();
            }
            for (int city = 0; city < cities; city++) {
                places[city][axis] = direction[city] * Math.sqrt(length);
            }
            earlier = direction;
        }
        return places;
    }

    private static double[] times(int[][] distances, double[] vector) {
        double[] product = new double[vector.length];
        for (int i = 0; i < vector.length; i++) {
            for (int j = 0; j < vector.length; j++) {
                double mean = (distances[i][j] + (double) distances[j][i]) / 2;
                product[i] -= mean * mean * vector[j] / 2;
            }
        }
        return product;
    }

    private static double[] centred(double[] vector) {
        double mean = DoubleStream.of(vector).average().orElse(0);
        return DoubleStream.of(vector).map(value -> value - mean).toArray();
    }

    private static double dot(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(i -> one[i] * other[i])
                .sum();
    }
}
