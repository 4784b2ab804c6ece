package dev.lookahead.visualizer.source;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.lookahead.graph.IntList;
import dev.lookahead.graph.Span;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.visualizer.events.BackgroundWorker;
import dev.lookahead.visualizer.find.ConstraintBreakpoint;
import dev.lookahead.visualizer.narration.SelectionPhrase;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.profile.ProfileHeat;
import dev.lookahead.visualizer.profile.ProfileJob;
import dev.lookahead.visualizer.run.LoadError;
import dev.lookahead.visualizer.run.RunLoader;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.widgets.Caption;
import dev.lookahead.visualizer.widgets.Layouts;
import dev.lookahead.visualizer.widgets.LegendStrip;
import dev.lookahead.visualizer.workbench.Action;
import dev.lookahead.visualizer.workbench.Key;
import dev.lookahead.visualizer.workbench.MainMenu;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** The model's text, marked as in a debugger. A click selects constraints, or in the margin sets a breakpoint. */
public final class SourceView {
    private static final String TITLE = "Source";
    private static final int CHOOSER_WIDTH = 130;
    private static final int LOWEST_WITH_LEGEND = 230;

    private final ViewSite site;
    private final Cursor cursor;
    private final RunLoader loader;
    private final Selection selection;
    private final BackgroundWorker worker;
    private final Composite tab;
    private final Combo chooser;
    private final Caption caption;
    private final ListingPanel panel;
    private final LegendStrip legend;
    private List<SourcePage> pages = List.of();
    private @Nullable Listing listing;
    private @Nullable SourceMarks marks;
    private @Nullable ErrorPage error;
    private @Nullable LineHeat heat;
    private IntList captioned = IntList.EMPTY;
    private String model = "";

    private record ErrorPage(LoadError source, SourcePage page, Annotations.OfLine annotations) {}

    public SourceView(ViewSite site, Cursor cursor, RunLoader loader, Selection selection, ProfileJob profile) {
        Palette palette = site.palette();
        this.site = site;
        this.cursor = cursor;
        this.loader = loader;
        this.selection = selection;
        worker = site.worker("source");
        tab = site.panes()
                .addTab(TITLE, () -> !cursor.trace().header().graph().files().isEmpty());
        Composite bar = Layouts.bar(tab, 3, 0);
        bar.setBackground(palette.colour(ColourRole.PANEL));
        bar.setBackgroundMode(SWT.INHERIT_DEFAULT);
        // GTK complains at each paint about a combo that is itself hidden, so its parent is hidden instead.
        Composite holder = Layouts.column(bar);
        holder.setLayoutData(new GridData(palette.pixels(CHOOSER_WIDTH), SWT.DEFAULT));
        chooser = new Combo(holder, SWT.READ_ONLY);
        chooser.setFont(palette.font(TextStyle.SMALL));
        chooser.setLayoutData(Layouts.wide());
        chooser.addListener(SWT.Selection, event -> choose(pages.get(chooser.getSelectionIndex())));
        Layouts.name(chooser, "File");
        caption = new Caption(bar, palette, "Selection", TextStyle.SMALL);
        SelectionActions actions = new SelectionActions(site, selection);
        actions.addButtons(bar);
        Layouts.rule(tab, palette);
        panel = new ListingPanel(tab, palette, TITLE);
        legend = new LegendStrip(tab, palette);
        legend.hideBelow(LOWEST_WITH_LEGEND);
        actions.addContextMenu(panel.control());
        panel.control()
                .addListener(
                        SWT.MouseDown,
                        event -> panel.spotAt(event.x, event.y).ifPresent(spot -> click(spot, event.button)));
        panel.control()
                .addListener(
                        SWT.MouseHover,
                        event -> panel.control()
                                .setToolTipText(panel.spotAt(event.x, event.y)
                                        .map(this::tooltip)
                                        .map(Layouts::literal)
                                        .orElse(null)));
        site.onNewRun(this::comeToFront);
        site.onOpened(this::open);
        site.followWhileShown(tab, cursor.moved(), this::follow);
        site.on(selection.breakpointsChanged(), () -> panel.page().ifPresent(this::show));
        site.follow(profile.changed(), () -> followHeat(profile.heat().orElse(null)));
        site.follow(loader.filesChanged(), this::followError);
        site.actions()
                .add(
                        MainMenu.DEBUG,
                        70,
                        walk("Select the &Next Statement", true, 1, Key.letter('j')),
                        walk(
                                "Select the Previ&ous Statement",
                                true,
                                -1,
                                Key.letter('j').shifted()),
                        walk("Select the Next E&xpression", false, 1, Key.letter('i')),
                        walk(
                                "Select the Previous Express&ion",
                                false,
                                -1,
                                Key.letter('i').shifted()));
    }

