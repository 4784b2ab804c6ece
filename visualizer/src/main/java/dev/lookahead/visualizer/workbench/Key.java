package dev.lookahead.visualizer.workbench;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;

/** A key with its modifiers, as SWT codes them, and its name. */
public record Key(int code, String name) {
    private static final boolean MAC = SWT.getPlatform().equals("cocoa");

    /** With Ctrl, or Command on a Mac. */
    public static Key command(char letter) {
        return letter(letter).withCommand();
    }

    public static Key letter(char letter) {
        return new Key(letter, String.valueOf(Character.toUpperCase(letter)));
    }

    public static Key function(int number) {
        return new Key(SWT.F1 + number - 1, "F" + number);
    }

    public Key withCommand() {
        return new Key(SWT.MOD1 | code, (MAC ? "Cmd+" : "Ctrl+") + name);
    }

    Key withAlt() {
        return new Key(SWT.ALT | code, "Alt+" + name);
    }

    public Key shifted() {
        return new Key(SWT.SHIFT | code, "Shift+" + name);
    }

    boolean matches(Event event) {
        // Signs are known by what they type, since keyboards differ in which of them need Shift.
        boolean sign = code == '+' || code == '-' || code == '=' || code == '0';
        return sign
                ? event.character == code && (event.stateMask & (SWT.MOD1 | SWT.ALT)) == 0
                : code == ((event.stateMask & SWT.MODIFIER_MASK) | event.keyCode);
    }

    /** Whether a widget with the focus has its own use for the key. */
    boolean belongsTo(Widget focus) {
        int key = code & SWT.KEY_MASK;
        boolean byWord = focus instanceof Text && (key == SWT.ARROW_LEFT || key == SWT.ARROW_RIGHT);
        if (((code & (SWT.MOD1 | SWT.ALT)) != 0 && !byWord)
                || (key >= SWT.F1 && key <= SWT.F12)
                || key == SWT.PAGE_UP
                || key == SWT.PAGE_DOWN
                || focus instanceof Canvas) {
            return false;
        }
        if (focus instanceof Table) {
            return key == SWT.ARROW_UP || key == SWT.ARROW_DOWN || key == SWT.HOME || key == SWT.END;
        }
        return focus instanceof Text || focus instanceof Combo || focus instanceof Scale || key == ' ';
    }
}
