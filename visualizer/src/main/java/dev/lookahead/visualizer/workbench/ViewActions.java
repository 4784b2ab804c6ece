package dev.lookahead.visualizer.workbench;

import java.util.List;
import java.util.stream.Stream;

/** The View menu's perspectives, panes and zoom. */
final class ViewActions {
    private ViewActions() {}

    static void contribute(Actions actions, PaneLayout panes) {
        actions.add(
                MainMenu.VIEW,
                0,
                Stream.of(Perspective.values())
                        .map(each -> switchTo(panes, each))
                        .toArray(Action[]::new));
        actions.add(
                MainMenu.VIEW,
                1,
                Action.submenu(
                        "&Open a Pane",
                        panes.titles().stream().sorted().map(title -> Action.of(title, "", () -> panes.show(title)))),
                Action.of("&Reset This Perspective", "", panes::resetPerspective));
        actions.add(
                MainMenu.VIEW,
                11,
                Action.of("&Maximise This Pane", "", panes::toggleMaximised, Key.command('m'))
                        .checkedWhen(panes::isMaximised),
                Action.of("Zoom &In", "", () -> panes.focused().zoom(1), Key.letter('+'), Key.letter('=')),
                Action.of("Zoom &Out", "", () -> panes.focused().zoom(-1), Key.letter('-')),
                Action.of("&Fit to the Pane", "", () -> panes.focused().fit(), Key.letter('0')));
    }

    static Action switchTo(PaneLayout panes, Perspective perspective) {
        char digit = (char) ('1' + List.of(Perspective.values()).indexOf(perspective));
        return Action.of(
                        perspective.title() + " Perspective",
                        "",
                        () -> panes.switchTo(perspective),
                        Key.letter(digit).withAlt())
                .checkedWhen(() -> panes.perspective() == perspective);
    }
}
