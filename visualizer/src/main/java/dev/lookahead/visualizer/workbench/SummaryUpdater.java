package dev.lookahead.visualizer.workbench;

import dev.lookahead.trace.Trace;
import dev.lookahead.visualizer.events.BackgroundWorker;
import dev.lookahead.visualizer.run.OpenRun;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a view's summary of the whole trace up to date as that grows. It works in the background, only while the view is
 * in sight, and rests between passes so that a long search keeps the processor.
 */
public final class SummaryUpdater<T> {
    private static final int REST_PER_UNIT_OF_WORK = 4;

    private final OpenRun run;
    private final BackgroundWorker background;
    private final Function<Trace, T> summarise;
    private final Runnable onChange;
    private @Nullable T summary;
    private int size;
    private boolean ended;
    private long restUntil;

    public SummaryUpdater(ViewSite site, OpenRun run, Control view, Function<Trace, T> summarise, Runnable onChange) {
        this.run = run;
        this.summarise = summarise;
        this.onChange = onChange;
        background = site.worker("summary");
        view.addListener(SWT.Show, event -> refresh());
        site.onOpened(() -> {
            background.cancel();
            summary = null;
            size = 0;
            onChange.run();
        });
        site.on(run.grew(), () -> {
            if (view.getVisible()
                    && (!run.isGrowing() || (!background.isBusy() && System.nanoTime() - restUntil >= 0))) {
                refresh();
            }
        });
        restUntil = System.nanoTime();
    }

    public Optional<T> summary() {
        return Optional.ofNullable(summary);
    }

    private void refresh() {
        Trace trace = run.trace();
        if (trace.size() == 0 || (trace.size() == size && trace.result().isPresent() == ended)) {
            return;
        }
        size = trace.size();
        ended = trace.result().isPresent();
        long start = System.nanoTime();
        background.submit(() -> summarise.apply(trace), done -> {
            summary = done;
            restUntil = System.nanoTime() + REST_PER_UNIT_OF_WORK * (System.nanoTime() - start);
            onChange.run();
        });
    }
}
