package dev.lookahead.search;

/** Pauses, resumes and stops a search from any thread, and keeps its clock, which stands still during a pause. */
public final class RunControl {
    private volatile boolean paused;
    private volatile boolean stopped;
    private volatile long pauseAtNodes = Long.MAX_VALUE;
    private long banked;
    private long since;
    private boolean ticking;

    RunControl() {}

    public synchronized void pause() {
        paused = true;
    }

    /** Pauses once, when the search has this many nodes. */
    public void pauseAt(long nodes) {
        pauseAtNodes = nodes;
    }

    public synchronized void resume() {
        paused = false;
        notifyAll();
    }

    public synchronized void stop() {
        stopped = true;
        notifyAll();
    }

    public boolean isPaused() {
        return paused;
    }

    /** The search time so far. */
    public synchronized double seconds() {
        return (banked + (ticking ? System.nanoTime() - since : 0)) / 1e9;
    }

    /** Returns once the search is told to stop, or has used this much time; 0 is no limit. */
    synchronized void awaitEnd(long limitMillis) throws InterruptedException {
        while (!stopped && (limitMillis == 0 || seconds() * 1000 < limitMillis)) {
            wait(limitMillis == 0 ? 0 : Math.max(1, limitMillis - (long) (seconds() * 1000)));
        }
    }

    synchronized void startClock() {
        since = System.nanoTime();
        ticking = true;
    }

    synchronized void stopClock() {
        banked += System.nanoTime() - since;
        ticking = false;
    }

    /** Called by the searching thread: blocks while paused, then returns whether to stop. */
    boolean checkpoint(long nodes) {
        if (nodes >= pauseAtNodes) {
            pauseAtNodes = Long.MAX_VALUE;
            pause();
        }
        if (paused) {
            waitOutPause();
        }
        return stopped;
    }

    private synchronized void waitOutPause() {
        stopClock();
        try {
            while (paused && !stopped) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            stopped = true;
        }
        startClock();
    }
}
