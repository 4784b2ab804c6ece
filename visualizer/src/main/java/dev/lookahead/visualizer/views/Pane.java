package dev.lookahead.visualizer.views;

import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.paint.ScenePainter;
import dev.lookahead.visualizer.scene.Ink;
import dev.lookahead.visualizer.scene.Legend;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.scene.Type;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** A titled canvas, with zoom buttons above and a legend below. */
final class Pane {
    private static final int ICON = 16;

    private final DiagramCanvas canvas;

    Pane(Composite parent, Palette palette, String title, Legend legend) {
        Composite pane = Layouts.column(parent);
        Composite head = Layouts.bar(pane, 2, 0);
        ((GridLayout) head.getLayout()).marginRight = -Theme.GAP;
        head.setBackground(palette.colour(Ink.PANEL));
        head.setBackgroundMode(SWT.INHERIT_FORCE);
        Label name = new Label(head, SWT.NONE);
        name.setText(title);
        name.setFont(palette.font(Type.PLAIN.bold(true)));
        name.setForeground(palette.colour(Ink.TEXT));
        name.setLayoutData(Layouts.wide());
        ToolBar buttons = new ToolBar(head, SWT.FLAT);
        Layouts.rule(pane, palette);
        canvas = new DiagramCanvas(pane, palette, title, true);
        button(buttons, palette.icon("zoom-out", ICON), "Zoom out", () -> canvas.zoom(-1));
        button(buttons, palette.icon("zoom-in", ICON), "Zoom in", () -> canvas.zoom(1));
        button(buttons, palette.icon("fit", ICON), "Fit to the pane", canvas::fit);
        addLegend(pane, palette, legend);
    }

    DiagramCanvas canvas() {
        return canvas;
    }

    private static void button(ToolBar bar, Image icon, String tooltip, Runnable action) {
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        item.setImage(icon);
        item.setToolTipText(tooltip);
        item.addListener(SWT.Selection, event -> action.run());
    }

    private static void addLegend(Composite pane, Palette palette, Legend legend) {
        Canvas strip = new Canvas(pane, SWT.NO_FOCUS);
        GridData data = Layouts.wide();
        strip.setLayoutData(data);
        pane.addListener(SWT.Resize, event -> {
            data.heightHint = legend.draw(new Scene(pane.getSize().x, 1, palette));
            pane.layout(true);
        });
        strip.addListener(SWT.Paint, event -> {
            Scene scene = new Scene(strip.getSize().x, strip.getSize().y, palette);
            legend.draw(scene);
            new ScenePainter(event.gc, palette).paint(scene, Ink.PAPER);
        });
    }
}
