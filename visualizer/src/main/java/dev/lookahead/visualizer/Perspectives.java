package dev.lookahead.visualizer;

import dev.lookahead.visualizer.workbench.Arrangement;
import dev.lookahead.visualizer.workbench.Arrangement.Folder;
import dev.lookahead.visualizer.workbench.Perspective;
import java.util.List;

/** The panes of each perspective. One that does not apply to the open run is left out; any can be added from the View menu. */
final class Perspectives {
    private static final List<Folder> THREE_PICTURES =
            List.of(Folder.of(36, "Constraint graph"), Folder.of(27, "Shortest paths"), Folder.of(37, "Search tree"));

    private Perspectives() {}

    static Arrangement of(Perspective perspective) {
        return switch (perspective) {
            case STEP ->
                new Arrangement(
                        55,
                        THREE_PICTURES,
                        List.of(
                                Folder.of(36, "Look-ahead", "Algorithm", "Variable", "Picks", "Reward"),
                                Folder.of(36, "Problem", "Source", "Core", "Training"),
                                Folder.of(28, "Domains", "Propagation").joiningIfNarrow()));
            case AUDIT ->
                new Arrangement(
                        45,
                        THREE_PICTURES,
                        List.of(
                                Folder.of(58, "Verdict", "Findings", "Look-ahead"),
                                Folder.of(42, "Cause", "Source", "Problem", "Propagation")));
            case EXPLORE ->
                new Arrangement(
                        60,
                        List.of(Folder.of(68, "Search tree"), Folder.of(32, "Overview")),
                        List.of(
                                Folder.of(60, "Find", "Repeats", "Bookmarks", "Profile"),
                                Folder.of(40, "Domains", "Source", "Problem")));
            case TEACH ->
                new Arrangement(
                        58,
                        List.of(Folder.of(1, "Search tree"), Folder.of(1, "Problem")),
                        List.of(Folder.of(1, "Look-ahead"), Folder.of(1, "Algorithm")));
        };
    }
}
