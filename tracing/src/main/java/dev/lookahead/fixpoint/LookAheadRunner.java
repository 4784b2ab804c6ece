package dev.lookahead.fixpoint;

import static java.util.Objects.requireNonNull;

import dev.lookahead.trace.Domain;
import dev.lookahead.trace.LookAhead;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.chocosolver.memory.IEnvironment;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * Makes look-aheads: save the state, impose one restriction, run a fixpoint, read the outcome, restore. The solver does
 * not see their failures, so they change neither its failure count nor the variable heuristic's weights.
 */
public final class LookAheadRunner {
    /** The cost of a look-ahead that failed: worse than any bound. */
    public static final long FAILED = Long.MAX_VALUE;

    private final IEnvironment environment;
    private final RestrictedFixpointEngine engine;
    private final @Nullable Objective objective;
    private @Nullable List<LookAhead> log;
    private Runnable checkpoint = () -> {};
    private long count;
    private long lastCost;
    private boolean comparable;
    private boolean toldApart;

    private Domain remaining = Domain.EMPTY;

    public LookAheadRunner(Model model, RestrictedFixpointEngine engine) {
        this.environment = model.getEnvironment();
        this.engine = engine;
        this.objective = model.getObjective() == null ? null : new Objective(model);
    }

    public boolean hasObjective() {
        return objective != null;
    }

    public Objective objective() {
        return requireNonNull(objective);
    }

    public RestrictedFixpointEngine engine() {
        return engine;
    }

    /** How many look-aheads have been made. */
    public long count() {
        return count;
    }

    /** Starts a comparison of the look-aheads that follow. */
    public void beginComparison() {
        comparable = false;
        toldApart = false;
    }

    /** Whether, since then, two look-aheads have had different outcomes or a window has ruled out a value. */
    public boolean hasToldApart() {
        return toldApart;
    }

    /** Adds each look-ahead from now on to a list; with null, nothing is kept. */
    public void logTo(@Nullable List<LookAhead> lookAheads) {
        log = lookAheads;
    }

    /** Runs before each look-ahead, when nothing needs undoing, so it may throw to end a long decision. */
    public void beforeEach(Runnable check) {
        checkpoint = check;
    }

    /** Looks ahead at {@code x = value}, and returns the objective's lowest cost there (0 without one), or {@link #FAILED}. */
    public long tryValue(IntVar x, int value) {
        begin();
        long cost = lookAhead(() -> x.instantiateTo(value, Cause.Null), failed -> {});
        compare(cost);
        if (log != null) {
            log.add(new LookAhead.OfValue(value, bound(cost)));
        }
        return cost;
    }

    /** Tries {@code x = value} without counting or logging it. {@code inside} sees the domains, and whether it failed. */
    public void measure(IntVar x, int value, Consumer<Boolean> inside) {
        measure(() -> x.instantiateTo(value, Cause.Null), inside);
    }

    /** The same for any restriction. */
    public void measure(Narrowing restriction, Consumer<Boolean> inside) {
        lookAhead(restriction, inside);
    }

    /** As {@link #tryValue}, with the objective's cost in {@code from..to}. If that holds, {@code inside} sees the domains. */
    public long tryWindow(IntVar x, long delta, long from, long to, Runnable inside) {
        Objective goal = objective();
        begin();
        int size = x.getDomainSize();
        long cost = lookAhead(() -> goal.confine(from, to, Cause.Null), failed -> {
            if (!failed) {
                toldApart |= x.getDomainSize() < size;
                inside.run();
            }
            remaining = failed || log == null ? Domain.EMPTY : ChocoDomains.of(x);
        });
        compare(cost);
        if (log != null) {
            int one = goal.value(from);
            int other = goal.value(to);
            log.add(new LookAhead.OfWindow(delta, Math.min(one, other), Math.max(one, other), bound(cost), remaining));
        }
        return cost;
    }

    /** Makes a recorded look-ahead again, without counting or logging it. */
    public LookAhead repeat(IntVar x, LookAhead recorded) {
        if (recorded instanceof LookAhead.OfWindow window) {
            long cost = lookAhead(
                    () -> objective().variable().updateBounds(window.low(), window.high(), Cause.Null),
                    failed -> remaining = failed ? Domain.EMPTY : ChocoDomains.of(x));
            return new LookAhead.OfWindow(window.delta(), window.low(), window.high(), bound(cost), remaining);
        }
        int value = ((LookAhead.OfValue) recorded).value();
        return new LookAhead.OfValue(value, bound(lookAhead(() -> x.instantiateTo(value, Cause.Null), failed -> {})));
    }

    private void compare(long cost) {
        toldApart |= comparable && cost != lastCost;
        comparable = true;
        lastCost = cost;
    }

    private void begin() {
        checkpoint.run();
        count++;
    }

    /** Save, restrict, propagate, restore. {@code inside} runs just before the restore, and is told whether it failed. */
    private long lookAhead(Narrowing restriction, Consumer<Boolean> inside) {
        long cost = FAILED;
        environment.worldPush();
        try {
            engine.applyRestriction(restriction);
            engine.settle();
            cost = objective == null ? 0 : objective.lowestCost();
        } catch (ContradictionException failure) {
            engine.flush();
        }
        inside.accept(cost == FAILED);
        environment.worldPop();
        return cost;
    }

    private OptionalInt bound(long cost) {
        return cost == FAILED ? OptionalInt.empty() : OptionalInt.of(objective == null ? 0 : objective.value(cost));
    }
}
