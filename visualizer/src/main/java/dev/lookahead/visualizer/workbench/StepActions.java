package dev.lookahead.visualizer.workbench;

import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Moves;
import dev.lookahead.visualizer.position.Position;
import org.eclipse.swt.SWT;

/** The Step menu. */
final class StepActions {
    private StepActions() {}

    static void contribute(Actions actions, Cursor cursor, Player player) {
        actions.add(
                MainMenu.STEP,
                10,
                Action.move(
                        cursor, "Step &Over", "over", Moves::over, new Key(SWT.ARROW_RIGHT, "Right"), Key.function(6)),
                Action.move(
                        cursor,
                        "Step &Back",
                        "back",
                        Moves::back,
                        new Key(SWT.ARROW_LEFT, "Left"),
                        Key.function(6).shifted()),
                Action.move(
                        cursor, "Step &Into", "into", Moves::into, new Key(SWT.ARROW_DOWN, "Down"), Key.function(5)),
                Action.move(cursor, "Step Into the Bran&ch", "", Moves::intoBranch, Key.letter('b')),
                Action.move(cursor, "Step O&ut", "out", Moves::out, new Key(SWT.ARROW_UP, "Up"), Key.function(7)));
        actions.add(
                MainMenu.STEP,
                30,
                Action.move(cursor, "&First Node", "first", at -> Position.ROOT, new Key(SWT.HOME, "Home")),
                Action.move(
                        cursor,
                        "&Last Node",
                        "last",
                        at -> Position.at(at.trace().size() - 1),
                        new Key(SWT.END, "End")),
                Action.move(cursor, "&Next Solution", "solution", Moves::nextSolution, Key.letter('s')),
                Action.move(
                        cursor,
                        "P&revious Solution",
                        "",
                        Moves::previousSolution,
                        Key.letter('s').shifted()));
        actions.add(
                MainMenu.STEP,
                40,
                Action.of("&Play", "play", () -> player.setPlaying(!player.isPlaying()), new Key(' ', "Space"))
                        .checkedWhen(player::isPlaying),
                Action.of("Play &Through Look-aheads", "", () -> player.playLookAheads(!player.playsLookAheads()))
                        .checkedWhen(player::playsLookAheads),
                Action.of("F&aster", "", () -> player.setSpeed(player.speed() + 1), Key.letter('.'))
                        .when(() -> player.speed() < Player.FASTEST),
                Action.of("&Slower", "", () -> player.setSpeed(player.speed() - 1), Key.letter(','))
                        .when(() -> player.speed() > Player.SLOWEST));
    }
}
