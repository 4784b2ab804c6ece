package dev.lookahead.visualizer.widgets;

import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Legend;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.jspecify.annotations.Nullable;

/** A canvas with zoom buttons above and a legend below. */
public final class PictureFrame {
    private static final int ICON = 16;
    private static final int BUTTON = 26;

    private final Palette palette;
    private final Composite pane;
    private final Composite head;
    private final Link offer;
    private final Composite buttons;
    private final DiagramCanvas canvas;
    private final LegendStrip strip;
    private @Nullable Runnable offered;

    /** Under a title bar of its own. */
    public PictureFrame(Composite parent, Palette palette, String title, Legend legend) {
        this(Layouts.column(parent), palette, title, legend, pane -> titleBar(pane, palette, title));
    }

    /** {@code bar} makes the row for the link and the zoom buttons. */
    private PictureFrame(Composite pane, Palette palette, String title, Legend legend, UnaryOperator<Composite> bar) {
        this.palette = palette;
        this.pane = pane;
        head = bar.apply(pane);
        head.setBackground(palette.colour(ColourRole.PANEL));
        head.setBackgroundMode(SWT.INHERIT_DEFAULT);
        offer = new Link(head, SWT.NONE);
        offer.setLayoutData(new GridData());
        offer.setLinkForeground(palette.colour(ColourRole.BLUE));
        offer.setFont(palette.font(TextStyle.SMALL));
        offer.addListener(SWT.Selection, event -> Optional.ofNullable(offered).ifPresent(Runnable::run));
        Layouts.setShown(offer, false);
        buttons = new Composite(head, SWT.NONE);
        buttons.setLayout(Layouts.grid(3, Theme.GAP, 0, 0));
        canvas = new DiagramCanvas(pane, palette, title, DiagramCanvas.Gesture.PAN);
        button("zoom-out", "Zoom out", () -> canvas.zoom(-1));
        button("zoom-in", "Zoom in", () -> canvas.zoom(1));
        button("fit", "Fit to the pane", canvas::fit);

        strip = new LegendStrip(pane, palette);
        strip.set(legend);
    }

    /** For a folder of tabs, which has the title, and shows {@link #tools()} beside it. */
    public static PictureFrame inTab(Composite folder, Palette palette, String title, Legend legend) {
        return new PictureFrame(Layouts.column(folder), palette, title, legend, pane -> {
            Composite tools = new Composite(folder, SWT.NONE);
            tools.setLayout(Layouts.grid(2, 0, 0, Theme.GAP));
            tools.setVisible(false);
            return tools;
        });
    }

    private static Composite titleBar(Composite pane, Palette palette, String title) {
        Composite bar = Layouts.bar(pane, 3, 0);
        ((GridLayout) bar.getLayout()).marginRight = -Theme.GAP;
        new Caption(bar, palette, "Title of " + title, TextStyle.PLAIN.bold(true)).set(title);
        Layouts.rule(pane, palette);
        return bar;
    }

    public Composite control() {
        return pane;
    }

    /** The link and the zoom buttons. */
    public Composite tools() {
        return head;
    }

    public DiagramCanvas canvas() {
        return canvas;
    }

    public void setLegend(Legend other) {
        strip.set(other);
    }

    /** Shows a link in the title bar; with null, none. */
    public void offer(@Nullable Runnable action, String text) {
        offered = action;
        offer.setText("<a>" + text + "</a>");
        if (offer.getVisible() != (action != null)) {
            Layouts.setShown(offer, action != null);
            // A folder measures its tools again only when they are resized.
            head.pack();
        }
    }

    /** A label, since a native tool bar is higher than a row of tabs. The View menu has the same commands, with keys. */
    private void button(String icon, String tooltip, Runnable action) {
        Label button = new Label(buttons, SWT.CENTER);
        button.setImage(palette.icon(icon, ICON));
        button.setLayoutData(new GridData(palette.pixels(BUTTON), palette.pixels(BUTTON)));
        button.setToolTipText(tooltip);
        button.setCursor(button.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        Layouts.name(button, tooltip);
        button.addListener(SWT.MouseUp, event -> action.run());
    }
}
