package dev.lookahead.trace.inspection;

/** How far a long job is, and whether it is still wanted. Any thread may use it. */
public final class Progress {
    private volatile String stage = "Starting";
    private volatile double fraction;
    private volatile boolean measured;
    private volatile boolean cancelled;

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
    }

    public boolean isCancelled() {
        return cancelled;
    }

    @Override
    public String toString() {
        return measured ? stage + ": " + (int) (100 * Math.min(1, fraction)) + "%" : stage;
    }
}
