package dev.lookahead.visualizer.lookahead;

import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.VariableRanking;
import dev.lookahead.visualizer.narration.ScoreNarration;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.widgets.DiagramCanvas;
import dev.lookahead.visualizer.workbench.Action;
import dev.lookahead.visualizer.workbench.Key;
import dev.lookahead.visualizer.workbench.MainMenu;
import dev.lookahead.visualizer.workbench.ViewSite;
import org.eclipse.swt.widgets.Composite;

/** Why the current node branches on its variable. A click on a candidate selects it. */
public final class VariableChoiceView {
    private static final String TITLE = "Variable";

    public VariableChoiceView(ViewSite site, Cursor cursor) {
        Composite control = site.panes().addTab(TITLE, () -> ranksVariables(cursor.trace()));
        DiagramCanvas canvas =
                new DiagramCanvas(control, site.palette(), "Why this variable", DiagramCanvas.Gesture.NONE);
        site.actions()
                .add(
                        MainMenu.TREE,
                        11,
                        Action.of("Wh&y This Variable?", "", () -> site.panes().show(TITLE), Key.letter('v')));
        canvas.onClick(target -> cursor.select(target.index()));
        site.followWhileShown(
                control,
                cursor.moved(),
                () -> canvas.show(
                        cursor.snapshot().map(ScoresDiagram::ofVariables).orElse(Diagram.notice(""))));
    }

    /** An order without scores, such as the model's own, gives the same reason at every node. */
    private static boolean ranksVariables(Trace trace) {
        if (!trace.header().hasModel()) {
            return false;
        }
        VariableOrder order = new ScoreNarration(trace).order(VariableRanking.NONE);
        return order.rule().isPresent() || !order.scoreName().isEmpty();
    }
}
