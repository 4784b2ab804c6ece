package dev.lookahead.experiments.study;

import dev.lookahead.io.ErrorMessages;
import dev.lookahead.io.InputException;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.TraceHeader;
import java.io.PrintWriter;

/**
 * Progress lines from a job's process, so that its solutions survive if it is killed.
 * {@link JobMonitor} reads the lines.
 */
final class JobProgress {
    /** Sets these lines apart from what the JVM or a library prints. */
    static final String MARK = "@job ";

    /** The first word of a line. */
    enum Kind {
        STAGE,
        ASSUMED,
        ASSUMED_NAME,
        CAVEAT,
        START,
        SOLUTION,
        PROGRESS,
        END,
        FAILURE,
        WRONG,
        STALE
    }

    private final PrintWriter out;

    JobProgress(PrintWriter out) {
        this.out = out;
    }

    /** A stage of loading begins. */
    void stage(String what) {
        send(Kind.STAGE, what);
    }

    /** Sends the model's assumed ranges and the warning about its file. */
    void loaded(TraceHeader header) {
        header.graph().assumed().forEach(id -> send(Kind.ASSUMED, id));
        header.graph().assumedNames().forEach(name -> send(Kind.ASSUMED_NAME, name));
        header.source().caveat().ifPresent(caveat -> send(Kind.CAVEAT, caveat));
    }

    /** The model is loaded, and the search's clock starts. */
    void start(Direction direction) {
        send(Kind.START, direction.name());
    }

    void solution(RunResult now) {
        send(Kind.SOLUTION, figures(now) + " " + now.objective().orElse(0));
    }

    void progress(RunResult now) {
        send(Kind.PROGRESS, figures(now));
    }

    void end(RunResult result) {
        send(Kind.END, figures(result) + " " + result.complete());
    }

    /** Before the start, an {@link InputException} is a refusal. Anything else is a crash. */
    void failure(Throwable failure) {
        send(
                Kind.FAILURE,
                (failure instanceof InputException) + " "
                        + ErrorMessages.describe(failure).replace("as in JAVA_OPTS=-Xmx", "as in --memory "));
    }

    /** The solution fails the format's checker, so none of the job's solutions count. */
    void wrong(String violation) {
        send(Kind.WRONG, violation);
    }

    /** The job's files are not those of the plan, so it must have no result. */
    void stale(InputException why) {
        send(Kind.STALE, String.valueOf(why.getMessage()));
    }

    private static String figures(RunResult now) {
        return now.seconds() + " " + now.nodes();
    }

    private void send(Kind kind, String text) {
        // The first line break ends whatever a library left half printed.
        out.print("\n" + MARK + kind + " " + text.replaceAll("\\R", " ") + "\n");
        out.flush();
    }
}
