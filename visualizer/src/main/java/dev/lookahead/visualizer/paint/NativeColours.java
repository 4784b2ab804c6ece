package dev.lookahead.visualizer.paint;

import dev.lookahead.io.ErrorMessages;
import dev.lookahead.visualizer.scene.ColourRole;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;

/**
 * Gives the theme's colours to each new control that has none of its own, as a listener for {@link SWT#Skin}. Windows
 * needs this: its dark mode covers menus, borders and scroll bars, but leaves text black and fields white.
 */
public record NativeColours(Palette palette) implements Listener {
    private static final String ASKED = NativeColours.class.getName();

    /** Asks the platform for dark or light widgets. SWT has no public API for that; where it fails, they stay light. */
    static void preferDark(Display display, boolean dark) {
        // GTK reads its style sheets again, even if nothing changes.
        if (!dark && display.getData(ASKED) == null && !Display.isSystemDarkTheme()) {
            return;
        }
        display.setData(ASKED, true);
        try {
            Class.forName("org.eclipse.swt.internal." + SWT.getPlatform() + ".OS")
                    .getMethod(SWT.getPlatform().equals("gtk") ? "setDarkThemePreferred" : "setTheme", boolean.class)
                    .invoke(null, dark);
        } catch (ReflectiveOperationException e) {
            ErrorMessages.debug(e);
        }
    }

    @Override
    public void handleEvent(Event event) {
        if (!(event.widget instanceof Control control)) {
            return;
        }
        if (isForeign(control.getForeground())) {
            control.setForeground(palette.colour(ColourRole.TEXT));
        }
        if (isForeign(control.getBackground())) {
            boolean isField = control instanceof Text || control instanceof Combo || control instanceof Spinner;
            control.setBackground(palette.colour(isField ? ColourRole.PAPER : ColourRole.PANEL));
        }
        if (control instanceof Shell shell) {
            shell.setBackgroundMode(SWT.INHERIT_DEFAULT);
        } else if (control instanceof Link link) {
            link.setLinkForeground(palette.colour(ColourRole.BLUE));
        } else if (control instanceof Table table) {
            table.setHeaderBackground(palette.colour(ColourRole.PANEL));
        }
    }

    private boolean isForeign(Color colour) {
        return Stream.of(ColourRole.values())
                .noneMatch(role -> palette.colour(role).getRGB().equals(colour.getRGB()));
    }
}
