package dev.lookahead.visualizer.workbench;

import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.run.Preferences;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Legend;
import dev.lookahead.visualizer.widgets.DiagramCanvas;
import dev.lookahead.visualizer.widgets.Layouts;
import dev.lookahead.visualizer.widgets.PictureFrame;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** The window's panes, in two rows of folders. The perspective decides which are there, and where. */
public final class PaneLayout {
    /** Below this width, three folders side by side are too narrow to read. */
    private static final int NARROW = 1400;

    private final Palette palette;
    private final Preferences preferences;
    private final Function<Perspective, Arrangement> arrangements;
    private final boolean presenting;
    private final Composite middle;
    private final Composite footer;
    private final Composite controls;
    private final PaneGrid grid;
    private final Map<String, Pane> panes = new LinkedHashMap<>();

    /** Panes that the user asked for though they do not apply. They stay until another run is opened. */
    private final Set<String> forced = new HashSet<>();

    private Perspective perspective;
    private Arrangement arrangement;
    private @Nullable DiagramCanvas focused;
    private boolean finished;

    PaneLayout(
            Composite window,
            Palette palette,
            Preferences preferences,
            Function<Perspective, Arrangement> arrangements,
            Perspective first,
            boolean presenting) {
        this.palette = palette;
        this.preferences = preferences;
        this.arrangements = arrangements;
        this.presenting = presenting;
        perspective = first;
        arrangement = arrangements.apply(first);
        middle = new Composite(window, SWT.NONE);
        middle.setLayout(Layouts.grid(2, 0, 0, 1));
        middle.setLayoutData(Layouts.filling());
        middle.setBackground(palette.colour(ColourRole.RULE));
        grid = new PaneGrid(middle, palette, pane -> show(pane.title()), this::close);
        grid.onResize(this::update);
        Layouts.rule(window, palette);
        footer = Layouts.column(window);
        footer.setLayoutData(Layouts.wide());
        controls = Layouts.bar(window, 3, 0);
        Layouts.setShown(controls, !presenting);
    }

    /** Adds a picture that can be zoomed, and is there while it applies to the open run. */
    public PictureFrame addPicture(String title, Legend legend, BooleanSupplier applies) {
        PictureFrame frame = PictureFrame.inTab(grid.homeOf(title, arrangement), palette, title, legend);
        add(new Pane(title, frame.control(), applies, frame));
        return frame;
    }

    /** Adds a pane that is there while it applies to the open run, and returns the column to fill. */
    public Composite addTab(String title, BooleanSupplier applies) {
        Composite column = Layouts.column(grid.homeOf(title, arrangement));
        add(new Pane(title, column, applies, null));
        return column;
    }

    /** Adds a pane that applies to any run. */
    public Composite addTab(String title) {
        return addTab(title, () -> true);
    }

    /** Adds a column at the window's left. */
    public <T extends Control> T addSidebar(Function<Composite, T> make) {
        T column = make.apply(middle);
        column.moveAbove(null);
        return column;
    }

    /** The column beneath all panes. */
    public Composite footer() {
        return footer;
    }

    /** The row beneath the footer, which starts with the buttons that step. A presentation does without it. */
    public Composite controls() {
        return controls;
    }

    public boolean isPresenting() {
        return presenting;
    }

    /** Of all panes. */
    public List<String> titles() {
        return List.copyOf(panes.keySet());
    }

    public Perspective perspective() {
        return perspective;
    }

    public void switchTo(Perspective other) {
        if (other != perspective) {
            arrange(other, arrangements.apply(other));
        }
    }

    /** Goes to a perspective, and shows just these panes in it. A row for which none is named keeps its usual ones. */
    public void switchTo(Perspective other, List<String> titles) {
        Map<Boolean, List<String>> isPicture = titles.stream()
                .distinct()
                .filter(panes::containsKey)
                .collect(Collectors.partitioningBy(title -> pane(title).picture() != null));
        Arrangement named = arrangements
                .apply(other)
                .showing(isPicture.getOrDefault(true, List.of()), isPicture.getOrDefault(false, List.of()));
        forced.addAll(titles);
        arrange(other, named);
    }

