package dev.lookahead.experiments.study;

import dev.lookahead.trace.Direction;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Follows a job's process from its parent, by reading its {@link JobProgress} lines and its other output. */
final class JobMonitor {
    /** How far the process has come. */
    enum Stage {
        LOADING,
        SEARCHING,
        CHECKING
    }

    private static final int LONGEST_REASON = 400;

    private final List<JobResult.Solution> solutions = new ArrayList<>();
    private final List<String> assumed = new ArrayList<>();
    private final List<String> assumedNames = new ArrayList<>();
    private Stage stage = Stage.LOADING;
    private String loadingStage = "starting";
    private long stageStart = System.nanoTime();
    private Direction direction = Direction.SATISFY;
    private long nodes;
    private double seconds;
    private boolean complete;
    private JobResult.@Nullable Ending ending;
    private String reason = "";
    private String otherOutput = "";
    private @Nullable String stale;
    private @Nullable String caveat;

    synchronized void read(String line) {
        if (!line.startsWith(JobProgress.MARK)) {
            otherOutput = line.isBlank() || otherOutput.length() > LONGEST_REASON
                    ? otherOutput
                    : otherOutput + " " + line.strip();
            if (line.contains("java.lang.OutOfMemoryError") && ending == null) {
                ending = JobResult.Ending.OUT_OF_MEMORY;
            }
            return;
        }
        try {
            String[] parts = line.substring(JobProgress.MARK.length()).split(" ", 2);
            apply(JobProgress.Kind.valueOf(parts[0]), parts[1]);
        } catch (IllegalArgumentException | IndexOutOfBoundsException garbled) {
            // The JVM wrote into the middle of the line, as it does when it dies.
            read(line.substring(1));
        }
    }

    synchronized Stage stage() {
        return stage;
    }

    /** What the process does while it is {@link Stage#LOADING}, in words. */
    synchronized String loadingStage() {
        return loadingStage;
    }

    synchronized long millisInStage() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - stageStart);
    }

    /** A warning about the model's file. */
    synchronized Optional<String> caveat() {
        return Optional.ofNullable(caveat);
    }

    /** Why the job's files are not those of the plan, if they are not. It then has no result. */
    synchronized Optional<String> stale() {
        return Optional.ofNullable(stale);
    }

    /** Once the process is gone; {@code overrun} says why it was killed, or is empty. */
    synchronized JobResult result(int exitStatus, String overrun, long mebibytes) {
        if (ending == JobResult.Ending.OUT_OF_MEMORY) {
            return result(ending, "it needs more than its " + mebibytes + " MiB; raise --memory");
        }
        if (ending != null) {
            return result(ending, reason);
        }
        if (!overrun.isEmpty()) {
            return result(JobResult.Ending.KILLED, overrun);
        }
        return switch (exitStatus - 128) {
            case 1, 2, 15 -> result(JobResult.Ending.KILLED, "ended by signal " + (exitStatus - 128));
            case 9 -> result(JobResult.Ending.KILLED, "ended by signal 9, as when the machine runs out of memory");
            default ->
                result(
                        JobResult.Ending.CRASHED,
                        "it ended with status " + exitStatus + (otherOutput.isEmpty() ? "" : ":" + otherOutput));
        };
    }

    private JobResult result(JobResult.Ending how, String why) {
        return new JobResult(how, why, direction, complete, solutions, nodes, seconds, assumed, assumedNames);
    }

    private void apply(JobProgress.Kind kind, String text) {
        String[] words = text.split(" ", -1);
        switch (kind) {
            case STAGE -> loadingStage = text;
            case ASSUMED -> assumed.add(text);
            case ASSUMED_NAME -> assumedNames.add(text);
            case CAVEAT -> caveat = text;
            case START -> {
                direction = Direction.valueOf(text);
                enter(Stage.SEARCHING);
            }
            case SOLUTION ->
                solution(new JobResult.Solution(
                        Double.parseDouble(words[0]), Long.parseLong(words[1]), Integer.parseInt(words[2])));
            case PROGRESS -> advance(Double.parseDouble(words[0]), Long.parseLong(words[1]));
            case END -> {
                advance(Double.parseDouble(words[0]), Long.parseLong(words[1]));
                complete = Boolean.parseBoolean(words[2]);
                ending = JobResult.Ending.FINISHED;
                enter(Stage.CHECKING);
            }
            case FAILURE -> {
                boolean refused = Boolean.parseBoolean(words[0]) && stage == Stage.LOADING;
                ending = refused ? JobResult.Ending.REFUSED : JobResult.Ending.CRASHED;
                reason = text.substring(words[0].length() + 1);
            }
            case WRONG -> {
                solutions.clear();
                complete = false;
                ending = JobResult.Ending.CRASHED;
                reason = "its solution fails the format's own checker: " + text;
            }
            case STALE -> stale = text;
        }
    }

    private void solution(JobResult.Solution found) {
        advance(found.seconds(), found.nodes());
        if (solutions.isEmpty()
                || direction.isBetter(
                        found.objective(), solutions.get(solutions.size() - 1).objective())) {
            solutions.add(found);
        }
    }

    /** Progress comes from another thread, and may be older than the line before it. */
    private void advance(double newSeconds, long newNodes) {
        seconds = Math.max(seconds, newSeconds);
        nodes = Math.max(nodes, newNodes);
    }

    private void enter(Stage next) {
        stage = next;
        stageStart = System.nanoTime();
    }
}
