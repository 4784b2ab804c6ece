package dev.lookahead.visualizer.problem;

import dev.lookahead.visualizer.run.OpenRun;

/** What the user chose to see in the Problem pane. It outlasts a change of theme, and a new run that has the same array. */
public final class ProblemChoice {
    private final OpenRun run;
    private ProblemDrawing drawing;
    private String title = "";

    public ProblemChoice(OpenRun run) {
        this.run = run;
        drawing = new ProblemDrawing(run.trace().header());
        run.replaced().listen(this::reset);
    }

    ProblemDrawing drawing() {
        return drawing;
    }

    /** One of the drawing's choices; any other text stands for the first. */
    String title() {
        return title;
    }

    void choose(String other) {
        title = other;
    }

    private void reset() {
        drawing = new ProblemDrawing(run.trace().header());
    }
}
