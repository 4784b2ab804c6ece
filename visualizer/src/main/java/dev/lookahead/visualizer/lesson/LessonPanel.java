package dev.lookahead.visualizer.lesson;

import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.run.Preferences;
import dev.lookahead.visualizer.run.RunLoader;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.widgets.Layouts;
import dev.lookahead.visualizer.workbench.Perspective;
import dev.lookahead.visualizer.workbench.ViewSite;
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
public final class LessonPanel {
    private static final int START_WIDTH = 230;
    private static final int LESSON_WIDTH = 290;
    private static final int MOST_ANSWERS = 8;

    private final Palette palette;
    private final ViewSite site;
    private final LessonPlayer player;
    private final RunLoader loader;
    private final Preferences preferences;
    private final ScrolledComposite scroller;
    private final Composite content;

    private List<Object> shown = List.of();
    private List<Object> arrangedFor = List.of();

    public LessonPanel(ViewSite site, LessonPlayer player, RunLoader loader, Preferences preferences) {
        palette = site.palette();
        this.site = site;
        this.player = player;
        this.loader = loader;
        this.preferences = preferences;

        scroller = site.panes().addSidebar(parent -> new ScrolledComposite(parent, SWT.V_SCROLL));
        scroller.setLayoutData(new GridData(SWT.FILL, SWT.FILL, false, true));
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        content = new Composite(scroller, SWT.NONE);
        content.setLayout(Layouts.grid(1, Theme.MARGIN + 4, Theme.MARGIN, 5));
        content.setBackground(palette.colour(ColourRole.PANEL));
        content.setBackgroundMode(SWT.INHERIT_DEFAULT);
        scroller.setContent(content);
        site.onAnyChange(this::update);
        site.follow(player.changed(), this::arrangePanes);
    }

    /** A page may name the panes to show. When the lesson ends, the window goes back to stepping. */
    private void arrangePanes() {
        List<Object> page = player.lesson().isPresent() ? List.of(player.lesson(), player.index()) : List.of();
        if (!page.equals(arrangedFor)) {
            arrangedFor = page;
            player.page()
                    .ifPresentOrElse(
                            known -> site.panes().switchTo(Perspective.TEACH, known.show()),
                            () -> site.panes().switchTo(Perspective.STEP));
        }
    }

    private void update() {
        Perspective perspective = site.panes().perspective();
        boolean start =
                perspective == Perspective.TEACH || (perspective == Perspective.STEP && player.showsStartPage());
        Layouts.setShown(scroller, start || player.lesson().isPresent());
        String text = player.page()
                .flatMap(page -> player.snapshot().map(snapshot -> LessonText.fill(page.text(), snapshot)))
                .orElse("");
        List<Object> now = player.lesson().isPresent()
                ? List.of(player.lesson(), player.index(), text, player.isAsking(), player.guess())
                : List.of(start, preferences.recentFiles());
        if (now.equals(shown)) {
            return;
        }
        shown = now;
        Stream.of(content.getChildren()).forEach(Control::dispose);
        player.lesson()
                .ifPresentOrElse(
                        lesson -> showLesson(lesson, text),
                        () -> Optional.of(start).filter(wanted -> wanted).ifPresent(any -> showStart()));
        int width = palette.pixels(player.lesson().isPresent() ? LESSON_WIDTH : START_WIDTH);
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
            link((lessons.indexOf(lesson) + 1) + ". " + lesson.title(), lesson.summary(), () -> player.start(lesson));
        }
        heading("Samples");
        loader.samples()
                .forEach((sample, description) ->
                        link(sample.replaceFirst("^sample:", ""), description, () -> loader.open(List.of(sample))));
        if (!preferences.recentFiles().isEmpty()) {
            heading("Recent files");
            preferences
                    .recentFiles()
                    .forEach(file ->
                            link(file.replaceFirst("(?s).*[/\\\\]", ""), file, () -> loader.open(List.of(file))));
        }
        label("Or drop a file on the window.", TextStyle.SMALL, "Hint").setLayoutData(spaced());
        link("Hide this page", "File → Start Page brings it back", () -> {
            site.panes().switchTo(Perspective.STEP);
            player.showStartPage(false);
        });
    }

    private void showLesson(Lesson lesson, String text) {
        label(lesson.title(), new TextStyle(Theme.LARGE_TYPE, true, ColourRole.TEXT), "Lesson title");
        label("Page " + (player.index() + 1) + " of " + lesson.pages().size(), TextStyle.SMALL, "Lesson page");
        Composite buttons = row(3);
        Layouts.button(buttons, "Back", use(player::previous)).setEnabled(player.index() > 0);
        Layouts.button(buttons, player.isAsking() ? "Reveal" : "Next", use(player::next))
                .setEnabled(player.hasNext());
        Layouts.button(buttons, player.hasNext() ? "Leave" : "Finish", use(player::stop));
        TextStyle body = new TextStyle(Theme.TYPE + 2, false, ColourRole.TEXT);
        label(text, body, "Lesson text").setLayoutData(spaced());
        player.snapshot()
                .filter(any -> player.page().orElseThrow().ask())
                .ifPresent(snapshot -> snapshot.choice().ifPresent(choice -> {
                    String value = snapshot.graph().label(choice.variable(), choice.value());
                    if (player.isAsking()) {
                        label("Which value will it pick?", body.bold(true), "Question")
                                .setLayoutData(spaced());
                        Composite answers = row(4);
                        choice.domain()
                                .values()
                                .limit(MOST_ANSWERS)
                                .forEach(each -> Layouts.button(
                                        answers,
                                        "  " + Layouts.literal(snapshot.graph().label(choice.variable(), each)) + "  ",
                                        use(() -> player.reveal(OptionalInt.of(each)))));
                    } else {
                        boolean right = player.guess().equals(OptionalInt.of(choice.value()));
                        label(
                                        (right ? "Yes, it" : player.guess().isPresent() ? "No, it" : "It") + " picks "
                                                + value + ".",
                                        body.bold(true).in(right ? ColourRole.GREEN : ColourRole.TEXT),
                                        "Answer")
                                .setLayoutData(spaced());
                    }
                }));
    }

    /** Defers the action, because it disposes of the widget that triggered it. */
    private Runnable use(Runnable action) {
        return () -> scroller.getDisplay().asyncExec(() -> {
            if (!scroller.isDisposed()) {
                site.afterUse();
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
