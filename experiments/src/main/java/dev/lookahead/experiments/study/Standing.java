package dev.lookahead.experiments.study;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * A contestant's runs, summed up. Counts and the score are means over the seeds, so that they count instances.
 *
 * @param runs by instance and then by seed, in the same order for every contestant
 */
public record Standing(String name, List<RunMeasures> runs) {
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
        return perSeed(RunMeasures::score);
    }

    public double gap() {
        return mean(RunMeasures::gap);
    }

    public double integral() {
        return mean(RunMeasures::integral);
    }

    public double firstGap() {
        return mean(RunMeasures::firstGap);
    }

    /** The mean over the runs that found a solution. */
    public OptionalDouble firstSeconds() {
        return runs.stream().flatMapToDouble(run -> run.firstSeconds().stream()).average();
    }

    /** A number of jobs, as is {@link #missing()}. */
    public long failed() {
        return runs.stream().filter(RunMeasures::failed).count();
    }

    public long missing() {
        return runs.stream().filter(run -> run.result() == null).count();
    }

    public StepFunction gapOverTime() {
        return StepFunction.sum(runs.stream().map(RunMeasures::gaps).toList(), runs.size());
    }

    /** The number of instances proven, over time. */
    public StepFunction cactus() {
        List<StepFunction> proofs = new ArrayList<>();
        for (RunMeasures run : runs) {
            List<StepFunction.Point> points = new ArrayList<>(List.of(new StepFunction.Point(0, 0)));
            run.provenAt().ifPresent(seconds -> points.add(new StepFunction.Point(seconds, 1)));
            proofs.add(new StepFunction(points));
        }
        return StepFunction.sum(proofs, seeds());
    }

    private double mean(ToDoubleFunction<RunMeasures> measure) {
        return runs.stream().mapToDouble(measure).sum() / runs.size();
    }

    private double perSeed(ToDoubleFunction<RunMeasures> measure) {
        return runs.stream().mapToDouble(measure).sum() / seeds();
    }

    private int seeds() {
        return (int) runs.stream().mapToLong(RunMeasures::seed).distinct().count();
    }
}