    private Action walk(String label, boolean statements, int direction, Key key) {
        Runnable effect = () -> {
            site.panes().show(TITLE);
            selection.set(requireNonNull(listing).neighbour(selection.constraints(), statements, direction));
        };
        return Action.of(label, "", effect, key)
                .when(() -> listing != null && !listing.pages().isEmpty());
    }

    /** A new model with files brings the pane to the front. Another search of the same model leaves the tabs alone. */
    private void comeToFront() {
        if (!cursor.trace().header().source().name().equals(model)
                && site.panes().isPresent(TITLE)
                && !site.panes().isPresenting()) {
            site.panes().show(TITLE);
        }
    }

    private void open() {
        TraceHeader header = cursor.trace().header();
        model = header.source().name();
        listing = null;
        marks = null;
        captioned = IntList.EMPTY;
        if (!worker.submit(() -> new Listing(header.graph()), this::list) && error == null) {
            panel.showNotice("Reading the model…");
        }
    }

    /** The same file stays where it was scrolled to, after a reload or another search. */
    private void list(Listing made) {
        listing = made;
        listPages();
        marks = currentMarks(made);
        if (error != null) {
            return;
        }
        if (pages.isEmpty()) {
            panel.showNotice(
                    cursor.trace().header().hasModel()
                            ? "The model has no constraints."
                            : "Another solver does not send its model.");
            return;
        }
        Optional<SourcePage> asBefore = pages.stream()
                .filter(page -> page.kind() == SourcePage.Kind.FILE
                        && page.text().name().equals(panel.shownName()))
                .findFirst();
        choose(asBefore.orElse(pages.get(0)));
        if (asBefore.isEmpty()) {
            marks.mostImportant().ifPresent(this::reveal);
        }
    }

    private void follow() {
        if (listing == null || marks == null || !isCurrent(listing)) {
            return;
        }
        SourceMarks earlier = marks;
        marks = currentMarks(listing);
        panel.page().ifPresent(this::show);
        // The error stays in front while the old run's first answers arrive.
        if (error == null || !cursor.position().equals(Position.ROOT) || !selection.isEmpty()) {
            marks.news(earlier).ifPresent(this::reveal);
        }
    }

    /** The cursor may move in a new run before the pane has heard of it. */
    @SuppressWarnings("ReferenceEquality") // Comparing whole graphs would be slow.
    private boolean isCurrent(Listing known) {
        return known.graph() == cursor.trace().graph();
    }

    private SourceMarks currentMarks(Listing known) {
        return new SourceMarks(known, cursor.snapshot(), selection.constraints(), selection.kept());
    }

    /** New heat brings the pane to the front, and its hottest line into sight. */
    private void followHeat(@Nullable ProfileHeat now) {
        if (Objects.equals(now, heat == null ? null : heat.heat())) {
            return;
        }
        LineHeat lines = now == null ? null : new LineHeat(now);
        heat = lines;
        panel.page().ifPresent(this::show);
        if (lines != null && error == null && listing != null) {
            site.panes().show(TITLE);
            pages.stream()
                    .max(Comparator.comparingDouble(
                            page -> lines.hottest(page).map(Map.Entry::getValue).orElse(0.0)))
                    .ifPresent(page -> lines.hottest(page)
                            .map(Map.Entry::getKey)
                            .ifPresent(line -> {
                                show(page);
                                panel.reveal(List.of(Span.ofLines("", line, line)));
                            }));
        }
    }

    private void followError() {
        LoadError now = loader.error().filter(each -> each.text().isPresent()).orElse(null);
        if (Objects.equals(now, error == null ? null : error.source())) {
            return;
        }
        error = null;
        if (now != null) {
            SourcePage page = new SourcePage(SourcePage.Kind.ERROR, now.text().orElseThrow(), List.of(), Map.of());
            int line = (int) Math.min(now.cause().line(), page.text().lineCount());
            error = new ErrorPage(
                    now, page, new Annotations.OfLine(line, now.cause().reason(), Mark.FAILED));
        }
        listPages();
        if (error != null) {
            site.panes().show(TITLE);
            choose(error.page());
        } else if (listing != null && isCurrent(listing)) {
            list(listing);
        }
    }

