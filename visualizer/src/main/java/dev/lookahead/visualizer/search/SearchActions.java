package dev.lookahead.visualizer.search;

import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.visualizer.run.OpenRun;
import dev.lookahead.visualizer.run.Run;
import dev.lookahead.visualizer.run.RunLoader;
import dev.lookahead.visualizer.workbench.Action;
import dev.lookahead.visualizer.workbench.Key;
import dev.lookahead.visualizer.workbench.MainMenu;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Opening a model, and running, pausing and setting up its search. */
public final class SearchActions {
    private final OpenRun run;
    private final RunLoader loader;
    private final Runnable beforeControl;

    /** {@code beforeControl} is called before the user pauses, resumes or stops the search. */
    public SearchActions(ViewSite site, OpenRun run, RunLoader loader, Runnable beforeControl) {
        this.run = run;
        this.loader = loader;
        this.beforeControl = beforeControl;
        Runnable open = () -> Optional.of(site.files().toOpen(site.shell()))
                .filter(chosen -> !chosen.isEmpty())
                .ifPresent(loader::open);
        site.actions()
                .add(
                        MainMenu.FILE,
                        10,
                        Action.of("&Open Model or Trace…", "open", open, Key.command('o')),
                        Action.submenu(
                                "Open S&ample",
                                loader.samples().keySet().stream()
                                        .map(sample -> Action.of(sample, "", () -> loader.open(List.of(sample))))));
        Runnable again = () -> loader.search(run.settings());
        site.actions()
                .add(
                        MainMenu.RUN,
                        10,
                        Action.of("&Run the Search", "run", this::resumeOrRepeat, Key.function(8))
                                .when(() -> !run.isGrowing() && run.hasModel()),
                        Action.of("&Pause the Search", "pause", () -> control(Run::pause), Key.function(9))
                                .when(() -> isIn(Run.State.RUNNING)),
                        Action.of(
                                        "&Stop the Search",
                                        "stop",
                                        this::stop,
                                        Key.function(8).shifted())
                                .when(() -> loader.isBusy() || isIn(Run.State.RUNNING) || isIn(Run.State.PAUSED)),
                        Action.of("Run &Again from the Root", "", again, Key.command('r'))
                                .when(run::hasModel),
                        Action.of(
                                        "S&ettings…",
                                        "",
                                        () -> new SettingsDialog(site.shell(), run, loader, site.files()),
                                        Key.command('e'))
                                .when(run::hasModel));
        site.actions()
                .add(
                        MainMenu.RUN,
                        30,
                        Action.submenu(
                                "&Value Heuristic",
                                Stream.of(ValueSelection.values()).map(this::choice)),
                        Action.submenu(
                                "Variable &Heuristic",
                                Stream.of(VariableOrder.values()).map(this::choice)));
    }

    private Action choice(ValueSelection value) {
        return Action.of(value.title(), "", () -> loader.searchWith(value))
                .when(run::hasModel)
                .checkedWhen(() -> run.settings().value() == value);
    }

    private Action choice(VariableOrder order) {
        return Action.of(order.title(), "", () -> loader.search(run.settings().withVariable(order)))
                .when(run::hasModel)
                .checkedWhen(() -> run.settings().variable() == order);
    }

    private void resumeOrRepeat() {
        if (isIn(Run.State.PAUSED)) {
            control(Run::resume);
        } else {
            loader.search(run.settings());
        }
    }

    /** While a model loads, that is what stops, and the open run goes on. */
    private void stop() {
        if (loader.isBusy()) {
            loader.stop();
        } else {
            control(Run::stop);
        }
    }

    private void control(Consumer<Run> order) {
        beforeControl.run();
        order.accept(run.get());
        run.poll();
    }

    private boolean isIn(Run.State state) {
        return run.get().state() == state;
    }
}
