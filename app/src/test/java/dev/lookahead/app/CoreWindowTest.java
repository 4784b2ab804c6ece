package dev.lookahead.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.settings.ValueSelection;
import dev.lookahead.visualizer.position.GraphMarks;
import dev.lookahead.visualizer.scene.Shape;
import org.junit.jupiter.api.Test;

class CoreWindowTest {
    @Test
    void aCoreIsListedAndLitOnTheGraph() {
        try (Driver window = Driver.finished("sample:exams", ValueSelection.MIN)) {
            window.menu("Audit", "Find an Unsatisfiable Core");
            window.await(() -> !window.rows("Core").isEmpty());
            assertThat(window.rows("Core"))
                    .extracting(row -> row.split(" ", 2)[0])
                    .containsExactly("maths", "physics", "lab", "rest");
            assertThat(lit(window)).isEqualTo(4);
            window.button("On the graph");
            assertThat(lit(window)).isZero();
        }
    }

    private static long lit(Driver window) {
        return window.scene("Constraint graph").shapes().stream()
                .filter(shape ->
                        shape instanceof Shape.Figure figure && figure.paint().equals(GraphMarks.CULPRIT))
                .count();
    }
}
