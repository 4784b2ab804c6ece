package dev.lookahead.visualizer.workbench;

import dev.lookahead.visualizer.lesson.Lesson;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.session.Preferences;
import dev.lookahead.visualizer.session.Session;
import dev.lookahead.visualizer.session.Teaching;
import dev.lookahead.visualizer.views.AlgorithmView;
import dev.lookahead.visualizer.views.AuditView;
import dev.lookahead.visualizer.views.BookmarksView;
import dev.lookahead.visualizer.views.CauseView;
import dev.lookahead.visualizer.views.CoreView;
import dev.lookahead.visualizer.views.DiagramCanvas;
import dev.lookahead.visualizer.views.DomainsView;
import dev.lookahead.visualizer.views.FindView;
import dev.lookahead.visualizer.views.GraphView;
import dev.lookahead.visualizer.views.Layouts;
import dev.lookahead.visualizer.views.LookAheadView;
import dev.lookahead.visualizer.views.OverviewView;
import dev.lookahead.visualizer.views.PathsView;
import dev.lookahead.visualizer.views.PicksView;
import dev.lookahead.visualizer.views.ProblemView;
import dev.lookahead.visualizer.views.PropagationView;
import dev.lookahead.visualizer.views.RemedyView;
import dev.lookahead.visualizer.views.RemovalsView;
import dev.lookahead.visualizer.views.RepeatsView;
import dev.lookahead.visualizer.views.RewardView;
import dev.lookahead.visualizer.views.SubtreeView;
import dev.lookahead.visualizer.views.TrainingView;
import dev.lookahead.visualizer.views.TreeView;
import dev.lookahead.visualizer.views.VariableView;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The resizable middle of the window: four pictures side by side, and two rows of tabs beneath them. */
final class Panes {
    private final Preferences preferences;
    private final Map<String, SashForm> sashes = new LinkedHashMap<>();
    private final Map<String, DiagramCanvas> pictures = new LinkedHashMap<>();
    private final GraphView graph;
    private final TreeView tree;
    private final FindView find;
    private final BookmarksView bookmarks;
    private final Tabs left;
    private final Tabs right;
    private DiagramCanvas focused;
    private boolean followedIntoSteps;
    private List<Object> taught = List.of();

    /** In a presentation the right-hand tabs stay away until one is asked for. */
    Panes(Composite parent, Palette palette, Session session, Preferences preferences, boolean presenting) {
        this.preferences = preferences;
        SashForm rows = Layouts.sash(parent, SWT.VERTICAL, palette);
        rows.setLayoutData(Layouts.filling());
        SashForm top = Layouts.sash(rows, SWT.HORIZONTAL, palette);
        graph = new GraphView(top, palette, session);
        pictures.put("Constraint graph", graph.canvas());
        pictures.put("Shortest paths", new PathsView(top, palette, session).canvas());
        tree = new TreeView(top, palette, session);
        pictures.put("Search tree", tree.canvas());
        pictures.put("Problem", new ProblemView(top, palette, session).canvas());
        focused = tree.canvas();

        SashForm details = Layouts.sash(rows, SWT.HORIZONTAL, palette);
        left = new Tabs(details, palette);
        left.add("Look-ahead", new LookAheadView(left.parent(), palette, session).control());
        left.add("Propagation", new PropagationView(left.parent(), palette, session).control());
        left.add("Audit", new AuditView(left.parent(), palette, session).control());
        find = new FindView(left.parent(), palette, session);
        left.add("Find", find.control());
        left.add("Overview", new OverviewView(left.parent(), palette, session).control());
        left.add("Repeats", new RepeatsView(left.parent(), palette, session).control());
        bookmarks = new BookmarksView(left.parent(), palette, session);
        left.add("Bookmarks", bookmarks.control());
        left.add("Core", new CoreView(left.parent(), palette, session).control());
        left.add("Training", new TrainingView(left.parent(), palette, session).control());
        right = new Tabs(details, palette);
        right.add(
                "Domains",
                new DomainsView(right.parent(), palette, session)
                        .onOpen(() -> right.show("Removed"))
                        .control());
        right.add("Removed", new RemovalsView(right.parent(), palette, session).control());
        right.add("Picks", new PicksView(right.parent(), palette, session).control());
        right.add("Cause", new CauseView(right.parent(), palette, session).control());
        right.add("Remedy", new RemedyView(right.parent(), palette, session).control());
        right.add("Subtree", new SubtreeView(right.parent(), palette, session).control());
        right.add("Algorithm", new AlgorithmView(right.parent(), palette, session).control());
        right.add("Variable", new VariableView(right.parent(), palette, session).control());
        right.add("Reward", new RewardView(right.parent(), palette, session).control());
        right.parent().setVisible(!presenting);

        weigh("rows", rows, 60, 40);
        weigh("pictures", top, 31, 21, 26, 22);
        weigh("details", details, 55, 45);
        Stream.of(top.getChildren(), left.parent().getChildren(), right.parent().getChildren())
                .flatMap(Stream::of)
                .flatMap(child -> child instanceof Composite pane
                        ? Stream.concat(Stream.of(child), Stream.of(pane.getChildren()))
                        : Stream.empty())
                .filter(control -> control.getData() instanceof DiagramCanvas)
                .forEach(control ->
                        control.addListener(SWT.FocusIn, event -> focused = (DiagramCanvas) control.getData()));
        session.listen(Session.Change.MOVED, () -> follow(session.position()));
        session.listen(Session.Change.TRAINED, () -> session.learning().opened().ifPresent(any -> show("Training")));
        session.listen(Session.Change.TAUGHT, () -> follow(session.teaching()));
    }

