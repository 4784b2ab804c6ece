package dev.lookahead.visualizer.tworuns;

import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.visualizer.events.Notice;
import dev.lookahead.visualizer.events.Notices;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.run.Backend;
import dev.lookahead.visualizer.run.OpenRun;
import dev.lookahead.visualizer.run.Run;
import dev.lookahead.visualizer.run.RunLoader;
import dev.lookahead.visualizer.workbench.Action;
import dev.lookahead.visualizer.workbench.Key;
import dev.lookahead.visualizer.workbench.MainMenu;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Starts a second run of the open model, and opens the two side by side. */
public final class TwoRunsActions {
    private final ViewSite site;
    private final OpenRun run;
    private final Cursor cursor;
    private final RunLoader loader;
    private final Backend backend;
    private final Notices notices;

    public TwoRunsActions(
            ViewSite site, OpenRun run, Cursor cursor, RunLoader loader, Backend backend, Notices notices) {
        this.site = site;
        this.run = run;
        this.cursor = cursor;
        this.loader = loader;
        this.backend = backend;
        this.notices = notices;
        site.actions()
                .add(
                        MainMenu.DEBUG,
                        20,
                        Action.of("&Branch by Hand…", "", this::branchByHand, Key.command('b'))
                                .when(() -> cursor.snapshot()
                                        .filter(snapshot -> snapshot.choice()
                                                        .filter(Choice::picksValue)
                                                        .isPresent()
                                                && snapshot.recomputation().isPresent())
                                        .isPresent()));
        Stream.of(ValueSelection.values())
                .filter(value -> value.looksAhead()
                        || value == ValueSelection.MIN
                        || value == ValueSelection.GREEDY
                        || value == ValueSelection.LEARNED)
                .map(value -> Action.of(
                        "Compare with " + value.title(),
                        "",
                        () -> compareWith(run.settings().withValue(value))))
                .forEach(action -> site.actions().add(MainMenu.DEBUG, 30, action.when(run::hasModel)));
        site.actions().add(MainMenu.DEBUG, 31, Action.of("Compare with a &Trace…", "", this::compareWithTrace));
    }

    private void branchByHand() {
        BranchDialog.open(
                site.shell(),
                cursor.snapshot().orElseThrow(),
                branch -> compareWith(run.settings().withManualBranch(branch)));
    }

    /** Searches the open model with other settings, beside the open run. */
    public void compareWith(RunSettings settings) {
        ModelSource model = run.model();
        compare(() -> backend.search(model, settings));
    }

    private void compareWithTrace() {
        RunSettings settings = run.settings();
        site.files().toOpen(site.shell()).stream()
                .findFirst()
                .ifPresent(file -> compare(() -> backend.open(List.of(file), settings)));
    }

    private void compare(Callable<Run> second) {
        loader.fetch("Preparing a second run…", second, other -> {
            if (other.trace().graph().equals(run.trace().graph())) {
                notices.finish(null);
                new TwoRunsWindow(site, run, cursor, other);
            } else {
                notices.finish(new Notice(
                        true,
                        other.trace().header().source().title()
                                + " is another model, so the two runs cannot be compared."));
                other.resume();
                other.stop();
            }
        });
    }
}
