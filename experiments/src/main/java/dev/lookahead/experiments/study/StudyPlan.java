package dev.lookahead.experiments.study;

import dev.lookahead.io.JsonFields;
import dev.lookahead.settings.Limits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Every contestant, on every instance, with every seed, under the same limits. */
public record StudyPlan(List<Contestant> contestants, List<Instance> instances, List<Long> seeds, Limits limits) {
    public StudyPlan {
        contestants = List.copyOf(contestants);
        instances = List.copyOf(instances);
        seeds = List.copyOf(seeds);
        requireDistinct(contestants.stream().map(Contestant::name).toList(), "contestant");
        requireDistinct(instances.stream().map(Instance::name).toList(), "instance");
        requireDistinct(seeds, "seed");
    }

    public Job job(Contestant contestant, Instance instance, long seed) {
        return new Job(contestant, instance, seed, limits);
    }

    /** The contestants vary fastest, so that a study cut short has treated them alike. */
    public List<Job> jobs() {
        List<Job> jobs = new ArrayList<>();
        for (long seed : seeds) {
            for (Instance instance : instances) {
                contestants.forEach(contestant -> jobs.add(job(contestant, instance, seed)));
            }
        }
        return jobs;
    }

    /** Both plans as one. Throws an {@link IllegalArgumentException} if their results cannot be compared. */
    StudyPlan with(StudyPlan other) {
        JsonFields.require(limits.equals(other.limits), "its limits are not the same");
        return new StudyPlan(
                union(contestants, other.contestants, Contestant::identity),
                union(instances, other.instances, Instance::identity),
                union(seeds, other.seeds, Function.identity()),
                limits);
    }

    private static <T> List<T> union(List<T> first, List<T> second, Function<T, ?> identity) {
        Map<Object, T> union = new LinkedHashMap<>();
        Stream.concat(first.stream(), second.stream()).forEach(each -> union.putIfAbsent(identity.apply(each), each));
        return List.copyOf(union.values());
    }

    private static void requireDistinct(List<?> names, String kind) {
        JsonFields.require(!names.isEmpty(), "there is no " + kind);
        Set<Object> seen = new HashSet<>();
        names.forEach(
                name -> JsonFields.require(seen.add(name), "two different " + kind + "s are called '" + name + "'"));
    }
}
