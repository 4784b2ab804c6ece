package dev.lookahead.visualizer.views;

import dev.lookahead.trace.Trace;
import dev.lookahead.visualizer.session.BackgroundWorker;
import dev.lookahead.visualizer.session.Session;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a view's summary of the whole trace up to date as that grows. It works in the background, only while the view is
 * in sight, and rests between passes so that a long search keeps the processor.
 */
final class SummaryUpdater<T> {
    private static final int REST_PER_UNIT_OF_WORK = 4;

    private final Session session;
    private final BackgroundWorker background;
    private final Function<Trace, T> summarise;
    private final Runnable onChange;
    private @Nullable T summary;
    private int size;
    private boolean ended;
    private long restUntil;

    SummaryUpdater(Session session, Control view, Function<Trace, T> summarise, Runnable onChange) {
        this.session = session;
        this.summarise = summarise;
        this.onChange = onChange;
        background = session.background("survey");
        view.addListener(SWT.Show, event -> refresh());
        session.listen(change -> {
            if (change == Session.Change.OPENED) {
                background.cancel();
                summary = null;
                size = 0;
                onChange.run();
            } else if (change == Session.Change.GREW
                    && view.getVisible()
                    && (!session.run().state().isGrowing()
                            || (!background.isBusy() && System.nanoTime() - restUntil >= 0))) {
                refresh();
            }
        });
        restUntil = System.nanoTime();
    }

    Optional<T> summary() {
        return Optional.ofNullable(summary);
    }

    private void refresh() {
        Trace trace = session.trace();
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
