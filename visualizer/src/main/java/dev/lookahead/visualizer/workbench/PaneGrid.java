package dev.lookahead.visualizer.workbench;

import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.widgets.Layouts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** Two rows of folders, with lines between them that can be dragged. */
final class PaneGrid {
    private final SashForm rows;
    private final SashForm top;
    private final SashForm bottom;
    private final List<PaneFolder> upper = new ArrayList<>();
    private final List<PaneFolder> lower = new ArrayList<>();

    PaneGrid(Composite parent, Palette palette, Consumer<Pane> onChosen, Consumer<Pane> onClosed) {
        rows = Layouts.sash(parent, SWT.VERTICAL, palette);
        rows.setLayoutData(Layouts.filling());
        top = Layouts.sash(rows, SWT.HORIZONTAL, palette);
        bottom = Layouts.sash(rows, SWT.HORIZONTAL, palette);
        for (int i = 0; i < Arrangement.MOST_ON_TOP + Arrangement.MOST_BELOW; i++) {
            boolean onTop = i < Arrangement.MOST_ON_TOP;
            List<PaneFolder> row = onTop ? upper : lower;
            int index = row.size();
            row.add(new PaneFolder(
                    onTop ? top : bottom,
                    palette,
                    onChosen,
                    onClosed,
                    () -> maximise(isMaximised() ? null : row.get(index))));
        }
    }

    /** Before the first layout, that of the window. */
    int width() {
        return rows.getSize().x > 1 ? rows.getSize().x : rows.getShell().getSize().x;
    }

    void onResize(Runnable listener) {
        rows.addListener(SWT.Resize, event -> listener.run());
    }

    Stream<PaneFolder> folders() {
        return Stream.concat(upper.stream(), lower.stream());
    }

    /** The parent to make a pane in, so that it need not be moved at once. */
    Composite homeOf(String title, Arrangement arrangement) {
        return Stream.of(home(title, arrangement.top(), upper), home(title, arrangement.bottom(), lower))
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(lower.get(0))
                .control();
    }

    /** The {@code added} panes, which can be closed, join the first folder of the bottom row. */
    void show(List<List<Pane>> above, List<List<Pane>> below, List<Pane> added, Comparator<Pane> frontFirst) {
        Map<PaneFolder, List<Pane>> wanted = new LinkedHashMap<>();
        upper.forEach(folder -> wanted.put(folder, at(above, upper.indexOf(folder))));
        lower.forEach(folder -> wanted.put(folder, at(below, lower.indexOf(folder))));
        wanted.put(
                lower.get(0),
                Stream.concat(at(below, 0).stream(), added.stream()).toList());
        boolean changed = wanted.entrySet().stream()
                .anyMatch(each -> !each.getKey().panes().equals(each.getValue()));
        Function<List<Pane>, List<Pane>> closable =
                panes -> panes.stream().filter(added::contains).toList();
        wanted.forEach((folder, panes) -> folder.emptyUnless(panes, closable.apply(panes)));
        wanted.forEach((folder, panes) -> folder.fill(panes, closable.apply(panes), frontFirst));
        if (changed) {
            maximise(null);
        }
    }

    /** Ends a maximisation that hides this pane. */
    void reveal(Pane pane) {
        if (isMaximised()
                && folders()
                        .noneMatch(
                                folder -> isMaximised(folder) && folder.panes().contains(pane))) {
            maximise(null);
        }
    }

    void weigh(Arrangement arrangement, SavedLayout saved) {
        maximise(null);
        rows.setWeights(saved.weights("rows", new int[] {arrangement.topShare(), 100 - arrangement.topShare()}));
        top.setWeights(saved.weights("top", widths(arrangement.top(), upper.size())));
        bottom.setWeights(saved.weights("bottom", widths(arrangement.bottom(), lower.size())));
    }

    void rememberSizes(SavedLayout saved) {
        saved.setWeights("rows", rows.getWeights());
        saved.setWeights("top", top.getWeights());
        saved.setWeights("bottom", bottom.getWeights());
    }

    boolean isMaximised() {
        return rows.getMaximizedControl() != null;
    }

    /** Gives all the room to the folder that has the focus, or else to the one with this control; or takes that back. */
    void toggleMaximised(Control otherwise) {
        maximise(
                isMaximised()
                        ? null
                        : Stream.of(rows.getDisplay().getFocusControl(), otherwise)
                                .flatMap(start -> Stream.<Control>iterate(start, Objects::nonNull, Control::getParent))
                                .flatMap(control -> folders()
                                        .filter(folder -> folder.control().equals(control)))
                                .findFirst()
                                .orElse(null));
    }

    private boolean isMaximised(PaneFolder folder) {
        return folder.control().equals(((SashForm) folder.control().getParent()).getMaximizedControl());
    }

    /** A sash shows all its children when a maximisation ends, so the empty ones are hidden again. */
    private void maximise(@Nullable PaneFolder chosen) {
        for (SashForm row : List.of(top, bottom)) {
            row.setMaximizedControl(
                    chosen != null && chosen.control().getParent().equals(row) ? chosen.control() : null);
        }
        rows.setMaximizedControl(chosen == null ? null : chosen.control().getParent());
        if (chosen == null) {
            folders()
                    .forEach(folder ->
                            folder.control().setVisible(!folder.panes().isEmpty()));
            top.setVisible(upper.stream().anyMatch(folder -> !folder.panes().isEmpty()));
            bottom.setVisible(lower.stream().anyMatch(folder -> !folder.panes().isEmpty()));
            Stream.of(rows, top, bottom).forEach(sash -> sash.layout(true));
        }
    }

    private static Optional<PaneFolder> home(String title, List<Arrangement.Folder> planned, List<PaneFolder> row) {
        return IntStream.range(0, planned.size())
                .filter(i -> planned.get(i).titles().contains(title))
                .mapToObj(row::get)
                .findFirst();
    }

    private static List<Pane> at(List<List<Pane>> row, int index) {
        return index < row.size() ? row.get(index) : List.of();
    }

    /** A folder that the arrangement does not use is as wide as its first. */
    private static int[] widths(List<Arrangement.Folder> planned, int count) {
        return IntStream.range(0, count)
                .map(i -> planned.get(i < planned.size() ? i : 0).width())
                .toArray();
    }
}
