package dev.lookahead.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.analysis.RestartHistory;
import dev.lookahead.visualizer.lesson.Lesson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Link;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The lessons, played in the real window. */
class LessonsTest {
    static List<String> titles() {
        return Lesson.bundled().stream().map(Lesson::title).toList();
    }

    private static List<String> play(Driver driver, Lesson lesson) {
        List<String> pages = new ArrayList<>();
        for (int page = 1; page <= lesson.pages().size(); page++) {
            driver.await(() -> driver.explorer().lesson().snapshot().isPresent());
            if (driver.explorer().lesson().isAsking()) {
                assertThat(driver.text("Lesson text")).doesNotContain("…");
                driver.press(SWT.PAGE_DOWN);
                driver.await(() -> driver.text("Answer").startsWith("It picks"));
            }
            assertThat(driver.text("Lesson page"))
                    .isEqualTo("Page " + page + " of " + lesson.pages().size());
            pages.add(driver.text("Lesson text"));
            driver.press(SWT.PAGE_DOWN);
        }
        return pages;
    }

    @ParameterizedTest
    @MethodSource("titles")
    void aClickerPlaysEveryLessonToItsEndAndEveryFigureIsFilledIn(String title) {
        Lesson lesson = Lesson.bundled().get(titles().indexOf(title));
        try (Driver driver = Driver.finished("sample:four-cities", ValueSelection.RLA_RF)) {
            driver.explorer().lesson().showStartPage(true);
            driver.select(driver.find(Link.class, (titles().indexOf(title) + 1) + ". " + title));

            List<String> pages = play(driver, lesson);
            assertThat(pages)
                    .allSatisfy(
                            text -> assertThat(text.replaceAll("‘.*?’", "")) // A long expression is quoted with a gap.
                                    .isNotEmpty()
                                    .doesNotContain("…"));
            driver.button("Finish");
            assertThat(driver.explorer().lesson().lesson()).isEmpty();
        }
    }

    /** The lesson's words, unlike its figures, would not follow a change to the shipped network. */
    @Test
    void theLearnedLessonShowsAWastedColourAndTheSearchThatMendsIt() {
        Lesson lesson = Lesson.bundled().get(titles().indexOf("A learned heuristic"));
        try (Driver driver = Driver.finished("sample:four-cities", ValueSelection.RLA_RF)) {
            driver.explorer().lesson().start(lesson);
            List<String> pages = play(driver, lesson);
            Trace trace = driver.explorer().run().trace();

            assertThat(pages.get(1)).contains("in 2..10, so it earns (0 − 1) / 10 = −0.1");
            assertThat(pages.get(3)).contains("can be 4..10");
            assertThat(pages.get(4)).contains("picks 5; BIVS and RLA would pick 4");
            // From 1..10 to 5..5: five bad values and four good ones.
            assertThat(pages.get(5)).contains("ends with 5 colours", "earned 0.1", "best possible is 4");
            assertThat(pages.get(6)).contains("earns −1");
            RestartHistory restartHistory = new RestartHistory(trace);
            assertThat(restartHistory.isDiscrepancy(22)).isTrue();
            assertThat(restartHistory.treeOf(22).orElseThrow().limit()).isEqualTo(1);
            assertThat(trace.incumbentAt(22)).hasValue(4);
            assertThat(trace.result().orElseThrow().complete()).isTrue();
        }
    }

    @Test
    void theAuditLessonShowsARegretAndTheGainFromKeepingItsCulprits() {
        Lesson lesson = Lesson.bundled().get(titles().indexOf("Did the misses matter?"));
        try (Driver driver = Driver.finished("sample:four-cities", ValueSelection.RLA_RF)) {
            driver.explorer().lesson().start(lesson);
            List<String> pages = play(driver, lesson);

            assertThat(pages.get(2)).contains("to worker 0", "binPacking", "overtime[0] = max(0, load[0] - 40)");
            assertThat(cost(pages.get(4))).isLessThan(cost(pages.get(3)) / 2);
        }
    }

    private static int cost(String page) {
        return Integer.parseInt(page.replaceFirst("(?s).* costs (\\d+).*", "$1"));
    }

    @Test
    void aTeachersOwnLessonOfVersionOneAsksBeforeItShows() throws Exception {
        Path file = Path.of(getClass().getResource("lesson-v1.json").toURI());
        try (Driver driver = Driver.finished("sample:four-cities", ValueSelection.MIN)) {
            driver.answerWith(file);
            driver.menu("File", "Open a Lesson");
            driver.await(() -> driver.explorer().lesson().snapshot().isPresent());
            assertThat(driver.text("Lesson text")).isEqualTo("TotD in 48..48 with circuit, element0 and sum");

            driver.button("Next");
            driver.await(() -> driver.text("Lesson text").equals("S0 can be {1, 2, 3}"));
            assertThat(driver.texts("Search tree")).doesNotContain("S0 = 2");
            assertThat(driver.texts("Look-ahead")).noneMatch(text -> text.contains("56"));
            driver.button("  1");
            assertThat(driver.text("Answer")).isEqualTo("No, it picks 2.");
            assertThat(driver.texts("Search tree")).contains("S0 = 2");

            driver.press(SWT.MOD1 | 'l');
            assertThat(driver.find(Link.class, "2. BIVS").isVisible()).isTrue();
        }
    }

    @Test
    void aMistakeInALessonNamesItsPage(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("mine.json"), """
                {"format": "lookahead-lesson", "version": 1, "title": "T",
                 "pages": [{"model": "sample:qap", "value": "min", "text": "a"}, {"text": "{bonud}"}]}""");
        assertThatThrownBy(() -> Lesson.read(file, List.of("Problem", "Search tree")))
                .hasMessageContaining("mine.json: page 2: there is no placeholder {bonud}");
        Files.writeString(file, Files.readString(file).replace("\"{bonud}\"", "\"b\", \"show\": [\"Problems\"]"));
        assertThatThrownBy(() -> Lesson.read(file, List.of("Problem", "Search tree")))
                .hasMessageContaining("page 2: there is no pane \"Problems\"");
    }
}
