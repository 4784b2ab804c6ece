package dev.lookahead.heuristic;

import dev.lookahead.api.ModelVariable;
import dev.lookahead.api.Outcome;
import dev.lookahead.fixpoint.ChocoDomains;
import dev.lookahead.fixpoint.LookAheadRunner;
import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.fixpoint.Narrowing;
import dev.lookahead.fixpoint.Objective;
import dev.lookahead.fixpoint.RestrictedFixpointEngine;
import dev.lookahead.graph.IntList;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Domain;
import dev.lookahead.trace.Remark;
import dev.lookahead.trace.RuleNotes;
import dev.lookahead.trace.ScoredItem;
import dev.lookahead.trace.Split;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** One call of a value rule: makes its look-aheads, checks what it reports, and turns its answer into a {@link Pick}. */
final class RuleDecision extends RuleQuestion {
    /** A rule that looks ahead in an endless loop would otherwise fill the memory. */
    private static final int MOST_LOOK_AHEADS = 2_000_000;

    private static final int[] NO_LINES = {};

    final IntVar x;
    final int index;

    private final LookAheadRunner runner;
    private final RestrictedFixpointEngine engine;
    private final List<Tried> tried = new ArrayList<>();
    private final @Nullable IntList given;
    private @Nullable IntList inForce;
    private boolean folds;
    private boolean mixesActiveSets;
    private @Nullable Throwable breakdown;
    private @Nullable BoundProof proof;
    private int inProof;
    private long reported = Pick.NO_PROOF;
    private @Nullable Notes notes;
    private int[] lines = NO_LINES;
    private int lineCount;

    /** Most decisions have none, so they are made on first use. */
    private static final class Notes {
        final Map<Integer, ScoredItem> scores = new TreeMap<>();
        final Map<Integer, Remark> onValues = new TreeMap<>();

        @Nullable
        Remark onDecision;

        @Nullable
        Remark refusal;

        List<Remark> remarks() {
            return Stream.of(Stream.ofNullable(onDecision), Stream.ofNullable(refusal), onValues.values().stream())
                    .flatMap(some -> some)
                    .toList();
        }
    }

    RuleDecision(HeuristicContext context, IntVar x) {
        super(context);
        this.x = x;
        index = context.modelGraph().indexOf(x);
        runner = context.lookAheadRunner();
        engine = runner.engine();
        given = engine.activeSet();
        inForce = given;
    }

    /** The active set that the engine had when the rule was called; null for all constraints. */
    @Nullable
    IntList givenActiveSet() {
        return given;
    }

    Outcome tryValue(int value, @Nullable IntList activeSet, boolean mayFold) {
        requireValue(value);
        return run(new Tried(activeSet, false, value, value), 0, mayFold);
    }

    /** The window is in costs, and may reach beyond the objective's. */
    Outcome tryWindow(long from, long to, @Nullable IntList activeSet, boolean mayFold) {
        requireOpen();
        Objective objective = requireObjective();
        Tried window = new Tried(
                activeSet, true, Math.max(from, objective.lowestCost()), Math.min(to, objective.highestCost()));
        return window.from > window.to ? window : run(window, to - from + 1, mayFold);
    }

    private Tried run(Tried one, long delta, boolean mayFold) {
        if (tried.size() == MOST_LOOK_AHEADS) {
            throw new IllegalStateException(
                    "more than " + Phrases.count(MOST_LOOK_AHEADS, "look-ahead") + " at one node");
        }
        requireIntact();
        try {
            if (!isSame(one.activeSet, inForce)) {
                enforce(one.activeSet, mayFold);
            }
            if (one.isWindow) {
                one.cost = runner.tryWindow(x, delta, one.from, one.to, one::readBounds);
            } else {
                one.cost = runner.tryValue(x, (int) one.from);
            }
        } catch (RuntimeException | Error e) {
            breakdown = e;
            throw e;
        }
        mixesActiveSets |= !tried.isEmpty() && !isSame(one.activeSet, tried.get(0).activeSet);
        noteLine(takeLookAheadLine());
        tried.add(one);
        return one;
    }

