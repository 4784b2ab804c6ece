package dev.lookahead.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.settings.ValueSelection;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.paint.TextScale;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The window on a desktop that enlarges text. GTK reads the scale once, so each has a process of its own. */
@EnabledOnOs(OS.LINUX)
class TextScalingTest {
    @ParameterizedTest
    @ValueSource(strings = {"1", "1.5", "2"})
    void noTextIsClipped(String scale, @TempDir Path folder) throws Exception {
        try (Subprocess window = Subprocess.main(folder, List.of("GDK_DPI_SCALE=" + scale), Inspection.class, scale)) {
            assertThat(window.status()).as(window.output()).isZero();
        }
    }

    static final class Inspection {
        public static void main(String[] arguments) {
            double scale = Double.parseDouble(arguments[0]);
            try (Driver window = Driver.finished("sample:four-cities", ValueSelection.RLA_RF)) {
                Display display = window.shell().getDisplay();
                assertThat(TextScale.of(display)).isEqualTo(scale);
                window.shell().setSize((int) (1280 * scale), (int) (720 * scale));
                for (char perspective : "4321".toCharArray()) {
                    window.press(SWT.ALT | perspective);
                    window.settle();
                    assertWhole(window.shell());
                }
                assertLinesApart(window, scale);
                for (String command : List.of("Settings", "Tune the Search", "Compare Heuristics", "Keys", "About")) {
                    window.goTo(command);
                    Shell dialog = window.shell().getShells()[0];
                    assertWhole(dialog);
                    dialog.close();
                }
            }
        }

        /** A card in Shortest paths has a name over a description, as far apart as a picture takes a line to be. */
        private static void assertLinesApart(Driver window, double scale) {
            Palette palette = new Palette(window.shell().getDisplay(), Theme.LIGHT, scale);
            Point pixels = window.find(Control.class, "Shortest paths").getSize();
            double zoom = pixels.y / window.scene("Shortest paths").frame().height();
            assertThat(window.labels("Shortest paths")).isNotEmpty();
            for (Shape.Label label : window.labels("Shortest paths")) {
                TextStyle type = label.type();
                assertThat((double) palette.lineHeight(type))
                        .as(label.text())
                        .isLessThan(1.15 * type.lineHeight() * zoom);
            }
            palette.dispose();
        }

        private static void assertWhole(Shell shell) {
            shell.layout(true, true);
            List<Control> texts = Driver.controls(shell)
                    .filter(control -> control.isVisible()
                            && Stream.of(Label.class, Button.class, Link.class, ToolBar.class)
                                    .anyMatch(type -> type.isInstance(control)))
                    .toList();
            assertThat(texts).isNotEmpty();
            for (Control control : texts) {
                Rectangle given = control.getBounds();
                boolean wraps = control instanceof Link || (control.getStyle() & SWT.WRAP) != 0;
                Point needed = control.computeSize(wraps ? given.width : SWT.DEFAULT, SWT.DEFAULT);
                String name = control + " in " + shell.getText();
                assertThat(given.width).as("width of %s", name).isGreaterThanOrEqualTo(needed.x);
                assertThat(given.x + given.width)
                        .as("right edge of %s", name)
                        .isLessThanOrEqualTo(control.getParent().getSize().x);
                // A small button does with less padding than it asks for.
                if (!(control instanceof Button)) {
                    assertThat(given.height).as("height of %s", name).isGreaterThanOrEqualTo(needed.y);
                }
            }
        }
    }
}
