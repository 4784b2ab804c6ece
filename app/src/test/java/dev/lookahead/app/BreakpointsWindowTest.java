package dev.lookahead.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.app.wiring.ChocoBackend;
import dev.lookahead.graph.IntList;
import dev.lookahead.settings.RfWidening;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.PropagationStep;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Recomputer;
import dev.lookahead.visualizer.position.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BreakpointsWindowTest {
    private static final String MODEL = "sample:twelve-cities,cities=6";

    /** Steps through every fixpoint of the run, as a patient user would, and lists the steps that pass a test. */
    private static List<Position> stepsWhere(Trace trace, Predicate<PropagationStep> test) {
        Function<Position, Snapshot> snapshots = Recomputer.snapshots(trace, new ChocoBackend().inspector(trace));
        List<Position> found = new ArrayList<>();
        for (int node = 0; node < trace.size(); node++) {
            int lookAheads = snapshots.apply(Position.at(node)).lookAheads().size();
            for (int index = Position.NONE; index < lookAheads; index++) {
                Position whole = new Position(node, index);
                List<PropagationStep> steps =
                        snapshots.apply(whole).propagation().orElseThrow().steps();
                IntStream.range(0, steps.size())
                        .filter(step -> test.test(steps.get(step)))
                        .forEach(step -> found.add(whole.atStep(Position.Fixpoint.OWN, step)));
            }
        }
        return found;
    }

    private static IntList select(Driver window, String word) {
        IntList constraints = RfWidening.named(window.explorer().run().trace().graph(), word);
        window.explorer().cursor().selectConstraints(constraints);
        return constraints;
    }

    @ParameterizedTest
    @CsvSource({"circuit, false", "element0, false", "element, true", "sum, true"})
    void runningStopsAtEveryStepThatPrunesOrFailsAndAtNoOther(String word, boolean fails) {
        try (Driver window = Driver.finished(MODEL, ValueSelection.BIVS_RF)) {
            IntList chosen = select(window, word);
            window.press(fails ? SWT.SHIFT | SWT.F2 : SWT.F2);
            List<Position> expected = stepsWhere(
                    window.explorer().run().trace(),
                    step -> chosen.contains(step.constraint())
                            && (fails
                                    ? step.failed()
                                    : !step.failed() && !step.changes().isEmpty()));
            assertThat(expected).isNotEmpty();
            for (Position next : expected) {
                window.press(SWT.F4);
                assertThat(window.explorer().cursor().position()).isEqualTo(next);
            }
            window.press(SWT.F4);
            assertThat(window.text("Notice")).isEqualTo("No breakpoint is hit in the rest of the run.");
        }
    }

    @Test
    void playingStopsAtABreakpointAndGoesOnFromThere() {
        try (Driver window = Driver.finished(MODEL, ValueSelection.BIVS_RF)) {
            IntList chosen = select(window, "element");
            window.menu("Debug", "Break When the Selection Fails");
            List<Position> expected = stepsWhere(
                    window.explorer().run().trace(), step -> step.failed() && chosen.contains(step.constraint()));
            window.press('.', '.', '.', '.', '.', '.');
            for (Position next : expected.subList(0, 2)) {
                window.press(' ');
                window.await(() -> window.explorer().cursor().position().equals(next));
            }
        }
    }

    @Test
    void aLongRunToABreakpointShowsItsProgressAndCanBeStopped() {
        try (Driver window =
                new Driver("sample:twelve-cities,cities=60", RunSettings.DEFAULT.withValue(ValueSelection.MIN))) {
            window.pane("Find");
            window.find(Text.class, "Find nodes").setText("node 999999999");
            window.button("Break on it");
            Event key = new Event();
            key.keyCode = SWT.F4;
            window.shell().notifyListeners(SWT.KeyDown, key);
            window.awaitWhileBusy(() -> window.text("Place").startsWith("Running to a breakpoint, at node"));
            window.press(SWT.F4);
            assertThat(window.text("Place")).isEqualTo("Node 0, depth 0");
        }
    }

    @Test
    void aBreakpointOnAConstraintGoesWithItsModel() {
        try (Driver window = Driver.finished("sample:four-cities", ValueSelection.RLA_RF)) {
            window.pane("Source");
            new SourcePane(window).clickMarginOf("element2");
            window.pane("Find");
            window.explorer().loader().searchWith(ValueSelection.BIVS);
            window.awaitEnd();
            assertThat(window.text("Breakpoints")).isEqualTo("Break on: element2 prunes  |  element2 fails");
            window.menu("File", "Open Sample", "sample:exams");
            assertThat(window.text("Breakpoints")).isEqualTo("No breakpoints.");
        }
    }
}
