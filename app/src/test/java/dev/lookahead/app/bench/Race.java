package dev.lookahead.app.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.LongFunction;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.loop.monitors.IMonitorOpenNode;

/**
 * Times searches against each other. A shared machine changes its pace by a tenth from one second to the next, so the
 * sides take turns of a few nodes each, on threads of their own, and meet the same conditions.
 */
final class Race {
    static final int ROUNDS = Integer.getInteger("rounds", 3);
    private static final int TURNS = 200;

    private Race() {}

    /** A search that is ready to run, once. It counts its own time if {@code nanos} is not null. */
    record Entry(Solver solver, Runnable search, LongSupplier nanos) {
        Entry(Solver solver, Runnable search) {
            this(solver, search, null);
        }
    }

    /** What a search did; two that agree in all of this are taken to have built the same tree. */
    record Tree(long nodes, long failures, long solutions, Number best) {
        static Tree of(Solver solver) {
            return new Tree(
                    solver.getNodeCount(),
                    solver.getFailCount(),
                    solver.getSolutionCount(),
                    solver.getBestSolutionValue());
        }
    }

    /** By side: the seconds of each round, and the tree. */
    record Result(double[][] seconds, List<Tree> trees) {
        /** The median over the rounds. */
        double ratio(int side, int to) {
            return Benchmarks.quantile(
                    0.5,
                    IntStream.range(0, seconds.length)
                            .mapToDouble(round -> seconds[round][side] / seconds[round][to])
                            .toArray());
        }

        double seconds(int side) {
            return Benchmarks.quantile(
                    0.5, Stream.of(seconds).mapToDouble(round -> round[side]).toArray());
        }

        boolean sameTree(int side, int as) {
            return trees.get(side).equals(trees.get(as));
        }
    }

    /** Each side makes a search of so many nodes. A first round, a fifth as long unless it is tiny, warms up. */
    static Result run(long nodes, List<LongFunction<Entry>> sides) {
        round(nodes < 1000 ? nodes : nodes / 5, sides, new ArrayList<>());
        double[][] seconds = new double[ROUNDS][];
        List<Tree> trees = new ArrayList<>();
        Arrays.setAll(seconds, any -> round(nodes, sides, trees));
        return new Result(seconds, trees);
    }

    private static double[] round(long nodes, List<LongFunction<Entry>> sides, List<Tree> trees) {
        // A fair lock hands over to the thread that has waited longest.
        ReentrantLock track = new ReentrantLock(true);
        List<Entry> entries = sides.stream().map(side -> side.apply(nodes)).toList();
        System.gc();
        List<FutureTask<Double>> runs = entries.stream()
                .map(entry -> new FutureTask<>(() -> new Runner(track, Math.max(5, nodes / TURNS)).time(entry)))
                .toList();
        runs.forEach(run -> new Thread(run).start());
        double[] seconds = new double[runs.size()];
        try {
            for (int side = 0; side < seconds.length; side++) {
                seconds[side] = runs.get(side).get();
            }
        } catch (InterruptedException | ExecutionException e) {
            throw new IllegalStateException(e);
        }
        trees.clear();
        entries.forEach(entry -> trees.add(Tree.of(entry.solver())));
        return seconds;
    }

    private static final class Runner implements IMonitorOpenNode {
        private final ReentrantLock track;
        private final long nodesPerTurn;
        private long nodes;
        private long nanos;

        Runner(ReentrantLock track, long nodesPerTurn) {
            this.track = track;
            this.nodesPerTurn = nodesPerTurn;
        }

        double time(Entry entry) {
            entry.solver().plugMonitor(this);
            begin();
            try {
                entry.search().run();
            } finally {
                end();
            }
            return (entry.nanos() == null ? nanos : entry.nanos().getAsLong()) / 1e9;
        }

        @Override
        public void beforeOpenNode() {
            if (++nodes % nodesPerTurn == 0) {
                end();
                begin();
            }
        }

        private void begin() {
            track.lock();
            nanos -= System.nanoTime();
        }

        private void end() {
            nanos += System.nanoTime();
            track.unlock();
        }
    }
}
