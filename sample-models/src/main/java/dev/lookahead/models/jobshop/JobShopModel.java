package dev.lookahead.models.jobshop;

import dev.lookahead.graph.IntList;
import dev.lookahead.models.input.ModelLimits;
import dev.lookahead.search.ProblemBuilder;
import dev.lookahead.trace.ProblemPicture;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** A start for each operation, and for each two on one machine a Boolean that says which is first. Search decides those. */
final class JobShopModel {
    private final int[][] machines;
    private final int[][] durations;

    private record Operation(int job, int rank, int duration, IntVar start) {
        /** Such as {@code [2.0]}, the first operation of job 2. */
        String tag() {
            return "[" + job + "." + rank + "]";
        }

        /** The time to spare if this goes before the other. */
        long slackBefore(Operation other) {
            return (long) other.start.getUB() - start.getLB() - duration;
        }
    }

    private record Pair(Operation first, Operation second) {}

    JobShopModel(int[][] machines, int[][] durations) {
        this.machines = machines;
        this.durations = durations;
    }

    /** The makespan when the jobs take turns to place their next operation. The optimum is no larger. */
    private long greedyMakespan() {
        long[] jobEnds = new long[durations.length];
        Map<Integer, Long> machineEnds = new TreeMap<>();
        int ranks = Stream.of(durations).mapToInt(job -> job.length).max().orElse(0);
        for (int rank = 0; rank < ranks; rank++) {
            for (int job = 0; job < durations.length; job++) {
                if (rank < durations[job].length) {
                    long start = Math.max(jobEnds[job], machineEnds.getOrDefault(machines[job][rank], 0L));
                    jobEnds[job] = start + durations[job][rank];
                    machineEnds.put(machines[job][rank], jobEnds[job]);
                }
            }
        }
        return LongStream.of(jobEnds).max().orElse(0);
    }

    void build(String file, ProblemBuilder builder) {
        Model model = builder.model();
        long serial =
                Stream.of(durations).flatMapToInt(IntStream::of).asLongStream().sum();
        int horizon = ModelLimits.objective(
                file, "a schedule", serial <= ProblemBuilder.LARGEST_VALUE ? serial : greedyMakespan());
        Map<Integer, Long> loads = Stream.of(machines)
                .flatMapToInt(IntStream::of)
                .boxed()
                .collect(Collectors.groupingBy(machine -> machine, Collectors.counting()));
        ModelLimits.variables(
                file,
                loads.values().stream().mapToLong(load -> load * (load + 1) / 2).sum());
        IntVar makespan = model.intVar("makespan", 0, horizon, true);
        builder.declare(makespan);
        Map<Integer, List<Operation>> byMachine = new TreeMap<>();
        IntVar[] ends = new IntVar[durations.length];
        for (int job = 0; job < durations.length; job++) {
            Operation previous = null;
            for (int rank = 0; rank < durations[job].length; rank++) {
                int duration = durations[job][rank];
                Operation operation = new Operation(
                        job,
                        rank,
                        duration,
                        model.intVar("start[" + job + "." + rank + "]", 0, horizon - duration, true));
                builder.declare(operation.start());
                if (previous != null) {
                    order(builder, previous, operation);
                }
                if (duration > 0) {
                    byMachine
                            .computeIfAbsent(machines[job][rank], any -> new ArrayList<>())
                            .add(operation);
                }
                previous = operation;
                ends[job] = rank + 1 == durations[job].length ? model.offset(operation.start(), duration) : makespan;
            }
        }
        Map<IntVar, Pair> pairs = new HashMap<>();
        byMachine.forEach((machine, operations) -> {
            for (int a = 0; a < operations.size(); a++) {
                for (Operation second : operations.subList(a + 1, operations.size())) {
                    Pair pair = new Pair(operations.get(a), second);
                    pairs.put(disjunction(builder, machine, pair), pair);
                }
            }
        });
        builder.constraint(
                "max",
                "max",
                "makespan = the end of the last job",
                () -> model.max(makespan, ends).post());
        model.setObjective(Model.MINIMIZE, makespan);
        builder.greedy(x -> mostSlack(pairs.get(x), x));
        builder.problemPicture(problemPicture());
    }

    private ProblemPicture problemPicture() {
        return new ProblemPicture(
                ProblemPicture.Kind.JOB_SHOP,
                Map.of(
                        "job",
                                IntList.from(IntStream.range(0, machines.length)
                                        .flatMap(job ->
                                                IntStream.of(machines[job]).map(any -> job))),
                        "machine", IntList.from(Stream.of(machines).flatMapToInt(IntStream::of)),
                        "duration", IntList.from(Stream.of(durations).flatMapToInt(IntStream::of))));
    }

    private static void order(ProblemBuilder builder, Operation first, Operation second) {
        builder.constraint(
                "order" + first.tag(),
                "order",
                first.start().getName() + " + " + first.duration() + " ≤ "
                        + second.start().getName(),
                () -> builder.model()
                        .arithm(second.start(), ">=", first.start(), "+", first.duration())
                        .post());
    }

    private static BoolVar disjunction(ProblemBuilder builder, int machine, Pair pair) {
        Model model = builder.model();
        Operation first = pair.first();
        Operation second = pair.second();
        BoolVar before = model.boolVar("before" + first.tag() + second.tag());
        builder.declare(before);
        builder.branchOn(before);
        builder.constraint(
                "disjunction" + first.tag() + second.tag(),
                "disjunction",
                "on machine " + machine + ", " + first.tag() + " goes before " + second.tag() + " or after it",
                () -> {
                    model.reifyXltYC(first.start(), second.start(), 1 - first.duration(), before);
                    model.reifyXltYC(second.start(), first.start(), 1 - second.duration(), before.not());
                });
        return before;
    }

    /** Delecluse and Schaus's greedy: the order that leaves the most slack. */
    private static int mostSlack(@Nullable Pair pair, IntVar x) {
        return pair == null
                ? x.getLB()
                : pair.first().slackBefore(pair.second()) > pair.second().slackBefore(pair.first()) ? 1 : 0;
    }
}
