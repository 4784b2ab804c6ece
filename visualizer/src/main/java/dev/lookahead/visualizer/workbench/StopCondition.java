package dev.lookahead.visualizer.workbench;

import dev.lookahead.visualizer.position.Position;
import java.util.Optional;
import java.util.concurrent.Callable;

/** Where playing stops before its end. */
@FunctionalInterface
public interface StopCondition {
    /**
     * Work for a background thread, which finds the first stop after one position and up to another. Empty if there can
     * be none. {@code starting} is true for the first move since the user pressed Play.
     */
    Optional<Callable<Optional<Position>>> between(Position from, Position to, boolean starting);
}
