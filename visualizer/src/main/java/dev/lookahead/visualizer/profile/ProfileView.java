package dev.lookahead.visualizer.profile;

import dev.lookahead.graph.IntList;
import dev.lookahead.trace.inspection.Progress;
import dev.lookahead.trace.profile.Profile;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.widgets.Caption;
import dev.lookahead.visualizer.widgets.Layouts;
import dev.lookahead.visualizer.widgets.VirtualTable;
import dev.lookahead.visualizer.workbench.Action;
import dev.lookahead.visualizer.workbench.Key;
import dev.lookahead.visualizer.workbench.MainMenu;
import dev.lookahead.visualizer.workbench.Perspective;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** Which constraints did the work, as a table to sort; above it, what looking ahead gave. */
public final class ProfileView {
    private static final String TITLE = "Profile";
    private static final List<Measure> MEASURES = List.of(Measure.values());
    private static final int SHARE_COLUMN = 1;
    private static final int KEPT_COLUMN = SHARE_COLUMN + MEASURES.size();
    private static final int COLUMNS_PER_PART = 3;

    private final Palette palette;
    private final Cursor cursor;
    private final ProfileJob job;
    private final Button start;
    private final Button subtree;
    private final ProgressBar bar;
    private final Caption caption;
    private final Combo grouping;
    private final Composite summary;
    private final Caption headline;
    private final Text sentences;
    private final Link more;
    private final Composite headings;
    private final VirtualTable table;
    private List<Profile.Row> rows = List.of();
    private long sortedTotal;
    private int sortColumn;
    private boolean expanded;

