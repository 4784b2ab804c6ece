package dev.lookahead.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.rule.RuleSource;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.run.Run;
import dev.lookahead.visualizer.scene.ClickTarget;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Writing a heuristic with the window open. */
class RuleWindowTest {
    private static final String FOUR = "sample:four-cities";

    @TempDir
    Path folder;

    private static String listing(Driver window) {
        window.settle();
        Scene scene = (Scene) ((Supplier<?>) window.find(Canvas.class, "Rule").getData()).get();
        return scene.shapes().stream()
                .filter(Shape.Label.class::isInstance)
                .map(label -> ((Shape.Label) label).text())
                .collect(Collectors.joining(" "));
    }

    private static void awaitRunAfter(Driver window, Trace earlier) {
        window.await(() -> window.explorer().run().trace() != earlier);
    }

    @Test
    void aNewHeuristicRunsAgainWhenSavedAndShowsItsErrorsInPlace() throws IOException {
        try (Driver window = Driver.finished(FOUR, ValueSelection.BIVS_RF)) {
            Trace builtIn = window.explorer().run().trace();
            Path file = folder.resolve("Mine.java");
            window.answerWith(file);
            window.menu("Run", "New Heuristic");
            awaitRunAfter(window, builtIn);
            window.awaitEnd();
            Trace first = window.explorer().run().trace();
            assertThat(first.tally().lookAheads()).isEqualTo(builtIn.tally().lookAheads());
            assertThat(window.find(Combo.class, "Value heuristic").getText()).isEqualTo("Mine");
            String template = Files.readString(file);

            window.explorer().cursor().moveTo(Position.at(2));

            Files.writeString(file, template.replace("return best;", "return bets;"));
            window.await(() -> window.text("Notice").contains("Mine.java, line 22: cannot find symbol"));
            assertThat(window.explorer().run().trace()).isSameAs(first);
            assertThat(window.text("Notice")).endsWith(". The results shown are from the last version that compiled.");
            assertThat(listing(window)).contains("bets", "cannot find symbol");

            Files.writeString(file, template.replace("return best;", "return choice.values().length == 3 ? best : 9;"));
            window.await(() -> window.text("Notice").contains("line 22: at node 1, its answer 9"));
            assertThat(window.explorer().run().trace().size()).isOne();
            assertThat(listing(window)).contains("at node 1");

            Trace failed = window.explorer().run().trace();
            Files.writeString(file, template.replace("return best;", "while (true) {}"));
            awaitRunAfter(window, failed);
            window.menu("Run", "Stop the Search");
            window.await(() -> window.explorer().run().get().state() == Run.State.ENDED);

            Trace stopped = window.explorer().run().trace();
            window.answerWith(folder.resolve("Order"));
            Files.writeString(file, template);
            awaitRunAfter(window, stopped);
            window.awaitEnd();
            assertThat(window.explorer().cursor().position())
                    .as("through two searches that never got there")
                    .isEqualTo(Position.at(2));
            window.menu("Run", "New Variable Heuristic");
            window.await(() -> window.explorer().run().settings().rules().size() == 2);
            window.awaitEnd();
            assertThat(window.explorer().run().trace().tally().objective()).hasValue(56);
            assertThat(window.explorer().cursor().position()).isEqualTo(Position.ROOT);
        }
    }

    @Test
    void aUserWhoMovesDuringTheNewSearchIsLeftThere() throws IOException {
        Path gate = Files.createFile(folder.resolve("gate"));
        String rule = """
                public class Mine implements ValueRule { int calls; public int choose(Choice c) {
                while (calls > 1 && !new java.io.File("%s").exists()) Thread.onSpinWait();
                calls++; return c.variable().min(); }}
                """.formatted(gate.toString().replace('\\', '/'));
        Path file = Files.writeString(folder.resolve("Mine.java"), rule);
        try (Driver window = Driver.finished(FOUR, ValueSelection.of(RuleSource.read(file.toString())))) {
            Trace first = window.explorer().run().trace();
            window.explorer().cursor().moveTo(Position.at(first.size() - 1));
            Files.delete(gate);
            Files.writeString(file, rule + "// Saved again.");
            awaitRunAfter(window, first);
            window.await(() -> window.explorer().run().trace().size() > 1);
            assertThat(window.explorer().run().trace().size()).isLessThan(first.size());
            window.explorer().cursor().moveTo(Position.at(1));
            Files.createFile(gate);
            window.awaitEnd();
            assertThat(window.explorer().cursor().position()).isEqualTo(Position.at(1));
        }
    }

    @Test
    void aTraceIsSteppedWithoutItsRuleAndAuditedWhollyOnceThatIsNamed() {
        Path rule = Path.of("../docs/rules/SecondOpinion.java");
        Path trace = folder.resolve("run.jsonl");
        Invocation.json("solve", "sample:twelve-cities", "--value", rule, "--node-limit", 40, "--trace", trace);
        try (Driver window = new Driver(trace.toString(), RunSettings.DEFAULT)) {
            int all = window.explorer().run().trace().graph().constraints().size();
            assertThat(window.texts("Look-ahead")).contains("score", "all");
            int last = window.explorer()
                            .cursor()
                            .snapshot()
                            .orElseThrow()
                            .lookAheads()
                            .size()
                    - 1;
            window.click("Look-ahead", new ClickTarget(ClickTarget.Kind.LOOK_AHEAD, last));
            assertThat(window.explorer().cursor().snapshot().orElseThrow().activeSet())
                    .hasSize(all);
            window.pane("Algorithm");
            assertThat(listing(window)).contains("With all constraints");
            assertThat(window.explorer()
                            .run()
                            .trace()
                            .choice(0)
                            .orElseThrow()
                            .notes()
                            .lineOf(last))
                    .isEqualTo(19);

            window.explorer().cursor().moveTo(Position.ROOT);
            window.await(() -> !findings(window).isEmpty());
            assertThat(findings(window)).allMatch(finding -> finding.effect() == Finding.Effect.UNKNOWN);
            window.menu("Run", "Run Again");
            window.await(() -> window.text("Notice").contains("name its file"));

            Trace opened = window.explorer().run().trace();
            window.answerWith(rule);
            window.menu("Run", "Use a Heuristic");
            window.await(
                    () -> !findings(window).isEmpty() && findings(window).get(0).effect() != Finding.Effect.UNKNOWN);
            assertThat(window.explorer().run().trace()).isSameAs(opened);
        }
    }

    private static List<Finding> findings(Driver window) {
        return window.explorer().cursor().snapshot().orElseThrow().findings();
    }
}
