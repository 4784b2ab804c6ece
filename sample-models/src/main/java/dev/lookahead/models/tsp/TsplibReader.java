package dev.lookahead.models.tsp;

import static java.util.stream.Collectors.joining;

import dev.lookahead.models.input.ModelText;
import dev.lookahead.models.input.WordReader;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a TSPLIB file's distances. What would change the problem, and is not supported, is refused. */
final class TsplibReader {
    /** The model is quadratic in the cities: this many take about 1 GiB. */
    static final int MOST_CITIES = 5000;

    private static final Pattern ENTRY = Pattern.compile("(\\w*)\\h*:?\\h*(.*)", Pattern.DOTALL);

    private final WordReader words;
    private int cities;
    private boolean explicit;
    private @Nullable Metric metric;
    private @Nullable MatrixLayout layout;
    private double @Nullable [][] places;
    private double @Nullable [][] displayed;
    private int @Nullable [][] matrix;

    TsplibReader(ModelText text) {
        words = new WordReader(text);
    }

    int[][] distances() {
        while (words.hasNext()) {
            String line = words.nextLine("a keyword");
            Matcher entry = ENTRY.matcher(line);
            String key = entry.matches() ? entry.group(1).toUpperCase(Locale.ROOT) : "";
            if (key.equals("EOF")) {
                break;
            }
            read(key, entry.group(2), line);
        }
        if (matrix != null && metric == null) {
            return matrix;
        }
        if (metric == null || places == null) {
            throw words.error("the file has no "
                    + (explicit ? "EDGE_WEIGHT_SECTION" : metric == null ? "EDGE_WEIGHT_TYPE" : "NODE_COORD_SECTION"));
        }
        return measure(metric, places);
    }

    /** Where the file puts the cities, if it does. Ask after {@link #distances()}. */
    double @Nullable [][] placesToDraw() {
        if (displayed != null || places == null || metric != Metric.GEO) {
            return displayed != null ? displayed : places;
        }
        // Latitude comes first, and is a map's y.
        return Stream.of(places).map(place -> new double[] {place[1], place[0]}).toArray(double[][]::new);
    }

    private void read(String key, String value, String line) {
        String keyword = value.split("\\h", 2)[0].toUpperCase(Locale.ROOT);
        switch (key) {
            case "NAME", "COMMENT", "DISPLAY_DATA_TYPE", "NODE_COORD_TYPE" -> {}
            case "TYPE" -> {
                if (!keyword.equals("TSP") && !keyword.equals("ATSP")) {
                    throw words.error("TYPE is " + WordReader.quote(value) + "; only TSP and ATSP can be solved");
                }
            }
            case "DIMENSION" -> readDimension(value);
            case "EDGE_WEIGHT_TYPE" -> {
                explicit = keyword.equals("EXPLICIT");
                metric = explicit ? null : choose(Metric.values(), key, keyword, "EXPLICIT");
            }
            case "EDGE_WEIGHT_FORMAT" ->
                layout = keyword.equals("FUNCTION") ? null : choose(MatrixLayout.values(), key, keyword, "FUNCTION");
            case "NODE_COORD_SECTION" -> places = readPlaces(key);
            case "DISPLAY_DATA_SECTION" -> displayed = readPlaces(key);
            case "EDGE_WEIGHT_SECTION" -> matrix = readMatrix();
            case "FIXED_EDGES_SECTION" ->
                throw words.error("fixed edges are not supported, and ignoring them would change the answer");
            case "CAPACITY", "DEMAND_SECTION", "DEPOT_SECTION" ->
                throw words.error(
                        key + " belongs to a vehicle routing problem (CVRP); only TSP and ATSP can be solved");
            default -> throw words.error("expected a TSPLIB keyword, found " + WordReader.quote(line));
        }
    }

