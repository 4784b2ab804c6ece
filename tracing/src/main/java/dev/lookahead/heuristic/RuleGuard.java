package dev.lookahead.heuristic;

import dev.lookahead.fixpoint.RestrictedFixpointEngine;
import dev.lookahead.io.InputException;
import dev.lookahead.rule.RuleSource;
import java.lang.reflect.InvocationTargetException;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Calls the users' rules of one model. It turns what they throw into errors with a place, and can stop them. */
public final class RuleGuard {
    /** A call that is stopped after this long is worth telling the user about. */
    private static final double STUCK_SECONDS = 0.25;

    private final RestrictedFixpointEngine engine;
    private final IntSupplier node;
    private @Nullable Call current;
    private boolean stopped;
    private @Nullable String stuck;

    private record Call(RuleSource source, Thread thread, long began) {}

    RuleGuard(RestrictedFixpointEngine engine, IntSupplier node) {
        this.engine = engine;
        this.node = node;
    }

    /**
     * Ends the call in progress, and any later one, as the engine's halt does or else with a {@link
     * CancellationException}. Any thread may call it.
     */
    public synchronized void stop() {
        if (current != null && !stopped) {
            double seconds = (System.nanoTime() - current.began()) / 1e9;
            if (seconds >= STUCK_SECONDS) {
                stuck = failure(
                                current.source(),
                                current.source().lineIn(current.thread().getStackTrace()),
                                String.format(
                                        Locale.ROOT, "it had not returned after %.1f s, and was stopped.", seconds))
                        .getMessage();
            }
            current.thread().interrupt();
        }
        stopped = true;
    }

    /** Where a rule was, if it had to be stopped after a long time in one call. */
    public synchronized Optional<String> stuckAt() {
        return Optional.ofNullable(stuck);
    }

    <T> T call(RuleSource source, Callable<T> rule) {
        enter(source);
        try {
            return rule.call();
        } catch (Exception | Error thrown) {
            throw translated(source, thrown);
        } finally {
            leave();
        }
    }

    InputException failure(RuleSource source, int line, String cause) {
        return new InputException(source.location(), line, "at node " + node.getAsInt() + ", " + cause);
    }

    private synchronized void enter(RuleSource source) {
        if (stopped) {
            throw stopping();
        }
        current = new Call(source, Thread.currentThread(), System.nanoTime());
    }

    private synchronized void leave() {
        current = null;
        if (stopped) {
            // The interrupt was meant for the rule alone, and would close the trace's file.
            Thread.interrupted();
        }
    }

    private RuntimeException stopping() {
        engine.checkNotHalted();
        return new CancellationException();
    }

    private synchronized RuntimeException translated(RuleSource source, Throwable thrown) {
        Throwable cause = thrown;
        while ((cause instanceof InvocationTargetException || cause instanceof ExceptionInInitializerError)
                && cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (stopped
                || cause instanceof InterruptedException
                || Thread.currentThread().isInterrupted()) {
            return stopping();
        }
        // What another thread threw comes wrapped, and only the original has the rule's line.
        if (cause.getCause() != null && source.lineIn(cause.getStackTrace()) == 0) {
            cause = cause.getCause();
        }
        StackTraceElement[] stack = cause.getStackTrace();
        boolean misusedApi = (cause instanceof IllegalArgumentException || cause instanceof IllegalStateException)
                && stack.length > 0
                && stack[0].getClassName().startsWith(RuleGuard.class.getPackageName() + ".Rule");
        String message = cause.getMessage() == null
                ? ""
                : cause.getMessage().lines().findFirst().orElse("");
        InputException failure = failure(
                source,
                source.lineIn(stack),
                misusedApi
                        ? message
                        : "it threw " + cause.getClass().getSimpleName() + (message.isEmpty() ? "" : ": " + message));
        failure.initCause(cause);
        return failure;
    }
}
