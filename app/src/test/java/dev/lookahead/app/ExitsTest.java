package dev.lookahead.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.app.wiring.ChocoBackend;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.trace.file.TraceFiles;
import dev.lookahead.visualizer.run.Preferences;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Bookmarks and preferences outlast each way out of the window. */
class ExitsTest {
    @TempDir
    Path folder;

    @Test
    void quittingTheApplicationAsksAboutBookmarksAndSavesPreferences() throws Exception {
        leaveBy("quitting");
        assertThat(preferences(folder).flag("dark", false)).isTrue();
        assertThat(preferences(folder).recentFiles()).isEmpty();
    }

    @Test
    void aDisplayThatGoesUnaskedLeavesTheBookmarksForTheNextLaunch() throws Exception {
        leaveBy("logging out");
        String rescued = assertRescued();
        try (Driver next = open(folder)) {
            assertThat(next.text("Notice")).contains("unsaved bookmarks", rescued);
        }
        try (Driver later = open(folder)) {
            assertThat(later.text("Notice")).isEmpty();
        }
    }

    @Test
    void preferencesAreSavedWhileTheWindowIsOpen() {
        try (Driver window = withUnsavedWork(folder)) {
            window.await(() -> preferences(folder).flag("dark", false));
            assertThat(preferences(folder).numbers("size", 1, 1))
                    .containsExactly(window.shell().getSize().x, window.shell().getSize().y);
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSignalLeavesTheBookmarksToo() throws Exception {
        try (Subprocess window = Subprocess.main(folder, List.of(), OpenWindow.class, folder.toString(), "waiting")) {
            window.awaitOutput("ready");
            window.process().destroy();
            assertThat(window.status()).as(window.output()).isEqualTo(128 + 15);
        }
        assertRescued();
    }

    /** A process of its own, since GTK does not start twice in one. */
    static final class OpenWindow {
        public static void main(String[] arguments) {
            Driver window = withUnsavedWork(Path.of(arguments[0]));
            Display display = window.shell().getDisplay();
            switch (arguments[1]) {
                case "quitting" -> {
                    window.protectBookmarks(true);
                    display.close();
                    assertThat(window.shell().isDisposed()).isFalse();
                    window.protectBookmarks(false);
                    // As after Cmd+Q on macOS, nothing runs once the display has gone.
                    display.disposeExec(() -> Runtime.getRuntime().halt(0));
                    display.asyncExec(display::close);
                }
                case "logging out" -> display.asyncExec(display::dispose);
                default -> display.asyncExec(() -> System.out.println("ready"));
            }
            window.explorer().runUntilClosed();
        }
    }

    private void leaveBy(String way) throws Exception {
        try (Subprocess window = Subprocess.main(folder, List.of(), OpenWindow.class, folder.toString(), way)) {
            assertThat(window.status()).as(window.output()).isZero();
            assertThat(window.output()).doesNotContain("Exception");
        }
    }

    private String assertRescued() {
        assertThat(preferences(folder).flag("dark", false)).isTrue();
        assertThat(preferences(folder).recentFiles()).hasSize(1);
        String file = preferences(folder).recentFiles().get(0);
        assertThat(TraceFiles.read(Path.of(file)).bookmarks()).isEqualTo(Map.of(1, "look here"));
        return file;
    }

    private static Driver withUnsavedWork(Path folder) {
        Driver window = open(folder);
        window.awaitEnd();
        window.press(SWT.MOD1 | 'd');
        window.settle();
        window.explorer().run().bookmarks().set(1, "look here");
        return window;
    }

    private static Driver open(Path folder) {
        ChocoBackend backend = new ChocoBackend();
        return new Driver(
                backend, backend.open(List.of("sample:four-cities"), RunSettings.DEFAULT), preferences(folder));
    }

    private static Preferences preferences(Path folder) {
        return new Preferences(folder.resolve("settings.json"));
    }
}
