package dev.lookahead.visualizer.events;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** Writes files in the background, each on a thread that outlives the window. */
public final class FileSaver {
    private final Notices notices;
    private final Executor ui;
    private final List<Thread> threads = new ArrayList<>();

    public FileSaver(EventLoop events, Notices notices) {
        this.notices = notices;
        ui = events.ui();
        events.busyWhile(() -> !threads.isEmpty());
    }

    /** Has a file written in the background, and tells the user how that went. */
    public void write(Path file, Runnable writing) {
        write(file, writing, outcome -> {});
    }

    /** The same, for a window that shows the outcome too. */
    public void write(Path file, Runnable writing, Consumer<Notice> then) {
        write(file, writing, "Saved " + file + ".", then);
    }

    /** The same, with other words for a success. */
    public void write(Path file, Runnable writing, String success, Consumer<Notice> then) {
        notices.begin("Saving " + file + "…");
        Thread thread = new Thread(
                () -> {
                    Thread self = Thread.currentThread();
                    Notice outcome = attempt(writing, success);
                    ui.execute(() -> {
                        threads.remove(self);
                        then.accept(outcome);
                        notices.finish(outcome);
                    });
                },
                "saving");
        threads.add(thread);
        thread.start();
    }

    /** Waits for every save that has begun. Call it as the window closes. */
    public void await() {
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