    private void listPages() {
        pages = Stream.concat(
                        listing == null ? Stream.empty() : listing.pages().stream(),
                        Stream.ofNullable(error).map(ErrorPage::page))
                .toList();
        chooser.setItems(pages.stream().map(SourcePage::title).toArray(String[]::new));
        panel.page().ifPresent(page -> chooser.select(pages.indexOf(page)));
        Layouts.setShown(chooser.getParent(), pages.size() > 1);
    }

    private void choose(SourcePage page) {
        show(page);
        if (error != null && page.equals(error.page())) {
            panel.reveal(List.of(Span.ofLines(
                    "", error.annotations().line(), error.annotations().line())));
        }
    }

    private void show(SourcePage page) {
        Annotations annotations;
        if (error != null && page.equals(error.page())) {
            annotations = error.annotations();
        } else if (marks != null && pages.contains(page)) {
            annotations = new Annotations.OfRun(
                    marks,
                    selection.withBreakpoint(ConstraintBreakpoint.Event.PRUNES),
                    selection.withBreakpoint(ConstraintBreakpoint.Event.FAILS),
                    Optional.ofNullable(heat));
        } else {
            return;
        }
        chooser.select(pages.indexOf(page));
        legend.set(SourceDiagram.legend(annotations));
        panel.show(page, annotations);
        if (selection.isEmpty() || page.kind() == SourcePage.Kind.ERROR) {
            captioned = IntList.EMPTY;
            caption.set(pages.size() == 1 && page.kind() != SourcePage.Kind.FORMULAS ? page.title() : "");
        } else if (!selection.constraints().equals(captioned)) {
            captioned = selection.constraints();
            caption.set(SelectionPhrase.of(cursor.trace().graph(), captioned));
        }
    }

    /** Goes to what has a mark: on the page that is shown if it is there, and else on the first page that has it. */
    private void reveal(Mark mark) {
        SourceMarks now = requireNonNull(marks);
        SourcePage page = Stream.concat(panel.page().stream(), pages.stream())
                .filter(each -> !now.lines(each, mark).isEmpty())
                .findFirst()
                .orElseThrow();
        show(page);
        panel.reveal(page.passages().stream()
                .filter(each -> each.isStatement()
                        ? mark == Mark.SELECTED && each.isAllOf(now.with(mark))
                        : each.hasAny(now.with(mark)))
                .map(Passage::span)
                .toList());
    }

    /** The right button selects only what is not selected yet, since its menu is about the selection. */
    private void click(ListingPanel.Spot spot, int button) {
        SourcePage page = spot.page();
        if (listing == null || page.kind() == SourcePage.Kind.ERROR) {
            return;
        }
        IntList before = selection.constraints();
        if (button == 1 && spot.inBreakpointColumn()) {
            selection.toggleBreakpoints(page.startingOn(spot.line()));
        } else if (button == 1) {
            select(page.selectionAfterClick(spot.line(), spot.column(), before));
        } else if (page.around(spot.line(), spot.column()).stream()
                .limit(1)
                .noneMatch(each -> each.hasAny(requireNonNull(marks).with(Mark.SELECTED)))) {
            select(page.selectionAfterClick(spot.line(), spot.column(), IntList.EMPTY));
        }
    }

    /** Selects without scrolling: the marks are brought up to date first, so the selection is no news. */
    private void select(IntList constraints) {
        marks = new SourceMarks(requireNonNull(listing), cursor.snapshot(), constraints, selection.kept());
        selection.set(constraints);
    }

    private @Nullable String tooltip(ListingPanel.Spot spot) {
        SourceMarks now = marks;
        if (now == null) {
            return null;
        }
        if (spot.inBreakpointColumn()) {
            return spot.page().startingOn(spot.line()).isEmpty()
                    ? null
                    : "Click to set or clear a breakpoint. F4 runs to it.";
        }
        return spot.page().around(spot.line(), spot.column()).stream()
                .findFirst()
                .map(passage -> Stream.of(
                                Stream.of(
                                        SelectionPhrase.of(cursor.trace().graph(), passage.constraints()),
                                        Phrases.count(passage.constraints().size(), "constraint")),
                                now.notes(passage.constraints()).stream().map(SourceMarks.Note::text),
                                Stream.ofNullable(heat)
                                        .flatMap(lines -> lines.heat().describe(passage.constraints()).stream()))
                        .flatMap(lines -> lines)
                        .collect(joining("\n")))
                .orElse(null);
    }
}
