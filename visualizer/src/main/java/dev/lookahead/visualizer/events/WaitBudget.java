package dev.lookahead.visualizer.events;

import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;

/**
 * How long the UI thread may still wait for workers before it paints. Most work ends within that, so the picture changes
 * once rather than twice. One move starts many workers, so they share the budget. For the UI thread only.
 */
final class WaitBudget {
    static final long WHOLE_NANOS = TimeUnit.MILLISECONDS.toNanos(15);

    /** Quick work is still waited for after slow work has used the budget up. */
    static final long LEAST_NANOS = TimeUnit.MILLISECONDS.toNanos(2);

    private final Executor ui;
    private long spent;
    private boolean refillQueued;

    WaitBudget(Executor ui) {
        this.ui = ui;
    }

    long nanosLeft() {
        return Math.max(LEAST_NANOS, WHOLE_NANOS - spent);
    }

    /** The budget is whole again once the UI thread is back in its event loop. */
    void spend(long nanos) {
        spent += nanos;
        if (!refillQueued) {
            refillQueued = true;
            ui.execute(() -> {
                spent = 0;
                refillQueued = false;
            });
        }
    }
}
