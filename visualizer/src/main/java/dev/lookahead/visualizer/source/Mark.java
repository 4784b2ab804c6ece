package dev.lookahead.visualizer.source;

import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Legend;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;

/** What a constraint can be at a position, the most important first. Each has a shape of its own, as well as a colour. */
enum Mark {
    FAILED("failed", Shape.Form.SQUARE, ColourRole.RED, ColourRole.RED_TINT),
    RUNNING("running", Shape.Form.TRIANGLE, ColourRole.AMBER, ColourRole.AMBER_TINT),
    CULPRIT("culprit", Shape.Form.DIAMOND, ColourRole.VIOLET, ColourRole.VIOLET_TINT),
    SELECTED("selected", Shape.Form.ROUNDED, ColourRole.TEXT, ColourRole.NONE),
    ACTIVE("active", Shape.Form.SQUARE, ColourRole.BLUE, ColourRole.BLUE_TINT);

    private final String word;
    private final Shape.Form form;
    private final ColourRole colour;
    private final ColourRole tint;

    Mark(String word, Shape.Form form, ColourRole colour, ColourRole tint) {
        this.word = word;
        this.form = form;
        this.colour = colour;
        this.tint = tint;
    }

    String word() {
        return word;
    }

    ColourRole colour() {
        return colour;
    }

    ColourRole tint() {
        return tint;
    }

    /** Its sign in the margin and the legend. */
    Legend.Entry sign() {
        return new Legend.Entry(
                form,
                this == ACTIVE || this == SELECTED ? ShapeStyle.outlined(tint, colour, 1) : ShapeStyle.solid(colour),
                word);
    }

    /** The frame around its expression. What is only active has an underline instead. */
    ShapeStyle frame() {
        ShapeStyle line = ShapeStyle.line(colour, this == FAILED ? 2.5 : this == SELECTED ? 1 : 1.5);
        return this == CULPRIT ? line.withDashes() : line;
    }
}
