package dev.lookahead.visualizer.workbench;

import dev.lookahead.visualizer.events.Signal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Shell;

/** A window beside the main one that is open while there is something to show in it, such as a study. */
public interface SecondWindow<T> {
    Shell shell();

    void show(T content);

    /** Opens, updates and closes a window as its content comes, changes and goes. */
    static <T> void follow(
            ViewSite site, Signal changed, Supplier<Optional<T>> content, Supplier<SecondWindow<T>> make) {
        Deque<SecondWindow<T>> open = new ArrayDeque<>();
        Runnable close = () -> Optional.ofNullable(open.poll())
                .ifPresent(window -> window.shell().dispose());
        site.onDispose(close);
        site.on(
                changed,
                () -> content.get()
                        .ifPresentOrElse(
                                now -> {
                                    boolean isNew = open.isEmpty();
                                    if (isNew) {
                                        open.add(make.get());
                                    }
                                    open.element().show(now);
                                    if (isNew) {
                                        open.element().shell().open();
                                    }
                                },
                                close));
    }
}
