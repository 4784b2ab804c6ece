package dev.lookahead.visualizer.paint;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/**
 * How much the desktop enlarges text, beyond the HiDPI scaling that SWT applies to everything. GTK's text scaling, and
 * Windows at 125% or 150%, enlarge fonts and leave coordinates alone, so whatever holds text must grow by as much.
 */
public final class TextScale {
    /** The dots per inch at which text is not enlarged. */
    static final int USUAL_DPI = SWT.getPlatform().equals("cocoa") ? 72 : 96;

    private TextScale() {}

    public static double of(Display display) {
        int dpi = display.getDPI().y;
        return dpi > 0 ? (double) dpi / USUAL_DPI : 1;
    }

    /** For a size that goes with the system's font, as in a dialog. Other sizes go by {@link Palette#pixels}. */
    public static int pixels(Widget near, int size) {
        return (int) Math.round(size * of(near.getDisplay()));
    }
}
