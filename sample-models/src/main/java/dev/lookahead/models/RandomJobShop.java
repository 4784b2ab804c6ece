package dev.lookahead.models;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A job shop in which each job visits every machine once, in a random order. */
final class RandomJobShop {
    private static final int LONGEST_OPERATION = 20;
    private static final int MOST_JOBS_OR_MACHINES = 100;

    private RandomJobShop() {}

    /** In the OR-Library's format. */
    static String text(int jobs, int machines, int seed) {
        if (Math.min(jobs, machines) < 2 || Math.max(jobs, machines) > MOST_JOBS_OR_MACHINES) {
            throw new IllegalArgumentException("jobs and machines must each be from 2 to " + MOST_JOBS_OR_MACHINES);
        }
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(jobs + " " + machines + "\n");
        for (int job = 0; job < jobs; job++) {
            List<Integer> order =
                    new ArrayList<>(IntStream.range(0, machines).boxed().toList());
            Collections.shuffle(order, random);
            order.forEach(machine -> text.append(machine)
                    .append(' ')
                    .append(1 + random.nextInt(LONGEST_OPERATION))
                    .append(' '));
            text.append('\n');
        }
        return text.toString();
    }
}
