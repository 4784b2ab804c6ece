package dev.lookahead.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.graph.IntList;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.analysis.ConstraintHeat;
import dev.lookahead.trace.analysis.SubtreeStatistics;
import dev.lookahead.visualizer.position.Position;
import java.util.Comparator;
import java.util.List;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

class ProfileWindowTest {
    private static List<String> column(Driver window, int index) {
        return window.rows("Profile").stream()
                .map(row -> row.split(" \\| ", -1)[index])
                .toList();
    }

    private static void profile(Driver window, String action, String scope) {
        window.menu("Audit", action);
        window.await(() -> window.text("Profile summary").contains(scope));
    }

    @Test
    void aColumnSortsTheGroupsAndBecomesTheHeatInTheSource() {
        try (Driver window = Driver.finished("sample:rota", ValueSelection.BIVS_RF)) {
            ConstraintHeat failures = ConstraintHeat.of(window.explorer().run().trace(), ConstraintHeat.Kind.FAILURES);
            IntList worst = window.explorer().run().trace().graph().groups().values().stream()
                    .max(Comparator.comparingInt(
                            group -> group.ints().map(failures.counts()::at).sum()))
                    .orElseThrow();
            int inWorst = worst.ints().map(failures.counts()::at).sum();
            String share = Math.round(100.0 * inWorst / failures.counts().ints().sum()) + "%";

            profile(window, "Profile the Run", "from the root");
            window.select(window.find(Table.class, "Profile").getColumn(3));

            assertThat(window.text("Looking ahead")).startsWith("Look-aheads told the values apart");
            assertThat(column(window, 3)).startsWith("" + inWorst).endsWith("" + failures.total());
            assertThat(new SourcePane(window).notes()).contains(share);

            window.select(window.find(Link.class, "More on looking ahead"));
            assertThat(window.find(Text.class, "Looking ahead, in full").isVisible())
                    .isTrue();
            assertThat(window.find(Text.class, "Looking ahead, in full").getText())
                    .contains("other than the smallest");
            window.select(window.find(Link.class, "More on looking ahead"));

            window.row("Profile", 0);
            assertThat(window.explorer().cursor().selectedConstraints()).isEqualTo(worst);

            window.menu("Audit", "Show the Profile's Heat");
            assertThat(new SourcePane(window).notes()).doesNotContain(share);
        }
    }

    @Test
    void aSubtreeIsProfiledAndAnotherRunDropsTheProfile() {
        try (Driver window = Driver.finished("sample:twelve-cities", ValueSelection.RLA_RF)) {
            window.explorer().cursor().moveTo(Position.at(3));
            window.settle();
            int failures =
                    SubtreeStatistics.of(window.explorer().run().trace(), 3).failures();

            profile(window, "Profile This Subtree", "from node 3");
            assertThat(column(window, 3)).endsWith(Phrases.number(failures));

            window.explorer().loader().open(List.of("sample:four-cities"));
            window.await(() -> window.rows("Profile").isEmpty());
            window.pane("Source");
            assertThat(new SourcePane(window).notes()).noneMatch(note -> note.endsWith("%"));
        }
    }
}
