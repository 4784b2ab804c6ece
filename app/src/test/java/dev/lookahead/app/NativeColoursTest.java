package dev.lookahead.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.settings.ValueSelection;
import dev.lookahead.visualizer.paint.NativeColours;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.Theme;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** Windows' dark theme, as far as it can be seen elsewhere: a dialog whose controls the platform leaves light. */
class NativeColoursTest {
    @Test
    void aDialogsControlsGetLightTextOnADarkGround() {
        Display display = Display.getDefault();
        Palette dark = new Palette(display, Theme.DARK, 1);
        NativeColours colours = new NativeColours(dark);
        try (Driver window = Driver.finished("sample:four-cities", ValueSelection.RLA_RF)) {
            window.settle();
            display.addListener(SWT.Skin, colours);
            window.menu("Run", "Settings");
            Shell dialog = window.shell().getShells()[0];
            List<Control> texts = Driver.controls(dialog)
                    .filter(control -> control.isEnabled()
                            && Stream.of(Label.class, Button.class, Text.class, Combo.class, Spinner.class)
                                    .anyMatch(type -> type.isInstance(control)))
                    .toList();
            assertThat(texts).hasSizeGreaterThan(20).allSatisfy(control -> {
                assertThat(brightness(control.getForeground()))
                        .as("%s", control)
                        .isGreaterThan(0.8f);
                assertThat(brightness(control.getBackground()))
                        .as("%s", control)
                        .isLessThan(0.3f);
            });
        } finally {
            display.removeListener(SWT.Skin, colours);
            dark.dispose();
        }
    }

    private static float brightness(Color colour) {
        return colour.getRGB().getHSB()[2];
    }
}
