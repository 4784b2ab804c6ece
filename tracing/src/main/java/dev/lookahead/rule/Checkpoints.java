package dev.lookahead.rule;

import java.util.concurrent.CancellationException;

/** What {@link CheckpointWriter} makes a rule call. Java cannot stop a thread, so the rule has to stop itself. */
public final class Checkpoints {
    /** A question to a rule, which wants to know the line that answered it. */
    public interface Question {
        void answeredAt(int line);
    }

    private Checkpoints() {}

    public static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }

    /** Catching an interrupt clears it, so that a loop around {@code sleep} would never notice. */
    public static void stopIfInterruptCaught(Throwable caught) {
        if (caught instanceof InterruptedException) {
            Thread.currentThread().interrupt();
        }
        stopIfInterrupted();
    }

    public static void noteReturnLine(Object parameter, int line) {
        if (parameter instanceof Question question) {
            question.answeredAt(line);
        }
    }
}
