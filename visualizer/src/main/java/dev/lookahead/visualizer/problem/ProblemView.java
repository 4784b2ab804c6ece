package dev.lookahead.visualizer.problem;

import dev.lookahead.visualizer.events.BackgroundWorker;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Legend;
import dev.lookahead.visualizer.scene.Viewport;
import dev.lookahead.visualizer.widgets.DiagramCanvas;
import dev.lookahead.visualizer.widgets.Layouts;
import dev.lookahead.visualizer.widgets.PictureFrame;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** The problem in its own terms, with a menu from which to pick an array. */
public final class ProblemView {

    /** In a narrower pane the link would crowd out the title, and the menu is only the context menu. */
    private static final int NARROWEST_WITH_LINK = 230;

    private final ViewSite site;
    private final Cursor cursor;
    private final ProblemChoice choice;
    private final PictureFrame pane;
    private final DiagramCanvas canvas;
    private final Menu menu;
    private final BackgroundWorker background;
    private Legend legend = new Legend();
    private List<String> choices = List.of();
    private String focused = "";

    /** What the background thread makes. {@code focus} changes whenever the branching cell should be brought into sight. */
    private record Picture(Diagram diagram, Legend legend, List<String> choices, String focus) {}

    public ProblemView(ViewSite site, Cursor cursor, ProblemChoice choice) {
        this.site = site;
        this.cursor = cursor;
        this.choice = choice;
        pane = site.panes()
                .addPicture("Problem", legend, () -> cursor.trace().header().hasModel());
        canvas = pane.canvas();
        menu = new Menu(canvas.control());
        canvas.control().setMenu(menu);
        menu.addListener(SWT.Show, event -> fillMenu());
        background = site.worker("problem");
        canvas.onClick(target -> cursor.select(target.index()));
        canvas.control()
                .addListener(SWT.Resize, event -> site.shell().getDisplay().asyncExec(this::draw));
        site.onOpened(() -> {
            background.cancel();
            show(new Picture(Diagram.notice(""), new Legend(), List.of(), ""));
            canvas.setMode(Viewport.Mode.READABLE);
        });
        site.on(cursor.moved(), this::draw);
    }

    private void fillMenu() {
        List.of(menu.getItems()).forEach(MenuItem::dispose);
        int chosen = Math.max(0, choices.indexOf(choice.title()));
        for (String title : choices) {
            MenuItem item = new MenuItem(menu, SWT.RADIO);
            item.setText(Layouts.literal(title));
            item.setSelection(title.equals(choices.get(chosen)));
            item.addListener(SWT.Selection, event -> {
                if (item.getSelection()) {
                    choice.choose(title);
                    canvas.setMode(Viewport.Mode.READABLE);
                    draw();
                    site.afterUse();
                }
            });
        }
    }

    /** Until the domains are known, the last picture stays rather than blink. */
    private void draw() {
        Snapshot snapshot = cursor.snapshot()
                .filter(known -> known.recomputation().isPresent()
                        || !known.trace().header().hasModel())
                .orElse(null);
        if (snapshot == null || menu.isDisposed()) {
            return;
        }
        ProblemDrawing drawing = choice.drawing();
        String title = choice.title();
        int selected = cursor.selectedVariable();
        Box room = room();
        String focus = snapshot.position() + " " + title + " " + room;
        background.submit(
                () -> new Picture(
                        drawing.diagram(snapshot, title, selected, room),
                        drawing.legend(title),
                        drawing.choices(),
                        focus),
                this::show);
    }

    private Box room() {
        return site.palette().scene(canvas.control().getSize()).frame();
    }

    private void show(Picture picture) {
        choices = picture.choices();
        boolean offered = !choices.isEmpty() && room().width() >= NARROWEST_WITH_LINK;
        pane.offer(offered ? () -> menu.setVisible(true) : null, "Arrays ▾");
        if (!picture.legend().equals(legend)) {
            legend = picture.legend();
            pane.setLegend(legend);
        }
        // A click on a cell must not scroll the picture back to the branching variable.
        canvas.show(picture.diagram(), 0, !picture.focus().equals(focused));
        focused = picture.focus();
    }
}
