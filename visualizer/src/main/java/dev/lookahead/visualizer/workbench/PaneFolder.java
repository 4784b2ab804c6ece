package dev.lookahead.visualizer.workbench;

import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.widgets.Tabs;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabFolder2Listener;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** A row of tabs, to which panes come and from which they go as the perspective changes. */
final class PaneFolder {
    private final CTabFolder folder;
    private List<Pane> panes = List.of();
    private List<Pane> closable = List.of();

    PaneFolder(
            Composite row, Palette palette, Consumer<Pane> onChosen, Consumer<Pane> onClosed, Runnable onDoubleClick) {
        folder = new Tabs(row, palette).folder();
        folder.addListener(SWT.Selection, event -> front().ifPresent(onChosen));
        folder.addListener(SWT.MouseDoubleClick, event -> onDoubleClick.run());
        folder.addCTabFolder2Listener(CTabFolder2Listener.closeAdapter(event -> {
            event.doit = false;
            onClosed.accept(panes.get(folder.indexOf((CTabItem) event.item)));
        }));
    }

    Composite control() {
        return folder;
    }

    List<Pane> panes() {
        return panes;
    }

    Optional<Pane> front() {
        return panes.isEmpty() ? Optional.empty() : Optional.of(panes.get(Math.max(0, folder.getSelectionIndex())));
    }

    /** Lets go of its panes unless they are these. Call it on every folder before any is filled. */
    void emptyUnless(List<Pane> wanted, List<Pane> wantedClosable) {
        if (!wanted.equals(panes) || !wantedClosable.equals(closable)) {
            showTools(null);
            // A tab that goes selects its neighbour, which must neither show that pane nor count as the user's choice.
            List<Pane> leaving = panes;
            panes = List.of();
            Stream.of(folder.getItems()).forEach(item -> item.setControl(null));
            Stream.of(folder.getItems()).forEach(CTabItem::dispose);
            leaving.forEach(pane -> pane.control().setVisible(false));
        }
    }

    /** A folder without panes is hidden. */
    void fill(List<Pane> wanted, List<Pane> wantedClosable, Comparator<Pane> frontFirst) {
        if (panes.isEmpty()) {
            panes = wanted;
            closable = wantedClosable;
            for (Pane pane : panes) {
                CTabItem item = new CTabItem(folder, closable.contains(pane) ? SWT.CLOSE : SWT.NONE);
                item.setText(pane.title());
                pane.control().setParent(folder);
                item.setControl(pane.control());
            }
        }
        folder.setVisible(!panes.isEmpty());
        panes.stream().min(frontFirst).ifPresent(front -> {
            folder.setSelection(panes.indexOf(front));
            showTools(front.tools());
        });
    }

    private void showTools(@Nullable Control tools) {
        Control shown = folder.getTopRight();
        if (!Objects.equals(tools, shown)) {
            if (shown != null) {
                folder.setTopRight(null);
                shown.setVisible(false);
            }
            if (tools != null) {
                tools.setParent(folder);
                tools.setVisible(true);
                folder.setTopRight(tools, SWT.RIGHT);
                tools.requestLayout();
            }
        }
    }
}
