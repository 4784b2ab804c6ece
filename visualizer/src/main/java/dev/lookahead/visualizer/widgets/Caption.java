package dev.lookahead.visualizer.widgets;

import dev.lookahead.text.Phrases;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** One line of text that takes the width it is given. A long text is set smaller, then cut; its tooltip has it whole. */
public final class Caption {
    private final Label label;
    private final Palette palette;
    private final TextStyle type;
    private String text = "";

    public Caption(Composite parent, Palette palette, String name, TextStyle type) {
        this.palette = palette;
        this.type = type;
        label = new Label(parent, SWT.NONE);
        GridData data = Layouts.wide();
        data.widthHint = 1;
        data.heightHint = Math.max(palette.pixels(type.lineHeight()) + 2, palette.lineHeight(type));
        label.setLayoutData(data);
        label.setForeground(palette.colour(type.colourRole()));
        label.setData("name", name);
        label.addListener(SWT.Resize, event -> set(text));
    }

    public void setColour(ColourRole colourRole) {
        label.setForeground(palette.colour(colourRole));
    }

    public void set(String other) {
        text = Phrases.typeset(other).replaceAll("\\p{Cc}", " ");
        int width = label.getSize().x > 1 ? label.getSize().x - 2 : Integer.MAX_VALUE;
        TextStyle fitting = type;
        while (fitting.size() > Theme.TYPE && palette.width(text, fitting) > width) {
            fitting = new TextStyle(fitting.size() - 1, type.bold(), type.colourRole());
        }
        label.setFont(palette.font(fitting));
        label.setText(Layouts.literal(palette.fitted(text, width, fitting)));
        label.setToolTipText(Layouts.literal(text));
    }
}
