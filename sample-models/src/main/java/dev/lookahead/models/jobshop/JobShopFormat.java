package dev.lookahead.models.jobshop;

import dev.lookahead.models.input.ModelFormat;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.models.input.NumberLines;
import dev.lookahead.models.input.WordReader;
import dev.lookahead.search.ProblemBuilder;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A job shop: the numbers of jobs and machines, then for each job its pairs of machine and duration (OR-Library), or all
 * the durations followed by all the machines (Taillard). Text before the numbers is a description.
 */
public final class JobShopFormat implements ModelFormat {
    private static final int MOST_JOBS_OR_MACHINES = 1000;
    private static final Pattern DESCRIPTION = Pattern.compile("(?i)instance|jobs|machines");

    @Override
    public String id() {
        return "jobshop";
    }

    @Override
    public String title() {
        return "job shop";
    }

    @Override
    public boolean recognises(ModelText text) {
        NumberLines numbers = NumberLines.of(text);
        return numbers.width(0) >= 2
                && (!numbers.hasPreamble() || DESCRIPTION.matcher(text.head()).find());
    }

    @Override
    public void read(ModelText text, Map<String, String> options, ProblemBuilder builder) {
        WordReader words = new WordReader(text, '#');
        words.skipToLineOfNumbers();
        int jobs = words.nextInteger("the number of jobs", 1, MOST_JOBS_OR_MACHINES);
        int machines = words.nextInteger("the number of machines", 1, MOST_JOBS_OR_MACHINES);
        // Taillard's seeds and bounds.
        while (words.hasMoreOnLine()) {
            words.nextNumber("a seed or a bound");
        }
        boolean titled = words.skipWord("Times");
        int[][] machine;
        int[][] duration;
        if (titled || words.widthOfNextLine() == machines) {
            duration = words.nextMatrix(jobs, machines, "a duration", 0);
            words.skipWord("Machines");
            machine = new int[jobs][machines];
            Stream.of(machine).forEach(job -> Arrays.setAll(job, k -> words.nextInteger("a machine", 0, machines)));
        } else {
            machine = new int[jobs][machines];
            duration = new int[jobs][machines];
            for (int cell = 0; cell < jobs * machines; cell++) {
                machine[cell / machines][cell % machines] = words.nextInteger("a machine", 0, machines);
                duration[cell / machines][cell % machines] = words.nextInteger("a duration", 0, Integer.MAX_VALUE);
            }
        }
        words.skipSeparatorLines();
        words.requireEnd(jobs + " jobs on " + machines + " machines; give one instance to a file");
        if (Stream.of(machine).flatMapToInt(IntStream::of).distinct().count() > machines) {
            throw words.error("the jobs use more than " + machines + " machines");
        }
        new JobShopModel(machine, duration).build(text.file(), builder);
    }
}
