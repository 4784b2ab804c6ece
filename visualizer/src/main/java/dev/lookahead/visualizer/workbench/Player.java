package dev.lookahead.visualizer.workbench;

import dev.lookahead.visualizer.events.BackgroundWorker;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Moves;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.run.OpenRun;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.swt.widgets.Display;

/** Steps by itself, at a chosen speed, up to a breakpoint. */
final class Player {
    static final int SLOWEST = 0;
    static final int FASTEST = 8;

    private final Display display;
    private final OpenRun run;
    private final Cursor cursor;
    private final Runnable onChange;
    private final StopCondition stops;
    private final BackgroundWorker finder;
    private final Runnable tick = this::tick;
    private boolean playing;
    private boolean starting;
    private boolean awaitingStop;
    private boolean throughLookAheads = true;
    private int speed = 2;

    Player(ViewSite site, OpenRun run, Cursor cursor, StopCondition stops) {
        display = site.shell().getDisplay();
        this.run = run;
        this.cursor = cursor;
        this.stops = stops;
        finder = site.worker("playing");
        onChange = site::refresh;
        site.onOpened(() -> setPlaying(false));
        site.onDispose(() -> setPlaying(false));
    }

    boolean isPlaying() {
        return playing;
    }

    /** At the end of a finished trace, playing starts from the root again. */
    void setPlaying(boolean play) {
        playing = play;
        starting = play;
        awaitingStop = false;
        finder.cancel();
        if (play && cursor.snapshot().isPresent() && next().equals(cursor.position()) && !run.isGrowing()) {
            cursor.moveTo(Position.ROOT);
        }
        display.timerExec(play ? delay() / 2 : -1, tick);
        onChange.run();
    }

    boolean playsLookAheads() {
        return throughLookAheads;
    }

    void playLookAheads(boolean through) {
        throughLookAheads = through;
    }

    int speed() {
        return speed;
    }

    void setSpeed(int other) {
        speed = Math.max(SLOWEST, Math.min(FASTEST, other));
        onChange.run();
    }

    double stepsPerSecond() {
        return 1000.0 / delay();
    }

    private int delay() {
        return (int) (3000 / Math.pow(1.75, speed));
    }

    private Position next() {
        return cursor.snapshot()
                .map(throughLookAheads ? Moves::onward : Moves::over)
                .orElse(Position.ROOT);
    }

    private void tick() {
        display.timerExec(delay(), tick);
        if (finder.isBusy()) {
            return;
        }
        if (awaitingStop) {
            // The answer never came, and the worker has reported why.
            setPlaying(false);
        } else if (cursor.snapshot().isPresent() && !next().equals(cursor.position())) {
            advance(cursor.position(), next());
        } else if (!run.isGrowing()) {
            setPlaying(false);
        }
    }

    private void advance(Position from, Position to) {
        Optional<Callable<Optional<Position>>> search = stops.between(from, to, starting);
        starting = false;
        if (search.isEmpty()) {
            cursor.moveTo(to);
            return;
        }
        awaitingStop = true;
        finder.submit(search.get(), stop -> {
            awaitingStop = false;
            if (!from.equals(cursor.position())) {
                return;
            }
            if (stop.isPresent()) {
                setPlaying(false);
                cursor.moveToRecorded(stop.get());
            } else {
                cursor.moveTo(to);
            }
        });
    }
}
