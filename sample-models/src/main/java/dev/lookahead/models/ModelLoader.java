package dev.lookahead.models;

import static java.util.Objects.requireNonNull;

import dev.lookahead.io.InputException;
import dev.lookahead.text.Phrases;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;

/**
 * Loads models within a time limit. Not every reader notices an interrupt, so each load has a daemon thread of its own,
 * which is abandoned when the limit passes, the caller is interrupted, or the process ends.
 */
public final class ModelLoader {
    /** The stage of a load that has reported none. */
    private static final String FIRST_STAGE = "building the model";

    private static final long POLL_MILLIS = 50;
    private static final long COMPILER_CLEANUP_MILLIS = 3000;

    private final long limitMillis;
    private final ObjLongConsumer<String> watcher;

    /** The watcher hears, many times a second, the stage and the milliseconds since the load began. */
    public ModelLoader(long limitMillis, ObjLongConsumer<String> watcher) {
        this.limitMillis = limitMillis;
        this.watcher = watcher;
    }

    /**
     * Runs the work, which is given a listener for its stages. Throws an {@link InputException} at the limit, and a
     * {@link CancellationException} if the calling thread is interrupted.
     */
    public <T> T load(String name, Function<Consumer<String>, T> work) {
        Load<T> load = new Load<>(work);
        Thread onExit = new Thread(load::abandon);
        try {
            Runtime.getRuntime().addShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            throw new CancellationException("loading was stopped");
        }
        try {
            return await(name, load);
        } finally {
            try {
                Runtime.getRuntime().removeShutdownHook(onExit);
            } catch (IllegalStateException exiting) {
                awaitExit();
            }
        }
    }

    private <T> T await(String name, Load<T> load) {
        long start = System.nanoTime();
        load.thread.start();
        while (true) {
            try {
                return load.task.get(Math.min(POLL_MILLIS, limitMillis), TimeUnit.MILLISECONDS);
            } catch (TimeoutException notYet) {
                long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
                String stage = load.stage;
                if (millis >= limitMillis) {
                    load.abandon();
                    throw new InputException(
                            name,
                            "still " + stage + " after " + Phrases.duration(limitMillis)
                                    + ", so loading was stopped; give a longer --load-limit");
                }
                watcher.accept(stage, millis);
            } catch (InterruptedException stopped) {
                load.abandon();
                Thread.currentThread().interrupt();
                throw new CancellationException("loading was stopped");
            } catch (ExecutionException failed) {
                if (failed.getCause() instanceof Error error) {
                    throw error;
                }
                throw (RuntimeException) requireNonNull(failed.getCause());
            }
        }
    }

    /** A load that the end of the process cut short has not failed, and its caller must not report that it has. */
    private static void awaitExit() {
        while (!Thread.currentThread().isInterrupted()) {
            LockSupport.park();
        }
    }

    private static final class Load<T> {
        private final FutureTask<T> task;
        private final Thread thread;
        private volatile String stage = FIRST_STAGE;

        Load(Function<Consumer<String>, T> work) {
            task = new FutureTask<>(() -> work.apply(next -> stage = next));
            thread = new Thread(task, "model loader");
            thread.setDaemon(true);
        }

        /** Only a compilation has something to clean up: a process and a scratch folder. */
        void abandon() {
            thread.interrupt();
            try {
                thread.join(stage.startsWith("compiling") ? COMPILER_CLEANUP_MILLIS : POLL_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
