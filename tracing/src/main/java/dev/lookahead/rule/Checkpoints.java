package dev.lookahead.rule;

import java.util.concurrent.CancellationException;

/** What {@link CheckpointWriter} makes a rule call. Java cannot stop a thread, so the rule has to stop itself. */
public final class Checkpoints {
    /** A question to a rule, which wants to know the lines that look ahead and that answer it. */
    public interface Question {
        void lookingAheadAt(int line);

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

    public static <T> T noteLookAheadLine(T receiver, int line) {
        if (receiver instanceof Question question) {
            question.lookingAheadAt(line);
        }
        return receiver;
    }

    public static void noteReturnLine(Object parameter, int line) {
        if (parameter instanceof Question question) {
            question.answeredAt(line);
        }
    }
}
