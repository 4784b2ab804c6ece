package dev.lookahead.study;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * An entrant's runs, summed up. Counts and the score are means over the seeds, so that they count instances.
 *
 * @param runs by instance and then by seed, in the same order for every entrant
 */
public record Standing(String name, List<Run> runs) {
    public Standing {
        runs = List.copyOf(runs);
    }

    /** The same, on one instance only. */
    public Standing on(Instance instance) {
        return new Standing(
                name,
                runs.stream().filter(run -> run.instance().equals(instance)).toList());
    }

    public double solved() {
        return perSeed(run -> run.solved() ? 1 : 0);
    }

    public double proven() {
        return perSeed(run -> run.provenAt().isPresent() ? 1 : 0);
    }

    public double best() {
        return perSeed(run -> run.best() ? 1 : 0);
    }

    public double score() {
        return perSeed(Run::score);
    }

    public double gap() {
        return mean(Run::gap);
    }

    public double integral() {
        return mean(Run::integral);
    }

    public double firstGap() {
        return mean(Run::firstGap);
    }

    /** The mean over the runs that found a solution. */
    public OptionalDouble firstSeconds() {
        return runs.stream().flatMapToDouble(run -> run.firstSeconds().stream()).average();
    }

    /** A number of jobs, as is {@link #missing()}. */
    public long failed() {
        return runs.stream().filter(Run::failed).count();
    }

    public long missing() {
        return runs.stream().filter(run -> run.result() == null).count();
    }

    public Steps gapOverTime() {
        return Steps.sum(runs.stream().map(Run::gaps).toList(), runs.size());
    }

    /** The number of instances proven, over time. */
    public Steps cactus() {
        List<Steps> proofs = new ArrayList<>();
        for (Run run : runs) {
            List<Steps.Point> points = new ArrayList<>(List.of(new Steps.Point(0, 0)));
            run.provenAt().ifPresent(seconds -> points.add(new Steps.Point(seconds, 1)));
            proofs.add(new Steps(points));
        }
        return Steps.sum(proofs, seeds());
    }

    private double mean(ToDoubleFunction<Run> measure) {
        return runs.stream().mapToDouble(measure).sum() / runs.size();
    }

    private double perSeed(ToDoubleFunction<Run> measure) {
        return runs.stream().mapToDouble(measure).sum() / seeds();
    }

    private int seeds() {
        return (int) runs.stream().mapToLong(Run::seed).distinct().count();
    }
}
