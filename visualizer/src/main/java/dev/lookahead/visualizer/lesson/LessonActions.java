package dev.lookahead.visualizer.lesson;

import dev.lookahead.io.InputException;
import dev.lookahead.visualizer.events.Notices;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Moves;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.workbench.Action;
import dev.lookahead.visualizer.workbench.Key;
import dev.lookahead.visualizer.workbench.MainMenu;
import dev.lookahead.visualizer.workbench.Perspective;
import dev.lookahead.visualizer.workbench.QuickAccess;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.nio.file.Path;
import java.util.function.Function;
import org.eclipse.swt.SWT;

/** Opening a lesson or the start page, and the two keys of a presenter's clicker. */
public final class LessonActions {
    private final ViewSite site;
    private final Cursor cursor;
    private final LessonPlayer player;
    private final Notices notices;

    public LessonActions(ViewSite site, Cursor cursor, LessonPlayer player, Notices notices) {
        this.site = site;
        this.cursor = cursor;
        this.player = player;
        this.notices = notices;
        site.actions()
                .add(
                        MainMenu.FILE,
                        21,
                        Action.of("Start &Page", "", this::toggleStartPage, Key.command('l'))
                                .checkedWhen(player::showsStartPage),
                        Action.of(
                                "Open a &Lesson…",
                                "",
                                () -> site.files().toOpen(site.shell()).stream()
                                        .findFirst()
                                        .ifPresent(this::open)));
        site.actions()
                .add(
                        MainMenu.STEP,
                        20,
                        clicker("On&ward", player::next, Moves::onward, new Key(SWT.PAGE_DOWN, "Page Down")),
                        clicker("Bac&kward", player::previous, Moves::backward, new Key(SWT.PAGE_UP, "Page Up")));
        site.quickAccess()
                .add(() -> Lesson.bundled().stream()
                        .map(lesson -> new QuickAccess.Entry(
                                "Lesson", lesson.title(), lesson.summary(), () -> player.start(lesson))));
    }

    private void toggleStartPage() {
        player.showStartPage(!player.showsStartPage() || player.lesson().isPresent());
        player.stop();
        site.panes().switchTo(Perspective.STEP);
    }

    private void open(String file) {
        try {
            player.start(Lesson.read(Path.of(file), site.panes().titles()));
        } catch (InputException e) {
            notices.report(e);
        }
    }

    /** Turns a lesson's pages if one is playing, and else makes every step of the solver's. */
    private Action clicker(String label, Runnable inLesson, Function<Snapshot, Position> move, Key key) {
        return Action.of(
                label,
                "",
                () -> {
                    if (player.lesson().isPresent()) {
                        inLesson.run();
                    } else {
                        cursor.move(move);
                    }
                },
                key);
    }
}
