package dev.lookahead.visualizer.workbench;

import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.run.Preferences;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Legend;
import dev.lookahead.visualizer.widgets.DiagramCanvas;
import dev.lookahead.visualizer.widgets.Layouts;
import dev.lookahead.visualizer.widgets.PictureFrame;
import dev.lookahead.visualizer.widgets.Tabs;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** The window's panes, in the order in which they were added: pictures side by side, and two rows of tabs beneath them. */
public final class PaneLayout {
    /** The two rows of tabs. */
    public enum Side {
        LEFT,
        RIGHT
    }

    private final Palette palette;
    private final Preferences preferences;
    private final boolean presenting;
    private final Composite middle;
    private final Composite footer;
    private final SashForm rows;
    private final SashForm top;
    private final SashForm details;
    private final Tabs left;
    private final Tabs right;
    private final Map<String, DiagramCanvas> pictures = new LinkedHashMap<>();
    private final Map<String, Integer> widths = new LinkedHashMap<>();
    private final Map<String, SashForm> sashes = new LinkedHashMap<>();
    private @Nullable DiagramCanvas focused;

    /** In a presentation the right-hand tabs stay away until one is asked for. */
    PaneLayout(Composite window, Palette palette, Preferences preferences, boolean presenting) {
        this.palette = palette;
        this.preferences = preferences;
        this.presenting = presenting;
        middle = new Composite(window, SWT.NONE);
        middle.setLayout(Layouts.grid(2, 0, 0, 1));
        middle.setLayoutData(Layouts.filling());
        middle.setBackground(palette.colour(ColourRole.RULE));
        rows = Layouts.sash(middle, SWT.VERTICAL, palette);
        rows.setLayoutData(Layouts.filling());
        top = Layouts.sash(rows, SWT.HORIZONTAL, palette);
        details = Layouts.sash(rows, SWT.HORIZONTAL, palette);
        left = new Tabs(details, palette);
        right = new Tabs(details, palette);
        right.parent().setVisible(!presenting);
        Layouts.rule(window, palette);
        footer = Layouts.column(window);
        footer.setLayoutData(Layouts.wide());
    }

    /** Adds a picture to the top row. {@code width} is its usual share of that row. */
    public PictureFrame addPicture(String title, int width, Legend legend) {
        PictureFrame frame = new PictureFrame(top, palette, title, legend);
        pictures.put(title, frame.canvas());
        widths.put(title, width);
        return frame;
    }

    /** Adds a tab, and returns the column to fill. */
    public Composite addTab(Side side, String title) {
        Tabs tabs = side == Side.LEFT ? left : right;
        Composite column = Layouts.column(tabs.parent());
        tabs.add(title, column);
        return column;
    }

    /** Adds a column at the window's left. */
    public <T extends Control> T addSidebar(Function<Composite, T> make) {
        T column = make.apply(middle);
        column.moveAbove(null);
        return column;
    }

    /** The column beneath all panes. */
    public Composite footer() {
        return footer;
    }

    public boolean isPresenting() {
        return presenting;
    }

    /** Of all panes. */
    public List<String> titles() {
        return Stream.of(pictures.keySet().stream(), left.titles(), right.titles())
                .flatMap(titles -> titles)
                .toList();
    }

    /** Brings a tab to the front. */
    public void show(String title) {
        left.show(title);
        right.show(title);
    }

    public boolean isInFront(String title) {
        return left.shows(title) || right.shows(title);
    }

    /** Brings these tabs to the front, and hides the pictures that are not among them, unless none is. */
    public void showOnly(List<String> titles) {
        boolean all = titles.stream().noneMatch(pictures::containsKey);
        pictures.forEach((title, canvas) -> canvas.control().getParent().setVisible(all || titles.contains(title)));
        titles.forEach(this::show);
        sashes.values().forEach(sash -> sash.layout(true));
        if (!focused().control().isVisible()) {
            focus();
        }
    }

    /** The picture that last had the focus: the one that the zoom keys and the exports work on. */
    public DiagramCanvas focused() {
        return focused == null ? pictures.values().iterator().next() : focused;
    }

    public void setFocused(DiagramCanvas canvas) {
        focused = canvas;
    }

    /** Gives the keys to the picture that last had them, or else to one that is in sight. */
    void focus() {
        if (!focused().control().setFocus()) {
            pictures.values().stream()
                    .filter(canvas -> canvas.control().isVisible())
                    .findFirst()
                    .ifPresent(canvas -> canvas.control().setFocus());
        }
    }

    /** Call once all panes are there: gives them their sizes, and their entries in the View menu. */
    void finish(Actions actions) {
        weigh("rows", rows, 60, 40);
        weigh("pictures", top, widths.values().stream().mapToInt(width -> width).toArray());
        weigh("details", details, 55, 45);
        followFocus(rows);
        actions.add(
                MainMenu.VIEW,
                11,
                Action.of("&Maximise This Pane", "", this::toggleMaximised, Key.command('m'))
                        .checkedWhen(this::isMaximised),
                Action.of("Zoom &In", "", () -> focused().zoom(1), Key.letter('+'), Key.letter('=')),
                Action.of("Zoom &Out", "", () -> focused().zoom(-1), Key.letter('-')),
                Action.of("&Fit to the Pane", "", () -> focused().fit(), Key.letter('0')));
        actions.add(MainMenu.VIEW, 80, tabActions(left, Key::withCommand));
        actions.add(MainMenu.VIEW, 90, tabActions(right, Key::withAlt));
    }

    private Action[] tabActions(Tabs tabs, UnaryOperator<Key> modifier) {
        List<String> titles = tabs.titles().toList();
        return titles.stream()
                .map(title -> Action.of(
                        title,
                        "",
                        () -> show(title),
                        Key.forTab(titles.indexOf(title)).stream().map(modifier).toArray(Key[]::new)))
                .toArray(Action[]::new);
    }

    private void followFocus(Control control) {
        if (control.getData() instanceof DiagramCanvas canvas) {
            control.addListener(SWT.FocusIn, event -> focused = canvas);
        } else if (control instanceof Composite parent) {
            Stream.of(parent.getChildren()).forEach(this::followFocus);
        }
    }

    private void weigh(String name, SashForm sash, int... usual) {
        sash.setWeights(preferences.numbers(name, usual));
        sashes.put(name, sash);
    }

    void rememberSizes() {
        sashes.forEach((name, sash) -> preferences.set(name, sash.getWeights()));
    }

    private boolean isMaximised() {
        return sashes.values().stream().anyMatch(sash -> sash.getMaximizedControl() != null);
    }

    /** Gives all the room to the pane that has the focus, or takes that back. */
    private void toggleMaximised() {
        if (isMaximised()) {
            sashes.values().forEach(sash -> sash.setMaximizedControl(null));
            return;
        }
        Control withFocus = rows.getDisplay().getFocusControl();
        for (Control start : Stream.of(withFocus, focused().control())
                .filter(Objects::nonNull)
                .toList()) {
            for (Control child = start; child.getParent() != null; child = child.getParent()) {
                if (child.getParent() instanceof SashForm sash && sashes.containsValue(sash)) {
                    sash.setMaximizedControl(child);
                }
            }
            if (isMaximised()) {
                return;
            }
        }
    }
}
