package dev.lookahead.visualizer.widgets;

import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Legend;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.jspecify.annotations.Nullable;

/** A titled canvas, with zoom buttons above and a legend below. */
public final class PictureFrame {
    private static final int ICON = 16;

    private final Palette palette;
    private final Composite pane;
    private final Composite head;
    private final Link offer;
    private final ToolBar buttons;
    private final DiagramCanvas canvas;
    private final LegendStrip strip;
    private @Nullable Runnable offered;

    public PictureFrame(Composite parent, Palette palette, String title, Legend legend) {
        this.palette = palette;
        pane = Layouts.column(parent);
        head = Layouts.bar(pane, 4, 0);
        ((GridLayout) head.getLayout()).marginRight = -Theme.GAP;
        head.setBackground(palette.colour(ColourRole.PANEL));
        head.setBackgroundMode(SWT.INHERIT_DEFAULT);
        new Caption(head, palette, "Title of " + title, TextStyle.PLAIN.bold(true)).set(title);
        offer = new Link(head, SWT.NONE);
        offer.setLayoutData(new GridData());
        offer.setFont(palette.font(TextStyle.SMALL));
        offer.addListener(SWT.Selection, event -> Optional.ofNullable(offered).ifPresent(Runnable::run));
        Layouts.setShown(offer, false);
        buttons = new ToolBar(head, SWT.FLAT);
        buttons.setBackground(palette.colour(ColourRole.PANEL));
        ((GridData) head.getLayoutData()).heightHint = 36;
        buttons.setLayoutData(new GridData(SWT.END, SWT.CENTER, false, true));
        Layouts.rule(pane, palette);
        canvas = new DiagramCanvas(pane, palette, title, DiagramCanvas.Gesture.PAN);
        button("zoom-out", "Zoom out", () -> canvas.zoom(-1));
        button("zoom-in", "Zoom in", () -> canvas.zoom(1));
        button("fit", "Fit to the pane", canvas::fit);

        strip = new LegendStrip(pane, palette);
        strip.set(legend);
    }

    public DiagramCanvas canvas() {
        return canvas;
    }

    public void setLegend(Legend other) {
        strip.set(other);
    }

    /** Adds a field to the title bar. */
    public Text addField(String name, int width) {
        Text field = Layouts.field(head, name);
        pane.addListener(
                SWT.Resize, event -> Layouts.setShown(field, pane.getSize().x >= width + palette.pixels(150) + 110));
        field.setLayoutData(new GridData(width, SWT.DEFAULT));
        field.moveAbove(buttons);
        return field;
    }

    /** Shows a link in the title bar; with null, none. */
    public void offer(@Nullable Runnable action, String text) {
        offered = action;
        offer.setText("<a>" + text + "</a>");
        Layouts.setShown(offer, action != null);
    }

    private void button(String icon, String tooltip, Runnable action) {
        ToolItem item = new ToolItem(buttons, SWT.PUSH);
        item.setImage(palette.icon(icon, ICON));
        item.setToolTipText(tooltip);
        item.addListener(SWT.Selection, event -> action.run());
    }
}
