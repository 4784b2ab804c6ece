package dev.lookahead.visualizer.session;

import dev.lookahead.trace.Trace;
import dev.lookahead.trace.file.TraceFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** The files that are being written, each by a thread that outlives the window. */
public final class Saving {
    private final Session session;
    private final Executor ui;
    private final List<Thread> threads = new ArrayList<>();

    Saving(Session session, Executor ui) {
        this.session = session;
        this.ui = ui;
    }

    boolean isBusy() {
        return !threads.isEmpty();
    }

    /** Saves the open run's trace. */
    public void trace(Path file) {
        Trace trace = session.trace();
        Map<Integer, String> bookmarks = Map.copyOf(trace.bookmarks());
        String success = "Saved the trace" + (trace.result().isEmpty() ? ", as far as the search has come," : "")
                + " to " + file + ".";
        start(file, () -> TraceFiles.save(trace, file), success, outcome -> {
            if (!outcome.error() && trace.equals(session.trace())) {
                session.bookmarks().saved(bookmarks);
            }
        });
    }

    /** Has a file written in the background, and tells the user how that went. */
    public void write(Path file, Runnable writing) {
        write(file, writing, outcome -> {});
    }

    /** The same, for a window that shows the outcome too. */
    public void write(Path file, Runnable writing, Consumer<Notice> then) {
        start(file, writing, "Saved " + file + ".", then);
    }

    private void start(Path file, Runnable writing, String success, Consumer<Notice> then) {
        session.begin("Saving " + file + "…");
        Thread thread = new Thread(
                () -> {
                    Thread self = Thread.currentThread();
                    Notice outcome = attempt(writing, success);
                    ui.execute(() -> {
                        threads.remove(self);
                        then.accept(outcome);
                        session.finish(outcome);
                    });
                },
                "saving");
        threads.add(thread);
        thread.start();
    }

    /** A save that has begun is finished, even if the window has closed. */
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