    private void readDimension(String value) {
        if (cities != 0) {
            throw words.error("DIMENSION is given twice");
        }
        cities = words.integer(value, "DIMENSION");
        if (cities < 2) {
            throw words.error("DIMENSION is " + cities + "; a tour needs at least 2 cities");
        }
        if (cities > MOST_CITIES) {
            throw words.error("DIMENSION is " + cities + "; the limit is " + MOST_CITIES + " cities");
        }
    }

    private <E extends Enum<E>> E choose(E[] choices, String key, String keyword, String other) {
        return Stream.of(choices)
                .filter(choice -> choice.name().equals(keyword))
                .findFirst()
                .orElseThrow(() -> words.error(key + " " + WordReader.quote(keyword) + " is not supported; these are: "
                        + Stream.of(choices).map(Enum::name).collect(joining(", ")) + ", " + other));
    }

    /** Cities are counted in file order, whatever numbers the file gives them. */
    private double[][] readPlaces(String section) {
        requireDimension(section);
        double[][] read = new double[cities][];
        Set<Integer> numbers = new HashSet<>();
        for (int i = 0; i < cities; i++) {
            if (!words.hasNumber()) {
                throw words.error(section + " ends after " + i + " cities, but DIMENSION is " + cities);
            }
            int number = words.nextInteger("a city's number");
            if (!numbers.add(number)) {
                throw words.error("city " + number + " is listed twice");
            }
            read[i] = new double[] {coordinate(number), coordinate(number)};
            if (words.hasMoreOnLine()) {
                throw words.error("city " + number + " has more than two coordinates");
            }
        }
        requireEnd(section + " has more cities than DIMENSION, which is " + cities);
        return read;
    }

    private double coordinate(int city) {
        if (!words.hasMoreOnLine()) {
            throw words.error("city " + city + " needs two coordinates");
        }
        return words.nextNumber("a coordinate");
    }

    private int[][] readMatrix() {
        requireDimension("EDGE_WEIGHT_SECTION");
        if (layout == null) {
            throw words.error("EDGE_WEIGHT_SECTION needs an EDGE_WEIGHT_FORMAT before it");
        }
        int[][] read = new int[cities][cities];
        int count = 0;
        for (int row = 0; row < cities; row++) {
            for (int column = 0; column < cities; column++) {
                if (!layout.lists(row, column)) {
                    continue;
                }
                if (!words.hasNumber()) {
                    throw words.error("EDGE_WEIGHT_SECTION ends after " + count + " distances, too few for " + layout
                            + " with DIMENSION " + cities);
                }
                count++;
                read[row][column] = distance(row == column);
                if (layout != MatrixLayout.FULL_MATRIX) {
                    read[column][row] = read[row][column];
                }
            }
        }
        requireEnd("EDGE_WEIGHT_SECTION has more than the " + count + " distances of " + layout + " with DIMENSION "
                + cities);
        return read;
    }

    /** A weight too large for an int becomes the largest one, which no tour within the limit can use. */
    private int distance(boolean diagonal) {
        String word = words.next("a distance");
        double weight = words.number(word, "a distance");
        if (diagonal) {
            return 0;
        }
        return weight > Integer.MAX_VALUE ? Integer.MAX_VALUE : words.integer(word, "a distance");
    }

    private void requireDimension(String section) {
        if (cities == 0) {
            throw words.error(section + " needs a DIMENSION before it");
        }
    }

    private void requireEnd(String otherwise) {
        if (words.hasNumber()) {
            words.next("a number");
            throw words.error(otherwise);
        }
    }

    private int[][] measure(Metric function, double[][] coordinates) {
        int[][] distances = new int[cities][cities];
        for (int i = 0; i < cities; i++) {
            for (int j = 0; j < i; j++) {
                // A distance too large for an int becomes the largest one, as in a matrix.
                distances[i][j] = (int) function.between(coordinates[i], coordinates[j]);
                distances[j][i] = distances[i][j];
            }
        }
        return distances;
    }
}
