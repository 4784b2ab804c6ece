package dev.lookahead.experiments.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A study's statistics. A job without a result counts as one that found nothing. */
public final class Standings {
    public static final String VIRTUAL_BEST = "virtual best";
    private static final JobResult NOTHING = JobResult.empty(JobResult.Ending.FINISHED, "");

    private final Study study;
    private final double horizon;
    private final Map<Instance, JobResult> references = new HashMap<>();
    private final List<Standing> contestants;
    private final Standing virtualBest;

    public Standings(Study study) {
        this.study = study;
        StudyPlan plan = study.plan();
        horizon = plan.limits().millis() > 0
                ? plan.limits().millis() / 1000.0
                : study.results().values().stream()
                        .mapToDouble(JobResult::seconds)
                        .max()
                        .orElse(0);
        Map<Contestant, List<RunMeasures>> runs = new LinkedHashMap<>();
        List<RunMeasures> virtual = new ArrayList<>();
        for (Instance instance : plan.instances()) {
            List<List<JobResult>> bySeed =
                    plan.seeds().stream().map(seed -> results(instance, seed)).toList();
            references.put(
                    instance,
                    JobResult.bestOf(bySeed.stream().flatMap(List::stream).toList()));
            for (int s = 0; s < bySeed.size(); s++) {
                long seed = plan.seeds().get(s);
                List<JobResult> rivals = bySeed.get(s);
                for (Contestant contestant : plan.contestants()) {
                    Job job = plan.job(contestant, instance, seed);
                    runs.computeIfAbsent(contestant, none -> new ArrayList<>())
                            .add(run(instance, seed, job, inTime(job).orElse(null), rivals));
                }
                virtual.add(run(instance, seed, null, JobResult.bestOf(rivals), rivals));
            }
        }
        contestants = runs.entrySet().stream()
                .map(each -> new Standing(each.getKey().name(), each.getValue()))
                .toList();
        virtualBest = new Standing(VIRTUAL_BEST, virtual);
    }

    public Study study() {
        return study;
    }

    /** The seconds that the primal integral covers: the time limit or, without one, the longest search. */
    public double horizon() {
        return horizon;
    }

    /** In the plan's order. */
    public List<Standing> contestants() {
        return contestants;
    }

    /** For each instance and seed, the best of the contestants at each point in time. */
    public Standing virtualBest() {
        return virtualBest;
    }

    /** The contestants, and then the virtual best. */
    public List<Standing> all() {
        return Stream.concat(contestants.stream(), Stream.of(virtualBest)).toList();
    }

    /** The best that any job found on an instance, against which gaps are measured. */
    public JobResult reference(Instance instance) {
        return requireNonNull(references.get(instance));
    }

    /** The runs that claim a proof which another job's solution refutes. */
    public List<RunMeasures> contradicted() {
        return contestants.stream()
                .flatMap(standing -> standing.runs().stream())
                .filter(run -> run.provenAt().isPresent() && !run.best())
                .toList();
    }

    private List<JobResult> results(Instance instance, long seed) {
        return study.plan().contestants().stream()
                .flatMap(contestant -> inTime(study.plan().job(contestant, instance, seed)).stream())
                .toList();
    }

    private Optional<JobResult> inTime(Job job) {
        return study.result(job).map(result -> result.until(horizon));
    }

    private RunMeasures run(
            Instance instance, long seed, @Nullable Job job, @Nullable JobResult result, List<JobResult> rivals) {
        JobResult found = result == null ? NOTHING : result;
        JobResult reference = reference(instance);
        StepFunction gaps = GapAndScore.gaps(found, reference);
        return new RunMeasures(
                instance,
                seed,
                job,
                result,
                gaps,
                gaps.integral(horizon),
                gaps.points().size() > 1 ? gaps.points().get(1).value() : 1,
                GapAndScore.matches(found, reference),
                GapAndScore.score(found, rivals));
    }
}
