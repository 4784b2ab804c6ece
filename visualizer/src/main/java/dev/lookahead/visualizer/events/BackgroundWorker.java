package dev.lookahead.visualizer.events;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A thread for work of which only the latest result matters. Call it, and get its answers, on the UI thread. */
public final class BackgroundWorker {
    private static final long IDLE_SECONDS = 5;

    private final Executor ui;
    private final WaitBudget budget;
    private final Consumer<Throwable> onFailure;
    private final ExecutorService worker;
    private @Nullable Future<?> wanted;

    public BackgroundWorker(String name, Executor ui, Consumer<Throwable> onFailure) {
        this(name, ui, new WaitBudget(ui), onFailure);
    }

    BackgroundWorker(String name, Executor ui, WaitBudget budget, Consumer<Throwable> onFailure) {
        this.ui = ui;
        this.budget = budget;
        this.onFailure = onFailure;
        worker = new ThreadPoolExecutor(0, 1, IDLE_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Supersedes earlier work, and waits briefly. Returns true if {@code then} has run by then; otherwise it runs later. */
    public <T> boolean submit(Callable<T> work, Consumer<T> then) {
        cancel();
        FutureTask<T> task = new FutureTask<>(work) {
            @Override
            protected void done() {
                ui.execute(() -> deliver(this, then));
            }
        };
        wanted = task;
        worker.execute(task);
        return deliver(task, then);
    }

    public boolean isBusy() {
        return wanted != null;
    }

    public void cancel() {
        Future<?> superseded = wanted;
        wanted = null;
        if (superseded != null) {
            superseded.cancel(true);
        }
    }

    @SuppressWarnings("ReferenceEquality") // Tasks are known by identity.
    private <T> boolean deliver(Future<T> task, Consumer<T> then) {
        if (task != wanted) {
            return false;
        }
        try {
            T result = task.isDone() ? task.get() : await(task);
            wanted = null;
            then.accept(result);
            return true;
        } catch (ExecutionException e) {
            wanted = null;
            onFailure.accept(requireNonNull(e.getCause()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (TimeoutException notYet) {
            // The task will deliver itself.
        }
        return false;
    }

    private <T> T await(Future<T> task) throws InterruptedException, ExecutionException, TimeoutException {
        long start = System.nanoTime();
        try {
            return task.get(budget.nanosLeft(), TimeUnit.NANOSECONDS);
        } finally {
            budget.spend(System.nanoTime() - start);
        }
    }
}
