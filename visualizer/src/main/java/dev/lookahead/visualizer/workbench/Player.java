package dev.lookahead.visualizer.workbench;

import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Moves;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.run.OpenRun;
import org.eclipse.swt.widgets.Display;

/** Steps by itself, at a chosen speed. */
final class Player {
    static final int SLOWEST = 0;
    static final int FASTEST = 8;

    private final Display display;
    private final OpenRun run;
    private final Cursor cursor;
    private final Runnable onChange;
    private final Runnable tick = this::tick;
    private boolean playing;
    private boolean throughLookAheads = true;
    private int speed = 2;

    Player(ViewSite site, OpenRun run, Cursor cursor) {
        display = site.shell().getDisplay();
        this.run = run;
        this.cursor = cursor;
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
        if (cursor.snapshot().isPresent() && !next().equals(cursor.position())) {
            cursor.moveTo(next());
        } else if (!run.isGrowing()) {
            setPlaying(false);
            return;
        }
        display.timerExec(delay(), tick);
    }
}
