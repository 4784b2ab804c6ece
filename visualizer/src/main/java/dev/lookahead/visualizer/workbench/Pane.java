package dev.lookahead.visualizer.workbench;

import dev.lookahead.visualizer.widgets.PictureFrame;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/**
 * One view, as the layout knows it.
 *
 * @param applies whether it has anything to say about the open run
 * @param picture its frame, if it is a picture that can be zoomed
 */
record Pane(
        String title,
        Composite control,
        BooleanSupplier applies,
        @Nullable PictureFrame picture) {
    /** The controls that stand beside its tab while it is in front. */
    @Nullable
    Control tools() {
        return picture == null ? null : picture.tools();
    }
}
