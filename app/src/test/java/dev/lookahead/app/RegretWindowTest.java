package dev.lookahead.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.inspection.Regret;
import dev.lookahead.visualizer.audit.AuditJob;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Shape;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.Test;

class RegretWindowTest {
    private static final String TWELVE = "sample:twelve-cities";

    private static Color remarkColour(Driver window) {
        return window.find(Label.class, "Remark").getForeground();
    }

    /** The paper's worked example: RLA fails two windows where RLA+RF accepts the first. */
    @Test
    void theUnrestrictedWindowsStandBesideRfs() {
        try (Driver window = Driver.finished("sample:four-cities", ValueSelection.RLA_RF)) {
            assertThat(window.texts("Look-ahead"))
                    .containsSubsequence("48..48", "2", "fails", "49..50", "fails", "51..54", "2")
                    .anyMatch(text -> text.matches("picks (S0 = )?2, bound 48"))
                    .anyMatch(text -> text.matches("picks (S0 = )?2, bound 51"));
        }
    }

    @Test
    void theUnrestrictedBarsAreThoseOfARunWithoutRf() {
        List<String> bounds;
        try (Driver window = Driver.finished("sample:four-cities", ValueSelection.BIVS)) {
            bounds = window.explorer().run().trace().choice(0).orElseThrow().lookAheads().stream()
                    .map(each -> Integer.toString(each.bound().getAsInt()))
                    .toList();
        }
        try (Driver window = Driver.finished("sample:four-cities", ValueSelection.BIVS_RF)) {
            assertThat(window.labels("Look-ahead").stream()
                            .filter(label -> label.type().colourRole() == ColourRole.VIOLET)
                            .map(Shape.Label::text))
                    .containsAll(bounds)
                    .contains("BIVS, with all constraints, picks S0 = 2, ahead of S0 = 3 by 4");
        }
    }

    @Test
    void aPatternLeadsToItsWorstDecisionAndThatToBothSubtrees() {
        try (Driver window = Driver.finished(TWELVE, ValueSelection.RLA_RF)) {
            AuditJob auditing = window.explorer().audit();
            window.press('a');
            window.await(() -> auditing.audit().isPresent());
            window.choose("Grouping", "Patterns");
            assertThat(window.rows("Patterns").get(0)).startsWith("circuit and element | ");

            window.row("Patterns", 0);
            window.pane("Cause");
            var regret = (Regret.OfValue) auditing.decisions().get(0).regret().orElseThrow();
            assertThat(regret.isCost()).isTrue();
            assertThat(window.rows("Cause").get(0))
                    .isEqualTo("Regret | " + regret.amount().getAsLong() + " worse; exact");
            String remark = window.text("Remark");

            window.press('t');
            assertThat(remark).startsWith(window.text("Regret")).startsWith("RF took ");
            assertThat(window.text("Certainty")).startsWith("Exact");
            assertThat(window.text("Sentence of RLA"))
                    .endsWith(" = " + regret.full().value() + ".");
        }
    }

    @Test
    void theRemarkIsVioletOnlyWhereTheFindingMattered() {
        try (Driver window = Driver.finished(TWELVE, ValueSelection.RLA_RF)) {
            AuditJob auditing = window.explorer().audit();
            window.press('a');
            window.await(() -> auditing.audit().isPresent());
            window.press('n');
            Color violet = remarkColour(window);
            assertThat(violet.getRed()).isGreaterThan(violet.getGreen());

            window.row(
                    "Findings",
                    IntStream.range(0, auditing.decisions().size())
                            .filter(row -> !auditing.decisions().get(row).lead().changedTheChoice()
                                    && auditing.decisions()
                                            .get(row)
                                            .regret()
                                            .filter(known -> !known.isCost())
                                            .isPresent())
                            .findFirst()
                            .orElseThrow());
            assertThat(window.text("Remark")).startsWith("RF missed a failure");
            assertThat(remarkColour(window)).isNotEqualTo(violet);
        }
    }

    @Test
    void searchingFurtherSettlesARegretWhoseBudgetRanOut() {
        try (Driver window = Driver.finished(TWELVE, ValueSelection.RLA_RF)) {
            AuditJob auditing = window.explorer().audit();
            window.press('a');
            window.await(() -> auditing.audit().isPresent());
            window.row(
                    "Findings",
                    IntStream.range(0, auditing.decisions().size())
                            .filter(row ->
                                    auditing.decisions().get(row).regret().orElse(Regret.NONE)
                                                    instanceof Regret.OfValue value
                                            && value.restricted().nodes() > 2
                                            && value.restricted().nodes()
                                                            + value.full().nodes()
                                                    <= 20)
                            .findFirst()
                            .orElseThrow());
            window.pane("Cause");
            window.explorer().cursor().measureRegret(2);
            window.settle();
            assertThat(window.rows("Cause").get(0)).endsWith("the budget ran out");

            window.button("Search further");
            assertThat(window.rows("Cause").get(0)).endsWith("exact");
        }
    }
}
