package dev.lookahead.visualizer.events;

import dev.lookahead.trace.inspection.Progress;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Background work that reports its progress and can be cancelled, such as an audit. One piece runs at a time. */
public final class LongJob {
    private final Signal changed;
    private final BackgroundWorker worker;
    private Progress progress = new Progress();

    public LongJob(String name, EventLoop events, Notices notices) {
        changed = events.newSignal();
        worker = new BackgroundWorker(name, events.ui(), failure -> {
            notices.report(failure);
            changed.fire();
        });
        events.tick().listen(() -> progress().ifPresent(any -> changed.fire()));
        events.closing().listen(this::abandon);
    }

    /** Fires as the work begins, goes on and ends. */
    public Signal changed() {
        return changed;
    }

    /** Empty unless work is running. */
    public Optional<Progress> progress() {
        return Optional.of(progress).filter(any -> worker.isBusy());
    }

    public <T> void start(Function<Progress, T> work, Consumer<T> then) {
        Progress own = new Progress();
        progress = own;
        if (!worker.submit(() -> work.apply(own), then.andThen(any -> changed.fire()))) {
            changed.fire();
        }
    }

    /** Asks the work to end. What it has so far still arrives. */
    public void cancel() {
        progress.cancel();
    }

    /** Ends the work, and drops its result. */
    public void abandon() {
        cancel();
        worker.cancel();
    }
}
