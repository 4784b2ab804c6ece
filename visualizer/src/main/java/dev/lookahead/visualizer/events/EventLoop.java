package dev.lookahead.visualizer.events;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** The UI thread, as the window's state sees it: it makes signals and background workers, and polls what is running. */
public final class EventLoop {
    private final Executor ui;
    private final WaitBudget budget;
    private final Signal anyChange = new Signal(() -> {});
    private final Signal tick = new Signal(() -> {});
    private final Signal closing = new Signal(() -> {});
    private final List<BooleanSupplier> pending = new ArrayList<>();

    public EventLoop(Executor ui) {
        this.ui = ui;
        budget = new WaitBudget(ui);
    }

    public Executor ui() {
        return ui;
    }

    public Signal newSignal() {
        return new Signal(anyChange::fire);
    }

    /** Fires after each signal from {@link #newSignal()}. */
    public Signal anyChange() {
        return anyChange;
    }

    /** Fires a few times a second. */
    public Signal tick() {
        return tick;
    }

    /** Fires when the window closes. */
    public Signal closing() {
        return closing;
    }

    /** A worker whose answers count for {@link #isBusy()}. */
    public BackgroundWorker newWorker(String name, Consumer<Throwable> onFailure) {
        BackgroundWorker worker = new BackgroundWorker(name, ui, budget, onFailure);
        busyWhile(worker::isBusy);
        return worker;
    }

    public void busyWhile(BooleanSupplier condition) {
        pending.add(condition);
    }

    /** Whether an answer is on its way. A long job, such as an audit, does not count. */
    public boolean isBusy() {
        return pending.stream().anyMatch(BooleanSupplier::getAsBoolean);
    }
}