    public ProfileView(ViewSite site, Cursor cursor, ProfileJob job) {
        palette = site.palette();
        this.cursor = cursor;
        this.job = job;
        sortColumn = SHARE_COLUMN + MEASURES.indexOf(job.measure());
        Composite control =
                site.panes().addTab(TITLE, () -> cursor.trace().header().hasModel());
        Composite head = Layouts.bar(control, 5, 3);
        start = Layouts.button(head, "Profile the run", () -> {
            if (job.progress().isPresent()) {
                job.cancel();
            } else {
                job.start(0);
            }
        });
        subtree = Layouts.button(
                head, "This subtree", () -> job.start(cursor.position().node()));
        bar = new ProgressBar(head, SWT.SMOOTH);
        bar.setLayoutData(new GridData());
        caption = new Caption(head, palette, "Profile summary", TextStyle.PLAIN);
        grouping = new Combo(head, SWT.READ_ONLY);
        grouping.setItems("By group", "By constraint");
        grouping.select(0);
        grouping.addListener(SWT.Selection, event -> show());
        Layouts.name(grouping, "Profile rows");
        summary = Layouts.bar(control, 2, 2);
        headline = new Caption(summary, palette, "Looking ahead", TextStyle.PLAIN);
        more = new Link(summary, SWT.NONE);
        more.setLayoutData(new GridData());
        more.setFont(palette.font(TextStyle.PLAIN));
        more.setLinkForeground(palette.colour(ColourRole.BLUE));
        more.addListener(SWT.Selection, event -> {
            expanded = !expanded;
            showSentences();
            site.afterUse();
        });
        Layouts.name(more, "More on looking ahead");
        Layouts.rule(control, palette);
        Composite page = Layouts.bar(control, 1, Theme.GAP);
        page.setLayoutData(Layouts.filling());
        page.setBackground(palette.colour(ColourRole.PAPER));
        sentences = new Text(page, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        sentences.setLayoutData(Layouts.filling());
        sentences.setFont(palette.font(TextStyle.PLAIN));
        sentences.setBackground(palette.colour(ColourRole.PAPER));
        sentences.setForeground(palette.colour(ColourRole.TEXT));
        Layouts.name(sentences, "Looking ahead, in full");
        headings = new Composite(control, SWT.NO_FOCUS);
        table = new VirtualTable(control, palette, TITLE, 23, 7, 10, 9, 9, 10, 9, 9, 14);
        setUpTable();
        site.follow(job.changed(), this::show);
        site.onAnyChange(() -> subtree.setEnabled(canProfileSubtree()));
        addActions(site);
    }

    private void setUpTable() {
        table.alignRight(SHARE_COLUMN, KEPT_COLUMN);
        table.onChoice(row ->
                cursor.selectConstraints(row < rows.size() ? rows.get(row).members() : IntList.EMPTY));
        for (TableColumn column : table.table().getColumns()) {
            column.addListener(SWT.Selection, event -> sortBy(table.table().indexOf(column)));
        }
        table.table().addListener(SWT.EraseItem, this::paintBackground);
        GridData strip = Layouts.wide();
        strip.heightHint = palette.pixels(TextStyle.SMALL.lineHeight()) + 4;
        headings.setLayoutData(strip);
        headings.setBackground(palette.colour(ColourRole.PAPER));
        headings.addListener(SWT.Paint, this::paintHeadings);
        Stream.of(table.table().getColumns())
                .forEach(column -> column.addListener(SWT.Resize, event -> headings.redraw()));
    }

    private void addActions(ViewSite site) {
        IntConsumer profile = root -> {
            site.panes().show(TITLE, Perspective.EXPLORE);
            job.start(root);
        };
        site.actions()
                .add(
                        MainMenu.AUDIT,
                        35,
                        Action.of("Pr&ofile the Run", "", () -> profile.accept(0), Key.letter('o'))
                                .when(job::canStart),
                        Action.of(
                                        "Profile This Su&btree",
                                        "",
                                        () -> profile.accept(cursor.position().node()),
                                        Key.letter('o').shifted())
                                .when(this::canProfileSubtree),
                        Action.of("Show the Profile's &Heat in the Source", "", job::toggleHeat)
                                .checkedWhen(job::showsHeat));
    }

    private boolean canProfileSubtree() {
        int node = cursor.position().node();
        return job.canStart() && node > 0 && node < cursor.trace().size();
    }

    private void show() {
        Optional<Progress> progress = job.progress();
        start.setText(progress.isPresent() ? "Stop" : "Profile the run");
        start.setEnabled(progress.isPresent() || job.canStart());
        Layouts.setShown(subtree, progress.isEmpty());
        Layouts.setShown(bar, progress.isPresent());
        progress.ifPresent(now -> bar.setSelection((int) (100 * now.fraction())));
        caption.set(progress.map(Progress::toString)
                .or(() -> narration().map(ProfileNarration::scope))
                .orElse(
                        cursor.trace().header().hasModel()
                                ? "Measures what each constraint does."
                                : "Another solver does not send its model."));
        if (progress.isEmpty()) {
            showSentences();
            showRows();
        }
    }

    private void showSentences() {
        List<String> all = narration().map(ProfileNarration::lookingAhead).orElse(List.of(""));
        boolean tied =
                job.profile().filter(profile -> profile.decisions().tied() > 0).isPresent();
        boolean inWords = expanded && all.size() > 1;
        headline.set(narration().map(ProfileNarration::headline).orElse(""));
        sentences.setText(String.join("\n", all));
        more.setText("<a>" + (inWords ? "Table" : tied ? "Why ties?" : "More") + "</a>");
        more.requestLayout();
        Layouts.setShown(more, all.size() > 1);
        Layouts.setShown(summary, job.profile().isPresent());
        Layouts.setShown(sentences.getParent(), inWords);
        Layouts.setShown(headings, !inWords);
        Layouts.setShown(table.table(), !inWords);
    }

    private Optional<ProfileNarration> narration() {
        return job.profile().map(profile -> new ProfileNarration(cursor.trace().header(), profile));
    }

    /** A column of a measure also becomes the Source pane's heat. */
    private void sortBy(int column) {
        sortColumn = column;
        job.measureBy(column == 0 || column == KEPT_COLUMN ? job.measure() : MEASURES.get(column - SHARE_COLUMN));
    }

    private void showRows() {
        boolean byGroup = grouping.getSelectionIndex() == 0;
        table.titles(ProfileTable.titles(byGroup).toArray(String[]::new));
        table.mark(-1);
        Profile profile = job.profile().orElse(null);
        if (profile == null) {
            rows = List.of();
            table.show(0, row -> List.of());
            return;
        }
        List<Profile.Row> sorted = sorted(byGroup ? profile.groups() : profile.constraints());
        ProfileTable texts = new ProfileTable(cursor.trace().graph(), profile);
        List<List<String>> footer = texts.footer();
        rows = sorted;
        sortedTotal = job.measure().of(profile.ofConstraints());
        table.show(
                sorted.size() + footer.size(),
                row -> row < sorted.size()
                        ? cells(TextStyle.PLAIN, texts.cells(sorted.get(row), byGroup))
                        : cells(TextStyle.QUIET, footer.get(row - sorted.size())));
    }

    private List<Profile.Row> sorted(List<Profile.Row> inSourceOrder) {
        Comparator<Profile.Row> order = sortColumn == KEPT_COLUMN
                ? Comparator.comparingInt(Profile.Row::keptAt)
                        .reversed()
                        .thenComparing(job.measure().order())
                : job.measure().order();
        return sortColumn == 0
                ? inSourceOrder
                : inSourceOrder.stream().sorted(order).toList();
    }

    private static List<VirtualTable.Cell> cells(TextStyle type, List<String> texts) {
        return VirtualTable.cells(type, texts.toArray(String[]::new));
    }

    /** A bar behind each figure of the measure that is shown as heat, and a tint behind the rows that are no constraints. */
    private void paintBackground(Event event) {
        int row = table.table().indexOf((TableItem) event.item);
        if (row < 0 || (event.detail & SWT.SELECTED) != 0) {
            return;
        }
        if (row >= rows.size()) {
            event.gc.setBackground(palette.colour(ColourRole.PANEL));
            event.gc.fillRectangle(event.x, event.y, event.width, event.height);
        } else if (event.index == SHARE_COLUMN + MEASURES.indexOf(job.measure())) {
            double share = ProfileFigures.share(job.measure().of(rows.get(row).work()), sortedTotal);
            int width = table.table().getColumn(event.index).getWidth();
            event.gc.setBackground(palette.colour(ProfileHeat.colour(share)));
            event.gc.fillRectangle(event.x, event.y + 3, (int) Math.round(share * width), event.height - 6);
        }
    }

    /** A table's titles have one row, so the headings that span three columns each are drawn above it. */
    private void paintHeadings(Event event) {
        int[] edges = new int[table.table().getColumnCount() + 1];
        for (int column = 0; column + 1 < edges.length; column++) {
            edges[column + 1] = edges[column] + table.table().getColumn(column).getWidth();
        }
        int bottom = headings.getSize().y - 1;
        event.gc.setFont(palette.font(TextStyle.SMALL));
        for (int part = 0; part < ProfileTable.PARTS.size(); part++) {
            int first = SHARE_COLUMN + 1 + part * COLUMNS_PER_PART;
            int left = edges[first] + Theme.GAP;
            int right = edges[first + COLUMNS_PER_PART] - Theme.GAP;
            String text = ProfileTable.PARTS.get(part);
            event.gc.setForeground(palette.colour(ColourRole.QUIET_TEXT));
            event.gc.drawText(text, (left + right - event.gc.textExtent(text).x) / 2, 1, true);
            event.gc.setForeground(palette.colour(ColourRole.EDGE));
            event.gc.drawLine(left, bottom, right, bottom);
        }
    }
}
