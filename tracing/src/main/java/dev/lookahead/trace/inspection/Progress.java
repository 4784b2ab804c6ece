package dev.lookahead.trace.inspection;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;

/** How far a long job is, and whether it is still wanted. Any thread may use it. */
public final class Progress {
    private volatile String stage = "Starting";
    private volatile double fraction;
    private volatile boolean measured;
    private volatile boolean cancelled;
    private final List<Runnable> onCancel = new CopyOnWriteArrayList<>();

    public void report(String what, double done) {
        stage = what;
        fraction = done;
        measured = true;
    }

    /** Reports progress on work whose total is unknown. */
    public void report(String what) {
        stage = what;
        measured = false;
    }

    public double fraction() {
        return fraction;
    }

    public void cancel() {
        cancelled = true;
        onCancel.forEach(Runnable::run);
    }

    /** For work that cannot ask {@link #isCancelled()}. The action runs on the thread that cancels. */
    public void onCancel(Runnable action) {
        onCancel.add(action);
    }

    /** Runs work that may answer a cancellation by throwing. */
    public void untilCancelled(Runnable work) {
        try {
            work.run();
        } catch (CancellationException e) {
            if (!cancelled) {
                throw e;
            }
        }
    }

    public boolean isCancelled() {
        return cancelled;
    }

    @Override
    public String toString() {
        return measured ? stage + ": " + (int) (100 * Math.min(1, fraction)) + "%" : stage;
    }
}
