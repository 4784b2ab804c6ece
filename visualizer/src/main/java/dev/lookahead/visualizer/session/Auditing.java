package dev.lookahead.visualizer.session;

import dev.lookahead.settings.RfWidening;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.trace.inspection.Progress;
import dev.lookahead.trace.inspection.RemedyTrial;
import dev.lookahead.trace.inspection.RunAudit;
import dev.lookahead.visualizer.position.Position;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The audit of the open run as a whole, and the trial of its remedy. Both run in the background. */
public final class Auditing {
    private final Trace trace;
    private final Backend backend;
    private final BackgroundWorker background;
    private final Runnable onChange;
    private Progress progress = new Progress();
    private @Nullable RunAudit audit;
    private @Nullable RemedyTrial trial;
    private List<Finding> findings = List.of();
    private Comparator<Finding> order = Finding.BY_COST;
    private int current = Position.NONE;

    Auditing(Trace trace, Backend backend, BackgroundWorker background, Runnable onChange) {
        this.trace = trace;
        this.backend = backend;
        this.background = background;
        this.onChange = onChange;
    }

    public Optional<RunAudit> audit() {
        return Optional.ofNullable(audit);
    }

    public Optional<RemedyTrial> trial() {
        return Optional.ofNullable(trial);
    }

    /** How far the audit or the trial is, while one runs. */
    public Optional<Progress> progress() {
        return Optional.of(progress).filter(any -> background.isBusy());
    }

    public boolean canStart() {
        return trace.header().settings().value().isRestricted()
                && trace.header().direction() != Direction.SATISFY
                && !background.isBusy();
    }

    /** Audits the run as far as it has come. */
    public void start() {
        run(job -> backend.audit(trace, job), done -> {
            audit = done;
            trial = null;
            findings = done.ranked();
            current = Position.NONE;
            sortBy(order);
        });
    }

    /** Searches again with the proposed constraints kept, and compares. */
    public void tryRemedy() {
        audit().ifPresent(done -> done.remedy().ifPresent(remedy -> {
            RfWidening widening = remedy.widening(trace.header());
            run(job -> backend.trial(trace, done.findingCounts(), widening, job), outcome -> {
                trial = outcome.orElse(null);
                onChange.run();
            });
        }));
    }

    public void cancel() {
        progress.cancel();
    }

    /** The findings that are listed, in the list's order. */
    public List<Finding> findings() {
        return findings;
    }

    public void sortBy(Comparator<Finding> other) {
        Finding chosen = current == Position.NONE ? null : findings.get(current);
        order = other;
        findings = findings.stream().sorted(order).toList();
        current = chosen == null ? Position.NONE : findings.indexOf(chosen);
        onChange.run();
    }

    /** The index of the finding last gone to, or {@link Position#NONE}. */
    public int current() {
        return current;
    }

    /** Makes a finding the current one, and tells where it is. */
    public Position choose(int index) {
        current = index;
        onChange.run();
        return Position.of(findings.get(index));
    }

    private <T> void run(Function<Progress, T> work, Consumer<T> then) {
        Progress job = new Progress();
        progress = job;
        if (!background.submit(() -> work.apply(job), then)) {
            onChange.run();
        }
    }
}
