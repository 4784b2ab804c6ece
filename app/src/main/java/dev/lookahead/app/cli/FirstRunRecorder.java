package dev.lookahead.app.cli;

import dev.lookahead.cpprofiler.CpProfilerServer;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.file.LiveTraceFile;
import dev.lookahead.trace.file.TraceFiles;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** Saves to a file the first run that is received from a solver. One that ends before its first node does not count. */
final class FirstRunRecorder implements CpProfilerServer.Listener {
    private final Path file;
    private final Terminal terminal;
    private final CompletableFuture<Optional<Trace>> outcome = new CompletableFuture<>();
    private @Nullable Trace chosen;
    private @Nullable LiveTraceFile following;

    FirstRunRecorder(Path file, Terminal terminal) {
        this.file = file;
        this.terminal = terminal;
    }

    /** Empty while there is nothing to tell. */
    synchronized String progress() {
        return chosen == null ? "" : "Received " + Phrases.count(chosen.size(), "tree node");
    }

    synchronized void giveUpUnlessStarted() {
        if (chosen == null) {
            outcome.complete(Optional.empty());
        }
    }

    Optional<Trace> await() {
        try {
            return outcome.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    @Override
    public synchronized void started(Trace growing) {
        if (chosen == null) {
            chosen = growing;
            attempt(() -> following = new LiveTraceFile(growing, file));
        }
    }

    @Override
    public synchronized void ended(Trace growing, Trace whole) {
        if (!growing.equals(chosen)) {
            return;
        }
        attempt(() -> {
            Optional.ofNullable(following).ifPresent(LiveTraceFile::close);
            if (!whole.equals(growing)) {
                TraceFiles.save(whole, file);
            }
            if (whole.tally().nodes() + whole.tally().failures() == 0) {
                chosen = null;
            } else {
                outcome.complete(Optional.of(whole));
            }
        });
    }

    @Override
    public void refused(String reason) {
        terminal.warn("lookahead: " + reason);
    }

    private void attempt(Runnable writing) {
        try {
            writing.run();
        } catch (RuntimeException e) {
            outcome.completeExceptionally(e);
        }
    }
}
