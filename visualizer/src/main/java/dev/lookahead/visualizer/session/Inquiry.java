package dev.lookahead.visualizer.session;

import dev.lookahead.trace.inspection.Inspector;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Puts questions about one trace to its second model, which is built, off the UI thread, when first needed. */
public final class Inquiry {
    private final Supplier<Inspector> factory;
    private final Background background;
    private @Nullable Inspector inspector;
    private @Nullable RuntimeException unbuildable;

    Inquiry(Supplier<Inspector> factory, Executor ui, Consumer<Throwable> onFailure) {
        this.factory = factory;
        background = new Background("second model", ui, onFailure);
    }

    /** Supersedes the last question, and says whether the answer has been given already. */
    <T> boolean ask(Function<Inspector, T> question, Consumer<T> then) {
        return background.submit(() -> question.apply(inspector()), then);
    }

    boolean isBusy() {
        return background.isBusy();
    }

    void cancel() {
        background.cancel();
    }

    private synchronized Inspector inspector() {
        if (unbuildable != null) {
            throw unbuildable;
        }
        try {
            inspector = inspector == null ? factory.get() : inspector;
            return inspector;
        } catch (RuntimeException e) {
            unbuildable = e;
            throw e;
        }
    }
}
