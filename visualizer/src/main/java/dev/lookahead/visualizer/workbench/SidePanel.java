package dev.lookahead.visualizer.workbench;

import dev.lookahead.visualizer.lesson.Lesson;
import dev.lookahead.visualizer.lesson.LessonText;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.session.Preferences;
import dev.lookahead.visualizer.session.Session;
import dev.lookahead.visualizer.session.Teaching;
import dev.lookahead.visualizer.views.Layouts;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;

/** The column at the window's left: the start page, or the lesson that is being played. */
final class SidePanel {
    private static final int START_WIDTH = 230;
    private static final int LESSON_WIDTH = 290;
    private static final int MOST_ANSWERS = 8;

    private final Palette palette;
    private final Session session;
    private final Preferences preferences;
    private final ScrolledComposite scroller;
    private final Composite content;
    private final Runnable afterUse;
    private List<Object> shown = List.of();

    SidePanel(Composite row, Palette palette, Session session, Preferences preferences, Runnable afterUse) {
        this.palette = palette;
        this.session = session;
        this.preferences = preferences;
        this.afterUse = afterUse;
        scroller = new ScrolledComposite(row, SWT.V_SCROLL);
        scroller.setLayoutData(new GridData(SWT.FILL, SWT.FILL, false, true));
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        content = new Composite(scroller, SWT.NONE);
        content.setLayout(Layouts.grid(1, Theme.MARGIN + 4, Theme.MARGIN, 5));
        content.setBackground(palette.colour(ColourRole.PANEL));
        content.setBackgroundMode(SWT.INHERIT_DEFAULT);
        scroller.setContent(content);
    }

    void update() {
        Teaching teaching = session.teaching();
        boolean start = session.teaching().showsStartPage();
        Layouts.setShown(scroller, start || teaching.lesson().isPresent());
        String text = teaching.page()
                .flatMap(page -> teaching.snapshot().map(snapshot -> LessonText.fill(page.text(), snapshot)))
                .orElse("");
        List<Object> now = teaching.lesson().isPresent()
                ? List.of(teaching.lesson(), teaching.index(), text, teaching.isAsking(), teaching.guess())
                : List.of(start, preferences.recentFiles());
        if (now.equals(shown)) {
            return;
        }
        shown = now;
        Stream.of(content.getChildren()).forEach(Control::dispose);
        teaching.lesson()
                .ifPresentOrElse(
                        lesson -> showLesson(teaching, lesson, text),
                        () -> Optional.of(start).filter(wanted -> wanted).ifPresent(any -> showStart()));
        int width = palette.pixels(teaching.lesson().isPresent() ? LESSON_WIDTH : START_WIDTH);
        ((GridData) scroller.getLayoutData()).widthHint = width;
        ((GridData) scroller.getLayoutData()).heightHint = 1;
        scroller.setMinHeight(content.computeSize(width, SWT.DEFAULT).y);
        content.layout();
        scroller.requestLayout();
    }

    private void showStart() {
        heading("Lessons");
        List<Lesson> lessons = Lesson.bundled();
        for (Lesson lesson : lessons) {
            link(
                    (lessons.indexOf(lesson) + 1) + ". " + lesson.title(),
                    lesson.summary(),
                    () -> session.teaching().start(lesson));
        }
        heading("Samples");
        session.backend()
                .samples()
                .forEach((sample, description) -> link(
                        sample.replaceFirst("^sample:", ""),
                        description,
                        () -> session.opening().open(List.of(sample))));
        if (!preferences.recentFiles().isEmpty()) {
            heading("Recent files");
            preferences
                    .recentFiles()
                    .forEach(file -> link(
                            file.replaceFirst("(?s).*[/\\\\]", ""),
                            file,
                            () -> session.opening().open(List.of(file))));
        }
        label("Or drop a file on the window.", TextStyle.SMALL, "Hint").setLayoutData(spaced());
        link(
                "Hide this page",
                "File → Start Page brings it back",
                () -> session.teaching().showStartPage(false));
    }

