package dev.lookahead.visualizer.session;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** The files that are being written, each by a thread that outlives the window. */
final class Saving {
    private final Executor ui;
    private final List<Thread> threads = new ArrayList<>();

    Saving(Executor ui) {
        this.ui = ui;
    }

    boolean isBusy() {
        return !threads.isEmpty();
    }

    /** The outcome arrives on the UI thread. */
    void start(Runnable writing, String success, Consumer<Notice> then) {
        Thread thread = new Thread(
                () -> {
                    Thread self = Thread.currentThread();
                    Notice outcome = attempt(writing, success);
                    ui.execute(() -> {
                        threads.remove(self);
                        then.accept(outcome);
                    });
                },
                "saving");
        threads.add(thread);
        thread.start();
    }

    void await() {
        try {
            for (Thread thread : threads) {
                thread.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static Notice attempt(Runnable writing, String success) {
        try {
            writing.run();
            return new Notice(false, success);
        } catch (RuntimeException | OutOfMemoryError e) {
            return Notice.of(e);
        }
    }
}
