package dev.lookahead.models.tsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.ProblemPicture;
import java.util.Map;
import java.util.stream.IntStream;

/** A tour that a user has drawn or edited, as a TSPLIB file. */
public final class DrawnTour {
    private DrawnTour() {}

    public static ModelSource source(String name, ProblemPicture tour, Map<String, String> options) {
        int cities = tour.count();
        StringBuilder file = new StringBuilder("TYPE: ATSP\nDIMENSION: " + cities
                + "\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n");
        IntStream.range(0, cities * cities)
                .forEach(cell ->
                        file.append(tour.list("distances").at(cell)).append((cell + 1) % cities == 0 ? '\n' : ' '));
        file.append("DISPLAY_DATA_SECTION\n");
        IntStream.range(0, cities)
                .forEach(city -> file.append(city + 1)
                        .append(' ')
                        .append(tour.list("x").at(city))
                        .append(' ')
                        .append(tour.list("y").at(city))
                        .append('\n'));
        return new ModelSource(
                name, new TsplibFormat().id(), options, file.toString().getBytes(UTF_8));
    }
}
