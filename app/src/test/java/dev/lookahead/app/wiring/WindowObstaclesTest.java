package dev.lookahead.app.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.SWTException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WindowObstaclesTest {
    /** What SWT's Display.createDisplay throws on macOS. */
    private static final SWTException WRONG_THREAD = new SWTException(SWT.ERROR_THREAD_INVALID_ACCESS);

    @Test
    void macOsIsToldOfTheFirstThread() {
        assertThat(new WindowObstacles("Mac OS X").explain(WRONG_THREAD)).contains("-XstartOnFirstThread");
        assertThat(new WindowObstacles("Linux").explain(WRONG_THREAD)).doesNotContain("-XstartOnFirstThread");
    }

    @Test
    void linuxIsToldOfGtk() {
        assertThat(new WindowObstacles("Linux").explain(new UnsatisfiedLinkError()))
                .contains("libgtk-3-0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Mac OS X", "Windows 11"})
    void otherSystemsGetNoAdviceForLinux(String os) {
        assertThat(new WindowObstacles(os).explain(new UnsatisfiedLinkError()))
                .contains("SWT")
                .doesNotContain("GTK");
        assertThat(new WindowObstacles(os).explain(new SWTError(SWT.ERROR_NO_HANDLES)))
                .contains("desktop")
                .doesNotContain("xvfb");
    }
}
