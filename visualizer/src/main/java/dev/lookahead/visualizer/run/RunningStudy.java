package dev.lookahead.visualizer.run;

import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.ModelSource;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A study that the window has asked for, and whose results go to a folder. */
public interface RunningStudy {
    /**
     * What to compare.
     *
     * @param files the instances; if there are none, {@code model} is the one
     * @param seeds how many, counted from 0
     */
    record Request(
            ModelSource model, List<String> files, List<ValueSelection> values, int seconds, int seeds, Path folder) {}

    /** Starts its jobs; until then it can be dropped at no cost. This call is quick. */
    void start();

    boolean isRunning();

    /** What ended it before its time, if anything but {@link #stop()} did. */
    Optional<Throwable> failure();

    /** Ends its processes, and keeps the results that there are. This call is quick. */
    void stop();
}
