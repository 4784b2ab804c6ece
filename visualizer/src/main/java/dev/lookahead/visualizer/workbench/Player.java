package dev.lookahead.visualizer.workbench;

import dev.lookahead.visualizer.position.Moves;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.session.Session;
import org.eclipse.swt.widgets.Display;

/** Steps by itself, at a chosen speed. */
final class Player {
    static final int SLOWEST = 0;
    static final int FASTEST = 8;

    private final Display display;
    private final Session session;
    private final Runnable onChange;
    private final Runnable tick = this::tick;
    private boolean playing;
    private boolean throughLookAheads = true;
    private int speed = 2;

    Player(Display display, Session session, Runnable onChange) {
        this.display = display;
        this.session = session;
        this.onChange = onChange;
        session.listen(change -> {
            if (change == Session.Change.OPENED) {
                setPlaying(false);
            }
        });
    }

    boolean isPlaying() {
        return playing;
    }

    /** At the end of a finished trace, playing starts from the root again. */
    void setPlaying(boolean play) {
        playing = play;
        if (play
                && session.snapshot().isPresent()
                && next().equals(session.position())
                && !session.run().state().isGrowing()) {
            session.moveTo(Position.ROOT);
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
        return session.snapshot()
                .map(throughLookAheads ? Moves::onward : Moves::over)
                .orElse(Position.ROOT);
    }

    private void tick() {
        if (session.snapshot().isPresent() && !next().equals(session.position())) {
            session.moveTo(next());
        } else if (!session.run().state().isGrowing()) {
            setPlaying(false);
            return;
        }
        display.timerExec(delay(), tick);
    }
}
