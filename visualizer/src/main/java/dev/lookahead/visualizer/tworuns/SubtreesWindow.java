package dev.lookahead.visualizer.tworuns;

import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.trace.inspection.Regret;
import dev.lookahead.trace.inspection.Subtrees;
import dev.lookahead.visualizer.audit.RegretNarration;
import dev.lookahead.visualizer.commentary.SnapshotNarration;
import dev.lookahead.visualizer.lookahead.LookAheadDiagram;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.ClickTarget;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Legend;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.tree.Folding;
import dev.lookahead.visualizer.tree.TreeDiagram;
import dev.lookahead.visualizer.tree.TreeLayout;
import dev.lookahead.visualizer.widgets.Caption;
import dev.lookahead.visualizer.widgets.DiagramCanvas;
import dev.lookahead.visualizer.widgets.Layouts;
import dev.lookahead.visualizer.widgets.PictureFrame;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** The search beneath RF's value beside the one beneath the unrestricted value. A click on a node tells its decision. */
final class SubtreesWindow {
    private static final Legend LEGEND = new Legend(
            new Legend.Entry(Shape.Form.CIRCLE, ShapeStyle.solid(ColourRole.BLUE), "choice"),
            new Legend.Entry(Shape.Form.SQUARE, ShapeStyle.solid(ColourRole.RED), "failure"),
            new Legend.Entry(Shape.Form.DIAMOND, ShapeStyle.solid(ColourRole.GREEN), "solution"),
            new Legend.Entry(Shape.Form.TRIANGLE, ShapeStyle.solid(ColourRole.RED), "folded"));

    private final Shell shell;

    SubtreesWindow(ViewSite site, Trace trace, Finding finding, Subtrees subtrees) {
        Palette palette = site.palette();
        Regret.OfValue regret = subtrees.regret();
        RegretNarration words = new RegretNarration(trace, finding, regret);
        shell = new Shell(site.shell(), SWT.SHELL_TRIM);
        shell.setText("Both subtrees of node " + finding.node());
        shell.setLayout(Layouts.grid(1, 0, 0, 0));
        Composite head = Layouts.bar(shell, 1, Theme.GAP);
        ColourRole colourRole = regret.isCost() ? ColourRole.VIOLET : ColourRole.TEXT;
        new Caption(head, palette, "Regret", new TextStyle(Theme.LARGE_TYPE, false, colourRole)).set(words.outcome());
        new Caption(head, palette, "Certainty", TextStyle.QUIET)
                .set(words.certainty() + " " + trace.header().settings().value().title() + " picks every later value.");
        Layouts.rule(shell, palette);
        SashForm both = Layouts.sash(shell, SWT.HORIZONTAL, palette);
        both.setLayoutData(Layouts.filling());
        String place = "Node " + finding.node() + " of the run: ";
        List<Side> sides = new ArrayList<>();
        for (boolean restricted : List.of(true, false)) {
            String name = restricted ? "RF" : words.unrestricted();
            Regret.Subtree subtree = restricted ? regret.restricted() : regret.full();
            String takes = name + " takes " + words.branch(subtree);
            sides.add(new Side(
                    both,
                    palette,
                    name,
                    takes + ": " + words.ofSubtree(regret, subtree),
                    place + takes + ".",
                    restricted ? subtrees.restricted() : subtrees.full()));
        }
        shell.setSize(site.shell().getSize().x * 9 / 10, site.shell().getSize().y * 9 / 10);
        shell.open();
        sides.forEach(Side::begin);
    }

    void close() {
        if (!shell.isDisposed()) {
            shell.close();
        }
    }

    /** One subtree, with a position of its own. */
    private static final class Side {
        private final Trace trace;
        private final String ofRoot;
        private final DiagramCanvas tree;
        private final Caption sentence;
        private final DiagramCanvas lookAheads;
        private Folding folding = Folding.DEFAULT;
        private TreeLayout layout;
        private boolean clickedWasFolded;

        Side(Composite parent, Palette palette, String name, String title, String ofRoot, Trace trace) {
            this.ofRoot = ofRoot;
            this.trace = trace;
            layout = new TreeLayout(trace, folding, 0);
            SashForm rows = Layouts.sash(parent, SWT.VERTICAL, palette);
            tree = new PictureFrame(rows, palette, title, LEGEND).canvas();
            Composite foot = Layouts.column(rows);
            sentence = new Caption(Layouts.bar(foot, 1, Theme.GAP), palette, "Sentence of " + name, TextStyle.PLAIN);
            lookAheads = new DiagramCanvas(foot, palette, "Look-aheads of " + name, DiagramCanvas.Gesture.NONE);
            rows.setWeights(66, 34);
            tree.onClick(target -> {
                if (target.kind() == ClickTarget.Kind.EXPANDER) {
                    folding = layout.unfoldEdge(folding, target.index());
                }
                clickedWasFolded = layout.isFolded(target.index());
                show(target.index());
            });
            tree.onDoubleClick(target -> {
                if (target.kind() == ClickTarget.Kind.NODE) {
                    folding = folding.with(target.index(), !clickedWasFolded);
                    show(target.index());
                }
            });
        }

        /** A subtree without a solution starts unfolded at the top, or it would be one triangle. */
        void begin() {
            folding = folding.with(0, false).with(1, false);
            show(0);
            tree.fit();
        }

        private void show(int node) {
            TreeLayout before = layout;
            layout = new TreeLayout(trace, folding, node);
            tree.show(new TreeDiagram(trace, layout, node, null), layout.shiftSince(before, node), false);
            Snapshot snapshot = new Snapshot(trace, Position.at(node), null);
            sentence.set(node == 0 ? ofRoot : new SnapshotNarration(snapshot).sentence());
            lookAheads.show(LookAheadDiagram.of(snapshot));
        }
    }
}
