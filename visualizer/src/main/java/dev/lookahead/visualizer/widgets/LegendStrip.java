package dev.lookahead.visualizer.widgets;

import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.paint.ScenePainter;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Legend;
import dev.lookahead.visualizer.scene.Scene;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** A legend across the foot of a column, as tall as its rows need. */
public final class LegendStrip {
    private final Composite column;
    private final Palette palette;
    private final Canvas strip;
    private Legend legend = new Legend();
    private int lowestColumn;

    public LegendStrip(Composite column, Palette palette) {
        this.column = column;
        this.palette = palette;
        strip = new Canvas(column, SWT.NO_FOCUS);
        strip.setLayoutData(Layouts.wide());
        column.addListener(SWT.Resize, event -> fit());
        strip.addListener(SWT.Paint, event -> {
            Scene scene = palette.scene(strip.getSize());
            legend.draw(scene);
            new ScenePainter(event.gc, palette).paint(scene, ColourRole.PAPER);
        });
    }

    public void set(Legend other) {
        if (!other.equals(legend)) {
            legend = other;
            fit();
        }
    }

    /** Leaves the legend out while the column is lower than this, for a pane that needs the room more. */
    public void hideBelow(int height) {
        lowestColumn = palette.pixels(height);
    }

    private void fit() {
        ((GridData) strip.getLayoutData()).heightHint = palette.pixels(legend.draw(palette.scene(column.getSize())));
        Layouts.setShown(strip, column.getSize().y >= lowestColumn);
        column.layout(true);
        strip.redraw();
    }
}
