package dev.lookahead.visualizer.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lookahead.io.InputException;
import dev.lookahead.trace.Trace;
import dev.lookahead.visualizer.commentary.SnapshotNarration;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.Theme;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A range of steps as one HTML page, with nothing to fetch or install. */
public final class StepsPage {
    /** Each step is a few dozen kilobytes of pictures. */
    public static final int MOST_STEPS = 400;

    private static final List<ExportedView> VIEWS = List.of(
            ExportedView.GRAPH,
            ExportedView.PATHS,
            ExportedView.TREE,
            ExportedView.PROBLEM,
            ExportedView.LOOK_AHEAD,
            ExportedView.ALGORITHM,
            ExportedView.VARIABLE);

    private StepsPage() {}

    /** Every node from {@code from} to {@code to}, each followed by its look-aheads. */
    public static String of(Trace trace, int from, int to, Function<Position, Snapshot> snapshots) {
        List<Position> positions = IntStream.rangeClosed(from, to)
                .boxed()
                .flatMap(node -> IntStream.range(
                                Position.NONE,
                                trace.choice(node)
                                        .map(choice -> choice.lookAheads().size())
                                        .orElse(0))
                        .mapToObj(index -> new Position(node, index)))
                .limit(MOST_STEPS + 1)
                .toList();
        if (positions.size() > MOST_STEPS) {
            throw new InputException(
                    trace.header().source().name(),
                    "a page holds at most " + MOST_STEPS + " steps, and those end within node "
                            + positions.get(MOST_STEPS).node() + "; choose fewer nodes");
        }
        StringBuilder steps = new StringBuilder();
        for (Position position : positions) {
            Snapshot snapshot = snapshots.apply(position);
            SnapshotNarration commentary = new SnapshotNarration(snapshot);
            steps.append("<section hidden><p>")
                    .append(SvgPainter.escape(commentary.sentence()))
                    .append("</p><p class=\"remark\">")
                    .append(SvgPainter.escape(commentary.remark()))
                    .append("</p>\n")
                    .append(ExportedView.sheet(VIEWS, snapshot, Theme.LIGHT).document())
                    .append("</section>\n");
        }
        String title = SvgPainter.escape(trace.header().source().title()
                + trace.header()
                        .knownSettings()
                        .map(settings -> ", " + settings.value().title())
                        .orElse(""));
        try (InputStream in = requireNonNull(StepsPage.class.getResourceAsStream("steps.html"))) {
            String[] parts = new String(in.readAllBytes(), UTF_8).split("@@", -1);
            return parts[0] + title + parts[1] + title + parts[2] + steps + parts[3];
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