    /** Notes the line of the next look-ahead, or of the answer, as {@link RuleNotes#lines} has it. */
    private void noteLine(int line) {
        if (line != (lineCount == 0 ? 0 : lines[lineCount - 1])) {
            lines = lineCount < lines.length ? lines : Arrays.copyOf(lines, 2 * lineCount + 4);
            lines[lineCount++] = tried.size();
            lines[lineCount++] = line;
        }
    }

    @SuppressWarnings("ReferenceEquality") // Active sets are shared, and too long to compare at each look-ahead.
    private static boolean isSame(@Nullable IntList one, @Nullable IntList other) {
        return one == other;
    }

    private void enforce(@Nullable IntList activeSet, boolean fold) {
        inForce = activeSet;
        folds = fold;
        if (activeSet == null) {
            engine.liftRestriction();
        } else if (fold) {
            engine.restrictTo(activeSet, x);
        } else {
            engine.restrictTo(activeSet);
        }
    }

    /** A look-ahead that was cut short leaves the model unfit, so the rule cannot catch that and go on. */
    void requireIntact() {
        if (breakdown instanceof Error error) {
            throw error;
        }
        if (breakdown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    /** What a look-ahead threw, if it was no fault of the rule's. */
    @Nullable
    RuntimeException solverFailure() {
        return breakdown instanceof RuntimeException exception ? exception : null;
    }

    long reportedCost() {
        return Math.max(reported, runner.objective().lowestCost());
    }

    long provedCost() {
        requireOpen();
        if (proof == null) {
            proof = new BoundProof(requireObjective(), x.getDomainSize());
        }
        for (; inProof < tried.size(); inProof++) {
            Tried one = tried.get(inProof);
            if (one.isWindow) {
                proof.addWindow(one.from, one.to, one.cost);
            } else {
                proof.addValue((int) one.from, one.cost);
            }
        }
        return proof.lowestCost();
    }

    boolean report(long cost) {
        long proved = provedCost();
        if (cost > proved && proved <= runner.objective().highestCost()) {
            Objective objective = runner.objective();
            notes().refusal = new Remark(
                    OptionalInt.empty(),
                    "The bound " + objective.signed(cost) + " was refused: the look-aheads prove only "
                            + objective.signed(proved) + ".");
            return false;
        }
        reported = Math.max(reported, Math.min(cost, proved));
        return true;
    }

    boolean isRefuted() {
        return reported != Pick.NO_PROOF && reported > runner.objective().highestCost();
    }

    void score(int value, double score) {
        requireValue(value);
        if (Float.isFinite((float) score)) {
            notes().scores.put(value, ScoredItem.of(value, score));
        } else {
            notes().scores.remove(value);
        }
    }

    void remark(int value, String text) {
        requireValue(value);
        notes().onValues.put(value, new Remark(OptionalInt.of(value), text));
    }

    void remark(String text) {
        requireOpen();
        notes().onDecision = new Remark(OptionalInt.empty(), text);
    }

    private Notes notes() {
        if (notes == null) {
            notes = new Notes();
        }
        return notes;
    }

    private void requireValue(int value) {
        requireOpen();
        if (!x.contains(value)) {
            throw new IllegalArgumentException(outsideDomain(value));
        }
    }

    String outsideDomain(int value) {
        return value + " is not a value of " + model.variable(index).name() + ", whose domain is "
                + ChocoDomains.of(x).format(8);
    }

    /** Leaves the engine with the active set that it had. */
    void end() {
        close();
        if (!isSame(inForce, given)) {
            enforce(given, false);
        }
    }

    Pick pick(int value) {
        IntList first = tried.isEmpty() ? null : tried.get(0).activeSet;
        List<@Nullable IntList> each = List.of();
        if (mixesActiveSets) {
            each = new ArrayList<>(tried.size());
            for (Tried one : tried) {
                each.add(one.activeSet);
                first = first == null ? one.activeSet : first;
            }
        }
        noteLine(answerLine());
        Notes noted = notes;
        return new Pick(
                isRefuted() ? x.getLB() : value,
                Split.VALUE,
                isRefuted() ? Pick.NO_SOLUTION : reported,
                Choice.Reason.HEURISTIC,
                first,
                noted == null ? List.of() : List.copyOf(noted.scores.values()),
                each,
                noted == null && lineCount == 0
                        ? RuleNotes.NONE
                        : new RuleNotes(
                                IntList.EMPTY,
                                noted == null ? List.of() : noted.remarks(),
                                IntList.of(Arrays.copyOf(lines, lineCount))),
                null);
    }

    /** A look-ahead on the value {@code from}, or on the costs {@code from..to}. */
    private final class Tried implements Outcome {
        private final @Nullable IntList activeSet;
        private final boolean isWindow;
        private final long from;
        private final long to;
        private long cost = LookAheadRunner.FAILED;
        private int min;
        private int max;
        private int size;
        private @Nullable Map<Integer, Domain> changed;

        Tried(@Nullable IntList activeSet, boolean isWindow, long from, long to) {
            this.activeSet = activeSet;
            this.isWindow = isWindow;
            this.from = from;
            this.to = to;
        }

        private void readBounds() {
            min = x.getLB();
            max = x.getUB();
            size = x.getDomainSize();
        }

        @Override
        public boolean failed() {
            return cost == LookAheadRunner.FAILED;
        }

        @Override
        public int bound() {
            if (failed()) {
                return isMaximising() ? Integer.MIN_VALUE : Integer.MAX_VALUE;
            }
            return runner.hasObjective() ? runner.objective().value(cost) : 0;
        }

        @Override
        public long cost() {
            return cost;
        }

        @Override
        public ModelVariable left() {
            requireHeld();
            return isWindow
                    ? model.narrowed(index, min, max, size, () -> domainOf(index))
                    : model.narrowed(index, (int) from, (int) from, 1, () -> domainOf(index));
        }

        @Override
        public ModelVariable left(ModelVariable variable) {
            int other = model.indexOf(variable);
            if (other == index) {
                return left();
            }
            requireHeld();
            Domain domain = domainOf(other);
            return model.narrowed(other, domain.min(), domain.max(), (int) domain.size(), () -> domain);
        }

        private void requireHeld() {
            if (failed()) {
                throw new IllegalStateException("this look-ahead failed, and left no values; ask failed() first");
            }
        }

        private Domain domainOf(int variable) {
            requireOpen();
            if (changed == null) {
                changed = repeat();
            }
            Domain narrowed = changed.get(variable);
            return narrowed != null
                    ? narrowed
                    : ChocoDomains.of(context.modelGraph().variable(variable));
        }

        /** Returns the domains that it changes. The sum is not folded now, since that leaves most of its terms alone. */
        private Map<Integer, Domain> repeat() {
            ModelGraph modelGraph = context.modelGraph();
            int[] sizes = new int[modelGraph.graph().variables().size()];
            for (int v = 0; v < sizes.length; v++) {
                sizes[v] = modelGraph.variable(v).getDomainSize();
            }
            Narrowing restriction = isWindow
                    ? () -> runner.objective().confine(from, to, Cause.Null)
                    : () -> x.instantiateTo((int) from, Cause.Null);
            Map<Integer, Domain> domains = new HashMap<>();
            IntList before = inForce;
            boolean folded = folds;
            requireIntact();
            try {
                enforce(activeSet, false);
                // Only a propagator that draws random numbers can fail now. The node's own domains then stand.
                runner.measure(restriction, failed -> {
                    for (int v = 0; v < sizes.length && !failed; v++) {
                        if (modelGraph.variable(v).getDomainSize() != sizes[v]) {
                            domains.put(v, ChocoDomains.of(modelGraph.variable(v)));
                        }
                    }
                });
                enforce(before, folded);
            } catch (RuntimeException | Error e) {
                breakdown = e;
                throw e;
            }
            return domains;
        }
    }
}
