package dev.lookahead.models.tsp;

import java.util.Random;

/** Generates a TSPLIB file of cities scattered over a square. */
public final class RandomCities {
    private static final int SIDE = 100;

    private RandomCities() {}

    public static String tsplib(int cities, long seed) {
        if (cities < 2 || cities > TsplibReader.MOST_CITIES) {
            throw new IllegalArgumentException("a tour needs from 2 to " + TsplibReader.MOST_CITIES + " cities");
        }
        Random random = new Random(seed);
        StringBuilder file = new StringBuilder(
                "TYPE: TSP\nDIMENSION: " + cities + "\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n");
        for (int city = 1; city <= cities; city++) {
            file.append(city)
                    .append(' ')
                    .append(random.nextInt(SIDE))
                    .append(' ')
                    .append(random.nextInt(SIDE))
                    .append('\n');
        }
        return file.append("EOF\n").toString();
    }
}
