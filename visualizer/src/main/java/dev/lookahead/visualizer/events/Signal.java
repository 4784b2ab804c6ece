package dev.lookahead.visualizer.events;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Tells its listeners that something has changed. For the UI thread only. */
public final class Signal {
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Runnable afterwards;

    Signal(Runnable afterwards) {
        this.afterwards = afterwards;
    }

    public void listen(Runnable listener) {
        listeners.add(listener);
    }

    public void forget(Runnable listener) {
        listeners.remove(listener);
    }

    public void fire() {
        listeners.forEach(Runnable::run);
        afterwards.run();
    }
}
