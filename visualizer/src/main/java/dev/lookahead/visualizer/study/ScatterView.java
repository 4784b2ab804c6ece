package dev.lookahead.visualizer.study;

import dev.lookahead.experiments.study.Standing;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.ClickTarget;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.widgets.DiagramCanvas;
import dev.lookahead.visualizer.widgets.Layouts;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;

/** The first solutions of two contestants, which the user chooses. */
public final class ScatterView {
    private static final int NAME_WIDTH = 200;

    private final Composite row;
    private final Palette palette;
    private final Combo up;
    private final Combo across;
    private final DiagramCanvas canvas;
    private @Nullable StudyPlots plots;

    public ScatterView(Composite parent, Palette palette, Consumer<ClickTarget> onClick) {
        this.palette = palette;
        row = new Composite(parent, SWT.NONE);
        row.setLayout(Layouts.grid(2, 0, 0, 0));
        Composite bar = new Composite(row, SWT.NONE);
        bar.setLayout(Layouts.grid(1, Theme.MARGIN, Theme.MARGIN, Theme.GAP));
        bar.setLayoutData(new GridData(SWT.BEGINNING, SWT.FILL, false, true));
        up = combo(bar, "Upward");
        label(bar, "against");
        across = combo(bar, "Across");
        Layouts.button(bar, "Swap", () -> choose(List.of(across.getSelectionIndex(), up.getSelectionIndex())));
        label(
                bar,
                "Above the diagonal, the first was slower or found a worse solution. A click on a point opens its run.");
        canvas = new DiagramCanvas(row, palette, "First solutions", DiagramCanvas.Gesture.NONE);
        canvas.onClick(onClick);
    }

    public Control control() {
        return row;
    }

    public List<Integer> pair() {
        return List.of(up.getSelectionIndex(), across.getSelectionIndex());
    }

    public void show(StudyPlots other) {
        plots = other;
        String[] names =
                other.standings().contestants().stream().map(Standing::name).toArray(String[]::new);
        if (Arrays.equals(names, up.getItems())) {
            draw();
        } else {
            up.setItems(names);
            across.setItems(names);
            choose(other.usualPair());
        }
    }

    private void choose(List<Integer> pair) {
        up.select(pair.get(0));
        across.select(pair.get(1));
        draw();
    }

    private void draw() {
        if (plots != null && !pair().contains(-1)) {
            canvas.show(plots.firstSolutions(up.getSelectionIndex(), across.getSelectionIndex()));
        }
    }

    private void label(Composite bar, String text) {
        Label label = new Label(bar, SWT.WRAP);
        label.setText(text);
        label.setFont(palette.font(TextStyle.QUIET));
        label.setForeground(palette.colour(ColourRole.QUIET_TEXT));
        label.setLayoutData(new GridData(palette.pixels(NAME_WIDTH), SWT.DEFAULT));
    }

    private Combo combo(Composite bar, String name) {
        Combo combo = new Combo(bar, SWT.READ_ONLY);
        combo.setLayoutData(new GridData(palette.pixels(NAME_WIDTH), SWT.DEFAULT));
        Layouts.name(combo, name);
        combo.addListener(SWT.Selection, event -> draw());
        return combo;
    }
}
