package dev.lookahead.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.scene.ClickTarget;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Choosing an array in the Problem pane, and clicking its cells. */
class ProblemPaneTest {
    private static final String PANE = "Problem";

    @Test
    void thePaneFollowsTheSearchUntilAnArrayIsChosen(@TempDir Path folder) throws IOException {
        Path model = Files.writeString(folder.resolve("two.xml"), """
                <instance format="XCSP3" type="CSP">
                  <variables>
                    <array id="a" size="[2]"> 1..2 </array>
                    <array id="m" size="[2][2]"> 11..14 </array>
                  </variables>
                  <constraints>
                    <allDifferent> a[] </allDifferent>
                    <allDifferent> m[][] </allDifferent>
                  </constraints>
                </instance>""");
        RunSettings inOrder = RunSettings.DEFAULT.withValue(ValueSelection.MIN).withVariable(VariableOrder.INPUT);
        try (Driver driver = new Driver(model.toString(), inOrder)) {
            driver.awaitEnd();
            driver.pane(PANE);
            driver.await(() -> driver.texts(PANE).contains("a[0..1]"));
            driver.press(SWT.ARROW_RIGHT, SWT.ARROW_RIGHT);
            assertThat(driver.texts(PANE)).contains("m[0..1][0..1]", "m[0][0] = 11: 1 fixed, 3 narrowed", "12..14");

            int last = 5;
            driver.click(PANE, new ClickTarget(ClickTarget.Kind.VARIABLE, last));
            Cursor cursor = driver.explorer().cursor();
            assertThat(cursor.trace()
                            .graph()
                            .variable(cursor.selectedVariable())
                            .name())
                    .isEqualTo("m[1][1]");

            choose(driver, "a[0..1]");
            driver.press(SWT.ARROW_RIGHT, SWT.MOD1 | 'd');
            driver.settle();
            driver.await(() -> driver.texts(PANE).contains("a[0..1]"));
            assertThat(items(driver).filter(MenuItem::getSelection).map(MenuItem::getText))
                    .containsExactly("a[0..1]");

            choose(driver, "Follow the Search");
            assertThat(driver.texts(PANE)).contains("m[0..1][0..1]");
        }
    }

    @Test
    void aTourOffersItsArraysToo() {
        try (Driver driver = Driver.finished("sample:four-cities", ValueSelection.RLA_RF)) {
            driver.settle();
            assertThat(items(driver).map(MenuItem::getText)).startsWith("Tour", "S[0..3]", "D[0..3]");
            choose(driver, "D[0..3]");
            assertThat(driver.texts(PANE)).contains("D[0..3]");
            choose(driver, "Tour");
            assertThat(driver.texts(PANE)).doesNotContain("D[0..3]").contains("16");
        }
    }

    private static Stream<MenuItem> items(Driver driver) {
        Menu menu = driver.find(Canvas.class, PANE).getMenu();
        menu.notifyListeners(SWT.Show, new Event());
        return Stream.of(menu.getItems());
    }

    private static void choose(Driver driver, String title) {
        MenuItem item = items(driver)
                .filter(each -> each.getText().equals(title))
                .findFirst()
                .orElseThrow();
        item.setSelection(true);
        driver.select(item);
    }
}
