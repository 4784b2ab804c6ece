package dev.lookahead.models;

import static java.util.stream.Collectors.joining;

import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Tasks for workers, at the least cost in fees and overtime. A fee is one constraint nearer to the objective than
 * overtime is, so RF sees only the fees, and overloads the cheap workers.
 */
final class RandomOvertime {
    private static final int MOST_TASKS = 500;
    private static final int MOST_WORKERS = 50;
    private static final int HOURLY_OVERTIME = 10;

    private RandomOvertime() {}

    /** In XCSP3. The first workers are the cheapest, on the whole. */
    static String xcsp3(int tasks, int workers, int seed) {
        if (tasks < 2 || tasks > MOST_TASKS || workers < 2 || workers > MOST_WORKERS) {
            throw new IllegalArgumentException(
                    "there can be 2 to " + MOST_TASKS + " tasks, and 2 to " + MOST_WORKERS + " workers");
        }
        Random random = new Random(seed);
        int[] hours = random.ints(tasks, 2, 10).toArray();
        int total = IntStream.of(hours).sum();
        int week = total * 11 / (10 * workers) + 1;
        IntFunction<String> fee = task -> "      <element><list> "
                + joined(workers, " ", worker -> Integer.toString(1 + 2 * worker + random.nextInt(8)))
                + " </list><index> who[" + task + "] </index><value> fee[" + task + "] </value></element>";
        return String.join(
                "\n",
                "<instance format=\"XCSP3\" type=\"COP\">",
                "  <variables>",
                array("who", tasks, workers - 1, "The worker who does each task"),
                array("fee", tasks, 2 * workers + 6, "What that worker asks for it"),
                array("load", workers, total, "Each worker's hours"),
                array("overtime", workers, total, "Those beyond " + week),
                "  </variables>",
                "  <constraints>",
                "    <binPacking note=\"loads\">",
                "      <list> who[] </list>",
                "      <sizes> " + joined(tasks, " ", task -> Integer.toString(hours[task])) + " </sizes>",
                "      <loads> load[] </loads>",
                "    </binPacking>",
                "    <group note=\"overtime\">",
                "      <intension> eq(%0,max(0,sub(%1," + week + "))) </intension>",
                joined(workers, "\n", worker -> "      <args> overtime[" + worker + "] load[" + worker + "] </args>"),
                "    </group>",
                "    <block note=\"fees\">",
                joined(tasks, "\n", fee),
                "    </block>",
                "  </constraints>",
                "  <objectives>",
                "    <minimize type=\"sum\">",
                "      <list> fee[] overtime[] </list>",
                "      <coeffs> 1x" + tasks + " " + HOURLY_OVERTIME + "x" + workers + " </coeffs>",
                "    </minimize>",
                "  </objectives>",
                "  <annotations><decision> who[] </decision></annotations>",
                "</instance>\n");
    }

    private static String array(String name, int size, int largest, String note) {
        return "    <array id=\"" + name + "\" size=\"[" + size + "]\" note=\"" + note + "\"> 0.." + largest
                + " </array>";
    }

    private static String joined(int count, String separator, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(joining(separator));
    }
}
