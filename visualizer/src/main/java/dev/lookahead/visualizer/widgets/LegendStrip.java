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

    private void fit() {
        ((GridData) strip.getLayoutData()).heightHint = palette.pixels(legend.draw(palette.scene(column.getSize())));
        column.layout(true);
        strip.redraw();
    }
}
