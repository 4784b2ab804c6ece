package dev.lookahead.app;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.settings.ValueSelection;
import dev.lookahead.visualizer.lesson.Lesson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keys and lessons follow the window's one list of panes. */
class PanesTest {
    @Test
    void everyTabHasAKeyThatBringsItToTheFront() {
        try (Driver window = Driver.finished("sample:four-cities", ValueSelection.RLA_RF)) {
            List<CTabFolder> folders = folders(window);
            assertThat(folders).hasSize(2);
            for (CTabFolder folder : folders) {
                int modifier = folder.equals(folders.get(0)) ? SWT.MOD1 : SWT.ALT;
                for (int tab = folder.getItemCount() - 1; tab >= 0; tab--) {
                    window.press(modifier | "1234567890".charAt(tab));
                    assertThat(folder.getSelectionIndex())
                            .as(folder.getItem(tab).getText())
                            .isEqualTo(tab);
                }
            }
        }
    }

    @Test
    void aLessonCanShowAnyTab(@TempDir Path folder) throws IOException {
        try (Driver window = Driver.finished("sample:four-cities", ValueSelection.RLA_RF)) {
            List<CTabItem> tabs = folders(window).stream()
                    .flatMap(each -> Stream.of(each.getItems()))
                    .toList();
            String pages =
                    tabs.stream().map(tab -> """
                {"model": "sample:four-cities", "value": "rla-rf", "text": "Look.", "show": ["%s"]}""".formatted(tab.getText())).collect(joining(","));
            window.answerWith(Files.writeString(folder.resolve("tabs.json"), """
                {"format": "lookahead-lesson", "version": 1, "title": "Tabs", "pages": [%s]}""".formatted(pages)));
            window.menu("File", "Open a Lesson");
            for (CTabItem tab : tabs) {
                window.await(() -> window.explorer().lesson().snapshot().isPresent());
                assertThat(tab.getParent().getSelection().getText()).isEqualTo(tab.getText());
                window.press(SWT.PAGE_DOWN);
            }
        }
    }

    @Test
    void theBundledLessonsNameOnlyPanesThatExist() {
        try (Driver window = Driver.finished("sample:four-cities", ValueSelection.RLA_RF)) {
            Stream<String> tabs = folders(window).stream()
                    .flatMap(each -> Stream.of(each.getItems()))
                    .map(CTabItem::getText);
            Stream<String> pictures = Driver.controls(window.shell())
                    .map(control -> String.valueOf(control.getData("name")))
                    .filter(name -> name.startsWith("Title of "))
                    .map(name -> name.substring("Title of ".length()));
            assertThat(Lesson.bundled().stream()
                            .flatMap(lesson -> lesson.pages().stream())
                            .flatMap(page -> page.show().stream()))
                    .isNotEmpty()
                    .isSubsetOf(Stream.concat(tabs, pictures).toList());
        }
    }

    private static List<CTabFolder> folders(Driver window) {
        return Driver.controls(window.shell())
                .filter(CTabFolder.class::isInstance)
                .map(CTabFolder.class::cast)
                .toList();
    }
}