    private void showLesson(Teaching teaching, Lesson lesson, String text) {
        label(lesson.title(), new TextStyle(Theme.LARGE_TYPE, true, ColourRole.TEXT), "Lesson title");
        label("Page " + (teaching.index() + 1) + " of " + lesson.pages().size(), TextStyle.SMALL, "Lesson page");
        Composite buttons = row(3);
        Layouts.button(buttons, "Back", use(teaching::previous)).setEnabled(teaching.index() > 0);
        Layouts.button(buttons, teaching.isAsking() ? "Reveal" : "Next", use(teaching::next))
                .setEnabled(teaching.hasNext());
        Layouts.button(buttons, teaching.hasNext() ? "Leave" : "Finish", use(teaching::stop));
        TextStyle body = new TextStyle(Theme.TYPE + 2, false, ColourRole.TEXT);
        label(text, body, "Lesson text").setLayoutData(spaced());
        teaching.snapshot()
                .filter(any -> teaching.page().orElseThrow().ask())
                .ifPresent(snapshot -> snapshot.choice().ifPresent(choice -> {
                    String value = snapshot.graph().label(choice.variable(), choice.value());
                    if (teaching.isAsking()) {
                        label("Which value will it pick?", body.bold(true), "Question")
                                .setLayoutData(spaced());
                        Composite answers = row(4);
                        choice.domain()
                                .values()
                                .limit(MOST_ANSWERS)
                                .forEach(each -> Layouts.button(
                                        answers,
                                        "  " + Layouts.literal(snapshot.graph().label(choice.variable(), each)) + "  ",
                                        use(() -> teaching.reveal(OptionalInt.of(each)))));
                    } else {
                        boolean right = teaching.guess().equals(OptionalInt.of(choice.value()));
                        label(
                                        (right ? "Yes, it" : teaching.guess().isPresent() ? "No, it" : "It") + " picks "
                                                + value + ".",
                                        body.bold(true).in(right ? ColourRole.GREEN : ColourRole.TEXT),
                                        "Answer")
                                .setLayoutData(spaced());
                    }
                }));
    }

    /** Later, since the action disposes of the widget that it came from. */
    private Runnable use(Runnable action) {
        return () -> scroller.getDisplay().asyncExec(() -> {
            if (!scroller.isDisposed()) {
                afterUse.run();
                action.run();
            }
        });
    }

    private Composite row(int columns) {
        Composite row = new Composite(content, SWT.NONE);
        row.setLayout(Layouts.grid(columns, 0, 2, Theme.GAP));
        return row;
    }

    private void heading(String text) {
        label(text, TextStyle.PLAIN.bold(true), text)
                .setLayoutData(content.getChildren().length > 1 ? spaced() : Layouts.wide());
    }

    private static GridData spaced() {
        GridData data = Layouts.wide();
        data.verticalIndent = Theme.MARGIN;
        return data;
    }

    private Label label(String text, TextStyle type, String name) {
        Label label = new Label(content, SWT.WRAP);
        label.setText(Layouts.literal(text));
        label.setFont(palette.font(type));
        label.setForeground(palette.colour(type.colourRole()));
        label.setLayoutData(Layouts.wide());
        label.setData("name", name);
        return label;
    }

    private void link(String text, String tooltip, Runnable action) {
        Link link = new Link(content, SWT.NONE);
        // A link has no way to quote its own markup.
        link.setText("<a>" + Layouts.literal(text).replace('<', '‹').replace('>', '›') + "</a>");
        link.setFont(palette.font(TextStyle.PLAIN));
        link.setLinkForeground(palette.colour(ColourRole.BLUE));
        link.setToolTipText(Layouts.literal(tooltip));
        link.setLayoutData(Layouts.wide());
        Layouts.name(link, text);
        link.addListener(SWT.Selection, event -> use(action).run());
    }
}
