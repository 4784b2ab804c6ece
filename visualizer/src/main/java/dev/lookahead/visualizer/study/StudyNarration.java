package dev.lookahead.visualizer.study;

import dev.lookahead.experiments.study.JobResult;
import dev.lookahead.experiments.study.RunMeasures;
import dev.lookahead.experiments.study.Standings;
import dev.lookahead.experiments.study.StudyPlan;
import dev.lookahead.io.Keywords;
import dev.lookahead.settings.Limits;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Caveats;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A study's figures and results in plain words. */
public final class StudyNarration {
    /** Shown where a figure is missing. */
    public static final String NONE = "–";

    private StudyNarration() {}

    public static String percent(double share) {
        return String.format(Locale.ROOT, "%.2f%%", 100 * share);
    }

    public static String seconds(double seconds) {
        return String.format(Locale.ROOT, seconds < 1 ? "%.3f s" : "%,.2f s", seconds);
    }

    public static String seconds(OptionalDouble seconds) {
        return seconds.isPresent() ? seconds(seconds.getAsDouble()) : NONE;
    }

    /** A mean of counts, with decimals only if it has any. */
    public static String mean(double count) {
        return String.format(Locale.ROOT, "%,.2f", count).replaceFirst("\\.?0+$", "");
    }

    /** Such as "4 contestants, 2 instances, 1 seed, 10 s a job". */
    public static String plan(StudyPlan plan) {
        Limits limits = plan.limits();
        List<String> each = Stream.of(
                        limits.millis() == 0 ? "" : Phrases.duration(limits.millis()),
                        limits.nodes() == 0 ? "" : Phrases.count(limits.nodes(), "node"),
                        limits.solutions() == 0 ? "" : Phrases.count(limits.solutions(), "solution"))
                .filter(limit -> !limit.isEmpty())
                .toList();
        return Phrases.count(plan.contestants().size(), "contestant") + ", "
                + Phrases.count(plan.instances().size(), "instance") + ", "
                + Phrases.count(plan.seeds().size(), "seed") + ", "
                + (each.isEmpty() ? "no limit" : String.join(" or ", each) + " a job");
    }

    /** How a job ended, in a word or three. */
    public static String outcome(RunMeasures run) {
        JobResult result = run.result();
        if (result == null) {
            return "No result yet";
        }
        if (run.failed()) {
            return Phrases.capitalised(Keywords.of(result.ending()).replace('-', ' '));
        }
        if (result.restsOnAssumption()) {
            return (result.solutions().isEmpty() ? "No solution" : "Optimal") + Caveats.within(result.assumedNames());
        }
        return switch (result.status()) {
            case OPTIMAL -> "Optimal";
            case SATISFIABLE -> "Solved";
            case UNSATISFIABLE -> "Unsatisfiable";
            case UNKNOWN -> "No solution";
        };
    }

    /** Names the instances on which a search was exhausted only within assumed ranges, if there are any. */
    public static Optional<String> assumptions(Standings standings) {
        List<String> instances = standings.study().plan().instances().stream()
                .filter(instance -> standings.reference(instance).restsOnAssumption())
                .map(instance -> instance.name()
                        + Caveats.within(standings.reference(instance).assumedNames()))
                .toList();
        return instances.isEmpty()
                ? Optional.empty()
                : Optional.of("Exhausted, but not counted as proven: " + Phrases.list(instances, 3) + ".");
    }

    public static String firstSolution(RunMeasures run) {
        return run.solved()
                ? seconds(run.firstSeconds()) + ", gap " + percent(run.firstGap())
                : outcome(run).toLowerCase(Locale.ROOT);
    }
}