    /** Brings a pane to the front. If the perspective lacks it, it is added, with a button that closes it. */
    public void show(String title) {
        if (!pane(title).applies().getAsBoolean()) {
            forced.add(title);
        }
        if (arrangement.titles().noneMatch(title::equals)) {
            saved().setAdded(title, true);
        }
        saved().bringToFront(title);
        update();
        grid.reveal(pane(title));
    }

    /** Brings a pane to the front in a perspective, unless the present one has that pane too. */
    public void show(String title, Perspective home) {
        if (!isPresent(title)) {
            switchTo(home);
        }
        show(title);
    }

    public boolean isPresent(String title) {
        return grid.folders().anyMatch(folder -> folder.panes().contains(pane(title)));
    }

    /** Whether one pane is in front of another, in the same folder. */
    public boolean covers(String title, String other) {
        return grid.folders()
                .anyMatch(folder -> folder.front().equals(Optional.ofNullable(panes.get(title)))
                        && folder.panes().contains(pane(other)));
    }

    /** The picture that last had the focus: the one that the zoom keys and the exports work on. */
    public DiagramCanvas focused() {
        DiagramCanvas last = focused;
        return last != null && last.control().isVisible()
                ? last
                : pictures()
                        .filter(canvas -> canvas.control().isVisible())
                        .findFirst()
                        .or(() -> pictures().findFirst())
                        .orElseThrow();
    }

    public void setFocused(DiagramCanvas canvas) {
        focused = canvas;
    }

    /** Gives the keys to the picture that last had them, or else to one that is in sight. */
    void focus() {
        focused().control().setFocus();
    }

    /** Call once all panes are there. */
    void finish() {
        finished = true;
        panes.values().forEach(pane -> followFocus(pane.control()));
        grid.weigh(arrangement, saved());
        update();
    }

    /** Call when another run is opened. */
    void onOpened() {
        forced.clear();
        update();
    }

    /** Adds the panes that have come to apply, and takes away those that no longer do. */
    void update() {
        if (!finished) {
            return;
        }
        List<Pane> added = present(
                saved().added().stream().filter(title -> arrangement.titles().noneMatch(title::equals)));
        List<String> fronted = saved().fronted();
        grid.show(
                arrangement.top().stream()
                        .map(folder -> present(folder.titles().stream()))
                        .toList(),
                arrangement.below(grid.width() < palette.pixels(NARROW)).stream()
                        .map(titles -> present(titles.stream()))
                        .toList(),
                added,
                Comparator.comparingInt(
                        pane -> fronted.contains(pane.title()) ? fronted.indexOf(pane.title()) : fronted.size()));
    }

    void rememberSizes() {
        grid.rememberSizes(saved());
    }

    void resetPerspective() {
        saved().reset();
        forced.clear();
        grid.weigh(arrangement, saved());
        update();
    }

    boolean isMaximised() {
        return grid.isMaximised();
    }

    void toggleMaximised() {
        grid.toggleMaximised(focused().control());
    }

    private void arrange(Perspective other, Arrangement itsPanes) {
        rememberSizes();
        middle.setRedraw(false);
        perspective = other;
        arrangement = itsPanes;
        grid.weigh(arrangement, saved());
        update();
        middle.setRedraw(true);
        focus();
    }

    private void add(Pane pane) {
        pane.control().setVisible(false);
        panes.put(pane.title(), pane);
    }

    private void close(Pane pane) {
        saved().setAdded(pane.title(), false);
        update();
    }

    private List<Pane> present(Stream<String> titles) {
        return titles.filter(panes::containsKey)
                .map(this::pane)
                .filter(pane -> forced.contains(pane.title()) || pane.applies().getAsBoolean())
                .toList();
    }

    private Pane pane(String title) {
        return Objects.requireNonNull(panes.get(title), title);
    }

    private SavedLayout saved() {
        return new SavedLayout(preferences, perspective);
    }

    private Stream<DiagramCanvas> pictures() {
        return panes.values().stream()
                .flatMap(pane -> Stream.ofNullable(pane.picture()))
                .map(PictureFrame::canvas);
    }

    private void followFocus(Control control) {
        if (control.getData() instanceof DiagramCanvas canvas) {
            control.addListener(SWT.FocusIn, event -> focused = canvas);
        } else if (control instanceof Composite parent) {
            Stream.of(parent.getChildren()).forEach(this::followFocus);
        }
    }
}
