package dev.lookahead.visualizer.lookahead;

import dev.lookahead.trace.Choice;
import dev.lookahead.visualizer.narration.Narration;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Theme;
import java.util.OptionalInt;

/** A decision that took no look-ahead: the variable's domain, the value that is picked, and a note. */
record PickDiagram(Snapshot snapshot, Choice choice, String note) implements Diagram {
    private static final int MOST_VALUES = 12;

    @Override
    public Box extent() {
        return new Box(0, 0, 1, 1);
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        Lettering text = new Lettering(scene);
        Box frame = scene.frame();
        double width = frame.width() - 2 * Theme.MARGIN;
        Box cells = Box.around(
                frame.centreX(),
                frame.centreY(),
                Math.min(width, choice.domain().size() * 6 * text.line()),
                Math.min(frame.height() / 3, 4 * text.line()));
        DomainStrip strip = new DomainStrip(snapshot.graph(), choice);
        boolean hidden = snapshot.isConcealed();
        strip.draw(
                scene,
                cells,
                choice.domain(),
                hidden ? OptionalInt.empty() : OptionalInt.of(choice.value()),
                hidden ? DomainStrip.Colours.UNTRIED : DomainStrip.Colours.OWN,
                text.plain());
        String domain = snapshot.graph().operand(choice.variable()) + " in "
                + choice.domain().format(snapshot.graph(), choice.variable(), MOST_VALUES);
        String branch = new Narration(snapshot.trace()).branch(choice, true);
        text.write(
                Box.around(frame.centreX(), cells.y() - text.line(), width, text.line()),
                Scene.Anchor.MIDDLE,
                text.plain().bold(true),
                hidden ? domain : branch);
        text.write(
                Box.around(frame.centreX(), cells.bottom() + text.line(), width, text.line()),
                Scene.Anchor.MIDDLE,
                text.small(),
                note,
                note.substring(0, note.indexOf('.') + 1));
    }
}