    private void weigh(String name, SashForm sash, int... usual) {
        sash.setWeights(preferences.numbers(name, usual));
        sashes.put(name, sash);
    }

    void remember() {
        sashes.forEach((name, sash) -> preferences.set(name, sash.getWeights()));
    }

    /** Stepping into a fixpoint brings its steps to the front, and stepping out puts the look-aheads back. */
    private void follow(Position position) {
        if (position.isInStep() && left.shows("Look-ahead") && !followedIntoSteps) {
            followedIntoSteps = true;
            left.show("Propagation");
        } else if (!position.isInStep() && followedIntoSteps) {
            followedIntoSteps = false;
            left.show("Look-ahead");
        }
    }

    /** A lesson's page may name the pictures to have, and the tabs to bring to the front. */
    private void follow(Teaching teaching) {
        List<Object> now = List.of(teaching.lesson(), teaching.index());
        if (!now.equals(taught)) {
            taught = now;
            List<String> wanted = teaching.page().map(Lesson.Page::show).orElse(List.of());
            boolean all = wanted.stream().noneMatch(pictures::containsKey);
            pictures.forEach((name, canvas) -> canvas.control().getParent().setVisible(all || wanted.contains(name)));
            wanted.forEach(this::show);
            sashes.values().forEach(sash -> sash.layout(true));
            if (!focused.control().isVisible()) {
                focus();
            }
        }
    }

    boolean isMaximised() {
        return sashes.values().stream().anyMatch(sash -> sash.getMaximizedControl() != null);
    }

    /** Gives all the room to the pane that has the focus, or takes that back. */
    void toggleMaximised() {
        if (isMaximised()) {
            sashes.values().forEach(sash -> sash.setMaximizedControl(null));
            return;
        }
        Control withFocus = left.parent().getDisplay().getFocusControl();
        for (Control start :
                Stream.of(withFocus, focused.control()).filter(Objects::nonNull).toList()) {
            for (Control child = start; child.getParent() != null; child = child.getParent()) {
                if (child.getParent() instanceof SashForm sash && sashes.containsValue(sash)) {
                    sash.setMaximizedControl(child);
                }
            }
            if (isMaximised()) {
                return;
            }
        }
    }

    List<String> tabTitles(boolean onTheLeft) {
        return (onTheLeft ? left : right).titles().toList();
    }

    void show(String tab) {
        left.show(tab);
        right.show(tab);
    }

    void find() {
        show("Find");
        find.focus();
    }

    void bookmark() {
        show("Bookmarks");
        bookmarks.begin();
    }

    /** Gives the keys to the picture that last had them, or else to one that is in sight. */
    void focus() {
        if (!focused.control().setFocus()) {
            pictures.values().stream()
                    .filter(canvas -> canvas.control().isVisible())
                    .findFirst()
                    .ifPresent(canvas -> canvas.control().setFocus());
        }
    }

    GraphView graph() {
        return graph;
    }

    TreeView tree() {
        return tree;
    }

    /** The picture that last had the focus: the one that the zoom keys and the exports work on. */
    DiagramCanvas focused() {
        return focused;
    }
}
