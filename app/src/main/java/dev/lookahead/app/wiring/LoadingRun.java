package dev.lookahead.app.wiring;

import dev.lookahead.trace.Trace;
import dev.lookahead.trace.file.IncrementalTraceReader;
import dev.lookahead.visualizer.run.Run;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A trace file whose start has been read, and whose rest is read on a thread of its own. */
final class LoadingRun implements Run {
    /** A file of up to this many records is read whole before it is shown, so a damaged one replaces nothing. */
    private static final int FIRST_RECORDS = 50_000;

    private final IncrementalTraceReader reading;
    private volatile boolean ended;
    private volatile boolean wanted = true;
    private volatile @Nullable Throwable failure;
    private boolean started;

    private LoadingRun(IncrementalTraceReader reading) {
        this.reading = reading;
    }

    static Run open(Path file) {
        IncrementalTraceReader reading = new IncrementalTraceReader(file);
        boolean more = false;
        try {
            more = reading.read(FIRST_RECORDS);
            return more ? new LoadingRun(reading) : Run.finished(reading.trace());
        } finally {
            if (!more) {
                reading.close();
            }
        }
    }

    private void readRest() {
        try (reading) {
            boolean more = true;
            while (more && wanted) {
                more = reading.read(FIRST_RECORDS / 10);
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            failure = e;
        } finally {
            ended = true;
        }
    }

    @Override
    public Trace trace() {
        return reading.trace();
    }

    @Override
    public State state() {
        return ended ? State.ENDED : State.ARRIVING;
    }

    @Override
    public Optional<Throwable> failure() {
        return Optional.ofNullable(failure);
    }

    @Override
    public void resume() {
        if (!started) {
            started = true;
            Thread thread = new Thread(this::readRest, "loading a trace");
            thread.setDaemon(true);
            thread.start();
        }
    }

    @Override
    public void stop() {
        wanted = false;
    }
}
