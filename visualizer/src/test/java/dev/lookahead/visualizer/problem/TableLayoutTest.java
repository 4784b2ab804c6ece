package dev.lookahead.visualizer.problem;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.testing.Effort;
import dev.lookahead.visualizer.scene.Box;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TableLayoutTest {
    @Test
    void everyCellHasAPlaceOfItsOwn() {
        Random random = new Random(3);
        for (int round = 0; round < Effort.rounds(150); round++) {
            int slices = random.nextBoolean() ? 1 : 1 + random.nextInt(6);
            int rows = 1 + random.nextInt(random.nextBoolean() ? 3 : 40);
            int columns = 1 + random.nextInt(120 / rows);
            TableLayout layout = TableLayout.of(
                    table(slices, rows, columns, 20 + random.nextInt(60)),
                    80 + random.nextInt(900),
                    80 + random.nextInt(600));
            List<Box> cells = IntStream.range(0, slices * rows * columns)
                    .mapToObj(i -> layout.cell(i / columns / rows, i / columns % rows, i % columns)
                            .grown(-0.01))
                    .toList();
            Box all = new Box(0, 0, layout.width(), layout.height());
            assertThat(cells)
                    .allMatch(cell -> cell.width() > 3 && cell.height() > 3)
                    .allMatch(cell -> all.contains(cell.x(), cell.y()) && all.contains(cell.right(), cell.bottom()))
                    .allMatch(cell -> cells.stream().filter(cell::overlaps).count() == 1);
        }
    }

    @Test
    void aSquareMatrixShrinksAndStaysInOnePiece() {
        TableLayout layout = TableLayout.of(table(1, 40, 40, 50), 300, 300);
        assertThat(layout.panels()).isEqualTo(1);
        assertThat(Math.max(layout.width(), layout.height())).isLessThanOrEqualTo(300);
    }

    @Test
    void aVeryTallOrWideMatrixIsCutSoThatItCanBeRead() {
        for (TableLayout.Table table : List.of(table(1, 60, 2, 20), table(1, 2, 60, 20))) {
            TableLayout layout = TableLayout.of(table, 300, 300);
            assertThat(Math.min(layout.cellWidth(), layout.cellHeight())).isGreaterThanOrEqualTo(15);
            assertThat(Math.max(layout.width(), layout.height())).isLessThanOrEqualTo(300);
        }
    }

    private static TableLayout.Table table(int slices, int rows, int columns, double cellWidth) {
        return new TableLayout.Table(
                slices, rows, columns, cellWidth, 20, 4, 20, true, slices > 1, columns >= 3 * rows);
    }
}
