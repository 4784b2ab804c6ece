package dev.lookahead.app;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lookahead.app.wiring.ChocoBackend;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.visualizer.lesson.Lesson;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.run.Preferences;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The perspectives, and the one list of panes that the View menu, Quick Access and the lessons follow. */
class PanesTest {
    private static final List<String> PICTURES = List.of("Constraint graph", "Shortest paths", "Search tree");

    @Test
    void eachPerspectiveHasFewTabsAndKeepsThePosition() {
        try (Driver window = Driver.finished("sample:twelve-cities", ValueSelection.RLA_RF)) {
            window.press(SWT.ARROW_RIGHT, SWT.ARROW_RIGHT);
            assertThat(tabs(window)).startsWith(PICTURES.toArray(String[]::new)).contains("Look-ahead");
            window.press(SWT.ALT | '2');
            assertThat(tabs(window)).startsWith(PICTURES.toArray(String[]::new)).contains("Verdict", "Cause");
            window.press(SWT.ALT | '3');
            assertThat(tabs(window)).contains("Search tree", "Find").doesNotContain("Constraint graph");

            for (char key : "1234".toCharArray()) {
                window.press(SWT.ALT | key);
                assertThat(window.tabs()).allMatch(folder -> folder.size() <= 5);
                assertThat(tabs(window)).doesNotContain("Training", "Reward", "Core");
                assertThat(window.explorer().cursor().position().node()).isEqualTo(2);
            }
        }
    }

    @Test
    void aPaneIsThereOnlyWhileItAppliesToTheRun() {
        try (Driver window = Driver.finished("sample:four-cities", ValueSelection.MIN)) {
            window.press(SWT.ALT | '2');
            assertThat(tabs(window)).doesNotContain("Verdict", "Findings");

            window.explorer().loader().search(RunSettings.DEFAULT);
            window.await(() -> tabs(window).containsAll(List.of("Verdict", "Findings")));
        }
    }

    @Test
    void eachPerspectiveRemembersItsLayoutUntilItIsReset(@TempDir Path folder) {
        Path settings = folder.resolve("settings.json");
        try (Driver window = open(settings)) {
            window.pane("Repeats");
            window.pane("Algorithm");
        }
        try (Driver window = open(settings)) {
            assertThat(inFront(window)).contains("Algorithm");
            assertThat(tabs(window)).contains("Repeats");
            window.press(SWT.ALT | '2');
            assertThat(tabs(window)).doesNotContain("Repeats");

            window.press(SWT.ALT | '1');
            window.menu("View", "Reset This Perspective");
            assertThat(tabs(window)).doesNotContain("Repeats");
            assertThat(inFront(window)).contains("Look-ahead");
        }
    }

    @Test
    void theSizesSavedBeforeThereWerePerspectivesAreThoseOfStep(@TempDir Path folder) throws IOException {
        Path settings = Files.writeString(folder.resolve("settings.json"), """
                {"version": 1, "rows": [700, 300], "pictures": [200, 200, 600, 300]}""");
        try (Driver window = open(settings)) {
            List<CTabFolder> folders = folders(window);
            assertThat(folders.get(2).getSize().x / (double) folders.get(0).getSize().x)
                    .isCloseTo(3, within(0.1));
            assertThat(folders.get(0).getSize().y / (double) folders.get(3).getSize().y)
                    .isCloseTo(7 / 3.0, within(0.1));
        }
    }

    @Test
    void quickAccessFindsCommandsPanesVariablesConstraintsAndNodes() {
        try (Driver window = Driver.finished("sample:twelve-cities", ValueSelection.RLA_RF)) {
            Cursor cursor = window.explorer().cursor();
            window.goTo("17");
            assertThat(cursor.position().node()).isEqualTo(17);
            window.goTo("S10");
            assertThat(cursor.trace()
                            .graph()
                            .variable(cursor.selectedVariable())
                            .name())
                    .isEqualTo("S10");
            window.goTo("element3");
            assertThat(cursor.selectedConstraints()).hasSize(1);
            window.goTo("bookmarks");
            assertThat(inFront(window)).contains("Bookmarks");
            window.goTo("explore persp");
            assertThat(tabs(window)).doesNotContain("Constraint graph");
            window.goTo("bad first tour");
            assertThat(window.explorer().lesson().lesson()).isPresent();
            assertThat(window.quickAccess("no such thing")).isEmpty();
        }
    }

    @Test
    void aLessonCanShowAnyPane(@TempDir Path folder) throws IOException {
        try (Driver window = Driver.finished("sample:four-cities", ValueSelection.RLA_RF)) {
            List<String> panes = window.panes();
            openLesson(window, folder, panes);
            for (String pane : panes) {
                window.await(() -> window.explorer().lesson().snapshot().isPresent());
                assertThat(inFront(window)).contains(pane);
                window.press(SWT.PAGE_DOWN);
            }
        }
    }

    @Test
    void aLessonOpensThatNamesThePanesOfTheFirstRelease(@TempDir Path folder) throws IOException {
        try (Driver window = Driver.finished("sample:four-cities", ValueSelection.RLA_RF)) {
            Path lesson = lesson(
                    folder,
                    List.of(
                            "Constraint graph",
                            "Shortest paths",
                            "Search tree",
                            "Problem",
                            "Look-ahead",
                            "Propagation",
                            "Audit",
                            "Find",
                            "Overview",
                            "Repeats",
                            "Bookmarks",
                            "Domains",
                            "Removed",
                            "Picks",
                            "Cause",
                            "Remedy",
                            "Subtree",
                            "Algorithm",
                            "Variable",
                            "Reward",
                            "Training"));
            assertThat(Lesson.read(lesson, window.panes()).pages())
                    .allMatch(page -> page.show().size() == 1);
        }
    }

    @Test
    void theBundledLessonsNameOnlyPanesThatExist() {
        try (Driver window = Driver.finished("sample:four-cities", ValueSelection.RLA_RF)) {
            assertThat(Lesson.bundled().stream()
                            .flatMap(lesson -> lesson.pages().stream())
                            .flatMap(page -> page.show().stream()))
                    .isNotEmpty()
                    .isSubsetOf(window.panes());
        }
    }

    private static Driver open(Path settings) {
        ChocoBackend backend = new ChocoBackend();
        Driver window = new Driver(
                backend, backend.open(List.of("sample:four-cities"), RunSettings.DEFAULT), new Preferences(settings));
        window.awaitEnd();
        return window;
    }

    private static void openLesson(Driver window, Path folder, List<String> panes) throws IOException {
        window.answerWith(lesson(folder, panes));
        window.menu("File", "Open a Lesson");
    }

    /** A page for each pane. */
    private static Path lesson(Path folder, List<String> panes) throws IOException {
        String pages = panes.stream().map(pane -> """
                {"model": "sample:four-cities", "value": "rla-rf", "text": "Look.", "show": ["%s"]}""".formatted(pane)).collect(joining(","));
        return Files.writeString(folder.resolve("panes.json"), """
                {"format": "lookahead-lesson", "version": 1, "title": "Panes", "pages": [%s]}""".formatted(pages));
    }

    private static List<String> tabs(Driver window) {
        return window.tabs().stream().flatMap(List::stream).toList();
    }

    private static List<String> inFront(Driver window) {
        return folders(window).stream()
                .map(folder -> folder.getSelection().getText())
                .toList();
    }

    private static List<CTabFolder> folders(Driver window) {
        return Driver.controls(window.shell())
                .filter(each -> each instanceof CTabFolder && each.isVisible())
                .map(CTabFolder.class::cast)
                .toList();
    }
}
