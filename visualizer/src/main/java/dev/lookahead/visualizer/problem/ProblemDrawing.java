package dev.lookahead.visualizer.problem;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Legend;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses what the Problem pane draws for a run: its own kind of picture, such as a tour, or one of its arrays. */
public final class ProblemDrawing {
    /** Where a problem has no picture of its own, the first choice follows the branching variable's array. */
    private static final String FOLLOW = "Follow the Search";

    private final TraceHeader header;
    private @Nullable ModelArrays arrays;

    public ProblemDrawing(TraceHeader header) {
        this.header = header;
    }

    /** The first of the choices, for an export. */
    public Diagram diagram(Snapshot snapshot, double width, double height) {
        return diagram(snapshot, "", ConstraintGraph.NONE, new Box(0, 0, width, height));
    }

    public Legend legend() {
        return legend("");
    }

    /** The usual picture first, then the titles of the arrays. */
    List<String> choices() {
        if (!header.hasModel()) {
            return List.of();
        }
        String usual = ProblemDiagram.titleOf(header.problemPicture().kind()).orElse(FOLLOW);
        return Stream.concat(Stream.of(usual), arrays().titles().stream()).toList();
    }

    /** Any choice that is not an array's title means the usual picture. */
    Diagram diagram(Snapshot snapshot, String choice, int selectedVariable, Box pane) {
        if (snapshot.shownDomains().isEmpty()) {
            return Diagram.notice(header.hasModel() ? "" : "Another solver does not send its problem.");
        }
        return showsArray(choice)
                ? arrays().diagram(snapshot, choice, selectedVariable, pane)
                : ProblemDiagram.of(snapshot);
    }

    Legend legend(String choice) {
        if (!header.hasModel()) {
            return new Legend();
        }
        return showsArray(choice)
                ? ArrayDiagram.LEGEND
                : ProblemDiagram.legendOf(header.problemPicture().kind());
    }

    private boolean showsArray(String choice) {
        return ProblemDiagram.titleOf(header.problemPicture().kind()).isEmpty() || arrays().has(choice);
    }

    /** Made on first use, since that takes a while for a large model, and the window asks in the background. */
    private synchronized ModelArrays arrays() {
        if (arrays == null) {
            arrays = new ModelArrays(header);
        }
        return arrays;
    }
}
