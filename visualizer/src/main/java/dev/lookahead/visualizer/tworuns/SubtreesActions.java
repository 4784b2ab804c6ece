package dev.lookahead.visualizer.tworuns;

import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.trace.inspection.Regret;
import dev.lookahead.visualizer.events.BackgroundWorker;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.workbench.Action;
import dev.lookahead.visualizer.workbench.Key;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Records the two searches behind the regret at the position, and opens them side by side. */
public final class SubtreesActions {
    private final ViewSite site;
    private final Cursor cursor;
    private final BackgroundWorker background;
    private @Nullable SubtreesWindow window;

    public SubtreesActions(ViewSite site, Cursor cursor) {
        this.site = site;
        this.cursor = cursor;
        background = site.worker("subtrees");
        site.onOpened(this::close);
    }

    public Action show() {
        return Action.of("Show Both &Subtrees", "", () -> regret().ifPresent(this::open), Key.letter('t'))
                .when(() -> regret().isPresent());
    }

    private Optional<Regret.OfValue> regret() {
        return cursor.snapshot()
                .flatMap(Snapshot::regret)
                .filter(Regret.OfValue.class::isInstance)
                .map(Regret.OfValue.class::cast);
    }

    private void open(Regret.OfValue regret) {
        Finding finding = cursor.snapshot().orElseThrow().findings().get(0);
        cursor.ask(
                background,
                model -> model.subtrees(finding, regret.budget()),
                found -> found.ifPresent(subtrees -> {
                    close();
                    window = new SubtreesWindow(site, cursor.trace(), finding, subtrees);
                }));
    }

    private void close() {
        background.cancel();
        if (window != null) {
            window.close();
            window = null;
        }
    }
}
