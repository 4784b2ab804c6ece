package dev.lookahead.api;

import dev.lookahead.audit.SolverRacetrack;
import dev.lookahead.io.InputException;
import dev.lookahead.race.VerdictText;
import dev.lookahead.search.Problem;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Progress;
import dev.lookahead.trace.inspection.RunAudit;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** What the restricted fixpoint missed in a recorded search, as {@code lookahead audit} finds it. */
public final class Audit {
    private final Trace trace;
    private final Supplier<Problem> problems;
    private final RunAudit audit;
    private final List<Finding> findings;

    Audit(Trace trace, Supplier<Problem> problems, RunAudit audit, int top) {
        this.trace = trace;
        this.problems = problems;
        this.audit = audit;
        findings = audit.ranked().stream()
                .limit(top)
                .map(finding -> new Finding(trace, audit, finding))
                .toList();
    }

    /** How many decisions had restricted look-aheads that were repeated with all constraints. */
    public int decisions() {
        return audit.findingCounts().decisions();
    }

    /** How many decisions could not be reached in their recorded state, as when a propagator draws random numbers. */
    public int skippedDecisions() {
        return audit.findingCounts().skipped();
    }

    /** How many decisions have findings, but a user's rule could not be asked whether it would have chosen otherwise. */
    public int unjudgedDecisions() {
        return audit.findingCounts().unjudged();
    }

    /** How many findings of this kind the whole search has, listed or not. */
    public long count(Finding.Kind kind) {
        return audit.findingCounts().count(dev.lookahead.trace.inspection.Finding.Kind.valueOf(kind.name()));
    }

    /** The costliest findings, by the fruitless search that followed them; worst first, and as many as were asked for. */
    public List<Finding> findings() {
        return findings;
    }

    /**
     * Races the search against the unrestricted heuristic and other settings, at equal time, as {@code audit --try-for}
     * does. It returns after about this long, or sooner if the races are settled; an interrupt need not end it.
     *
     * @throws IllegalArgumentException if the time is less than a millisecond
     * @throws IllegalStateException if the trace was opened from a file, and its heuristic is a user's rule
     */
    public Verdict race(Duration time) {
        if (time.toMillis() <= 0) {
            throw new IllegalArgumentException("the time for the races must be positive");
        }
        if (!trace.header().usesRf()) {
            return Verdict.undecided(VerdictText.nothingToRace(trace.header()));
        }
        if (!trace.header().settings().canRun()) {
            throw new IllegalStateException("the races need" + Recording.THE_RULE);
        }
        try {
            return Verdict.of(
                    SolverRacetrack.race(
                            trace.header(),
                            () -> Optional.of(audit),
                            problems,
                            time.toMillis(),
                            new Progress(),
                            soFar -> {}),
                    audit.findingCounts());
        } catch (InputException e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
    }

    @Override
    public String toString() {
        return VerdictText.misses(audit.findingCounts());
    }
}
