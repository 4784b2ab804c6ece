package dev.lookahead.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.lookahead.app.Invocation;
import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.trace.TraceRecorder;
import dev.lookahead.trace.file.TraceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files, traces, audits and profiles through the API. The commands' JSON is the reference. */
class RecordingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"--value rla-rf", "--value bivs-rf", "--value bivs --sac --restarts luby --cutoff 1"})
    void theTreeHoldsWhatExplainSays(String flags) throws IOException {
        Recording run = Lookahead.open("sample:knapsack")
                .flags(flags.split(" "))
                .nodeLimit(12)
                .record();
        Path file = saved(run);
        List<RecordedNode> tree = Recording.open(file).tree();
        assertThat(tree)
                .hasSameSizeAs(run.tree())
                .hasSizeGreaterThan(10)
                .isEqualTo(tree.get(0).subtree());
        for (RecordedNode node : tree) {
            JsonObject said = Invocation.json("explain", file, "--node", node.number());
            assertThat(node.kind().name()).isEqualTo(said.get("outcome").getAsString());
            assertThat(node.parent().map(parent -> "" + parent.number()).orElse(null))
                    .isEqualTo(text(said.get("parent")));
            assertThat(node.variable().orElse(null)).isEqualTo(text(said.get("variable")));
            assertThat(node.value()).isEqualTo(number(said.get("value")));
            assertThat(node.failedIn().map(RecordedConstraint::id).orElse(null))
                    .isEqualTo(text(said.get("constraint")));
            // The knapsack is maximised.
            JsonElement range = said.get("objective");
            assertThat(node.bound())
                    .isEqualTo(number(
                            range.isJsonNull() ? range : range.getAsJsonArray().get(1)));
            assertThat(node.lookAheads()).zipSatisfy(objects(said, "lookAheads"), (made, json) -> {
                assertSame(made, json);
                assertThat(ids(made.activeSet())).isEqualTo(texts(said, "activeConstraints"));
            });
            assertThat(node.children()).allSatisfy(child -> {
                assertThat(child.parent()).contains(node);
                assertThat(child.depth()).isEqualTo(node.depth() + 1);
            });
        }
    }

    @Test
    void branchesLeadToTheirSolution() {
        Recording run = Lookahead.of(RecordingTest::tasks)
                .value(Heuristic.MAX)
                .inputOrder()
                .record();
        RecordedNode root = run.tree().get(0);
        assertThat(root.branch()).isEmpty();
        assertThat(root.domain()).containsExactly(0, 1, 2);
        assertThat(root.children()).map(RecordedNode::branch).containsExactly("worker[0] = 2", "worker[0] ≠ 2");
        assertThat(root.children().get(0).subtree())
                .filteredOn(node -> node.kind() == RecordedNode.Kind.SOLUTION)
                .isNotEmpty()
                .allSatisfy(node -> assertThat(node.assignment())
                        .containsEntry("worker[0]", 2)
                        .containsEntry("cost", node.bound().getAsInt()));
        assertThatExceptionOfType(IndexOutOfBoundsException.class)
                .isThrownBy(() -> root.children().get(0).subtree().get(-1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sample:rota --value rla-rf",
                "sample:job-shop --value bivs-rf",
                "sample:four-cities --value rla-rf"
            })
    void theAuditAndTheProfileAreTheCommands(String line) throws IOException {
        String[] words = line.split(" ");
        Recording run =
                Lookahead.open(words[0]).flags(words[1], words[2]).nodeLimit(40).record();
        Path file = saved(run);
        JsonObject said = Invocation.json("audit", file, "--top", 8);
        Audit audit = run.audit(8);
        assertThat(List.of(
                        run.failures(),
                        (long) audit.decisions(),
                        (long) audit.skippedDecisions(),
                        audit.count(Finding.Kind.MISSED_FAILURE),
                        audit.count(Finding.Kind.WEAKER_BOUND),
                        audit.count(Finding.Kind.DIFFERENT_CHOICE)))
                .isEqualTo(counts(
                        said,
                        "failures auditedDecisions skippedDecisions missedFailures weakerBounds differentChoices"));
        assertThat(audit.findings())
                .isNotEmpty()
                .zipSatisfy(objects(said, "findings"), (finding, json) -> assertSame(finding, json, said));

        JsonObject measured = Invocation.json("profile", file);
        Profile profile = Recording.open(file).profile();
        assertThat(profile.decisive()).isEqualTo(measured.get("decisive").getAsDouble());
        assertThat(profile.groups())
                .hasSameSizeAs(objects(measured, "groups"))
                .map(row ->
                        row.inSearch().time().plus(row.inLookAheads().time()).negated())
                .isSorted();
        for (JsonObject group : objects(measured, "groups")) {
            assertThat(profile.groups())
                    .filteredOn(row -> row.name().equals(text(group.get("name"))))
                    .singleElement()
                    .satisfies(row -> {
                        assertThat(row.constraints()).hasSize(group.get("size").getAsInt());
                        assertSame(row.inSearch(), group.getAsJsonObject("search"));
                        assertSame(row.inLookAheads(), group.getAsJsonObject("lookAheads"));
                    });
        }
    }

    @Test
    void aFactoryIsAuditedAndRacedButALoneModelOrItsTraceIsNot() throws IOException {
        Recording run = Lookahead.of(RecordingTest::tasks).inputOrder().record();
        Verdict verdict = run.audit().race(Duration.ofMillis(300));
        // Which kind it is depends on the clock.
        assertThat(verdict.toString()).containsIgnoringCase("RF").endsWith(".");
        assertThat(run.profile().constraints()).map(Profile.Row::name).contains("apart");
        for (Recording lone : List.of(Lookahead.of(tasks()).record(), Recording.open(saved(run)))) {
            assertThatIllegalStateException().isThrownBy(lone::audit).withMessageContaining("Lookahead.of(factory)");
            assertThatIllegalStateException().isThrownBy(lone::profile).withMessageContaining("tasks");
        }

        Audit unrestricted =
                Lookahead.of(RecordingTest::tasks).value(Heuristic.RLA).record().audit();
        assertThat(unrestricted.findings()).isEmpty();
        assertThat(unrestricted.race(Duration.ofDays(1)).kind()).isEqualTo(Verdict.Kind.UNDECIDED);
    }

    @Test
    void aFileIsReadOnceWithItsDataAndAnswersInItsOwnTerms() throws IOException {
        Path model = Files.writeString(folder.resolve("m.mzn"), """
                int: n; var set of 1..n: s; var 1..n: x;
                constraint card(s) = 2 /\\ x in s /\\ 1 in s;
                solve maximize x * 0.5;
                output ["x is \\(x)"];""");
        Lookahead search = Lookahead.open(model, Files.writeString(folder.resolve("d.dzn"), "n = 3;"));
        Recording first = search.record();
        Files.delete(model);
        assertThat(first.solution()).containsAllEntriesOf(Map.of("s", "{1,3}", "x", "3", "objective", "1.5"));
        assertThat(first.output().orElseThrow()).startsWith("x is 3");
        assertThat(search.record().assignment()).isEqualTo(first.assignment());
        Solver solver = search.install();
        while (solver.solve()) {
            assertThat(solver.getSolutionCount()).isLessThanOrEqualTo(first.solutions());
        }
        assertThat(solver.getBestSolutionValue()).isEqualTo(first.objective().getAsInt());
        assertThatIllegalStateException().isThrownBy(() -> search.branchOn(any -> new IntVar[0]));
    }

    @Test
    void aGraphIsOpenedAsTheProblemThatIsNamed() throws IOException {
        String triangle = Files.writeString(folder.resolve("g.col"), "p edge 3 3\ne 1 2\ne 2 3\ne 1 3\n")
                .toString();
        assertThat(Lookahead.open(triangle).record().objective()).hasValue(3);
        assertThat(Lookahead.open("--format=dimacs", triangle, "--problem", "max-cut")
                        .record()
                        .objective())
                .hasValue(2);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Lookahead.open(triangle, "--sac"))
                .withMessageContaining("flags()");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Lookahead.open(triangle, "--problem"))
                .withMessageContaining("missing");
        assertThatIllegalArgumentException().isThrownBy(Lookahead::open).withMessageContaining("name a model");
    }

    @Test
    void anAssumedRangeAndACutTraceAreWarnedOf() throws IOException {
        Path model = Files.writeString(folder.resolve("m.fzn"), "var int: x :: output_var;\nsolve minimize x;\n");
        Recording run = Lookahead.open(model).record();
        assertThat(run.assumed()).containsExactly("x");
        assertThat(run.warnings()).singleElement().asString().contains("assumed");

        Path file = saved(Lookahead.open("sample:four-cities").record());
        List<String> lines = Files.readAllLines(file);
        Recording cut = Recording.open(Files.write(file, lines.subList(0, lines.size() - 2)));
        assertThat(cut.isComplete()).isFalse();
        assertThat(cut.warnings()).singleElement().asString().contains("ends before its run did");
    }

    @Test
    void whatCannotBeOpenedIsNamed() throws IOException {
        Path text = Files.writeString(folder.resolve("notes.txt"), "Dear diary\n");
        Path trace = saved(Lookahead.open("sample:four-cities").record());
        assertThatIOException().isThrownBy(() -> Lookahead.open(text)).withMessageContaining("notes.txt, line 1");
        assertThatIOException().isThrownBy(() -> Recording.open(text)).withMessageContaining("notes.txt, line 1");
        assertThatIOException().isThrownBy(() -> Lookahead.open(trace)).withMessageContaining("Recording.open");
        assertThatIOException().isThrownBy(() -> Lookahead.open("gone.tsp")).withMessageContaining("no such file");
        assertThatIOException().isThrownBy(() -> Recording.open(folder)).withMessageContaining(folder.toString());
    }

    @Test
    void anotherSolversTraceHasOnlyATree() throws IOException {
        TraceRecorder recorder = new TraceRecorder(TraceHeader.foreign("queens"));
        recorder.add(new SearchNode.Foreign(SearchNode.NO_PARENT, NodeOutcome.CHOICE, 2, "", ""));
        recorder.add(new SearchNode.Foreign(0, NodeOutcome.SOLUTION, 0, "q = 1", ""));
        recorder.add(new SearchNode.Foreign(0, NodeOutcome.SKIPPED, 0, "q != 1", ""));
        TraceFiles.save(recorder.trace(), folder.resolve("other.jsonl"));
        Recording run = Recording.open(folder.resolve("other.jsonl"));
        assertThat(run.tree())
                .map(node -> node.kind() + " " + node.branch())
                .containsExactly("CHOICE ", "SOLUTION q = 1", "SKIPPED q != 1");
        assertThat(run.tree())
                .allMatch(node -> node.lookAheads().isEmpty()
                        && node.value().isEmpty()
                        && node.assignment().isEmpty());
        assertThat(run.solution()).isEmpty();
        assertThatIllegalStateException().isThrownBy(run::audit).withMessageContaining("another solver's");
    }

    @Test
    void anInterruptEndsASearchAnAuditAndAProfile() throws IOException {
        Recording run = Lookahead.open("sample:four-cities").record();
        int[] decisions = {0};
        Lookahead interrupted = Lookahead.open("sample:knapsack").value(choice -> {
            Thread.currentThread().interrupt();
            decisions[0]++;
            return choice.variable().min();
        });
        try {
            assertThatExceptionOfType(CancellationException.class).isThrownBy(interrupted::record);
            assertThat(decisions).containsExactly(1);
            assertThatExceptionOfType(CancellationException.class).isThrownBy(run::audit);
            assertThatExceptionOfType(CancellationException.class).isThrownBy(run::profile);
        } finally {
            Thread.interrupted();
        }
    }

    private static void assertSame(RecordedLookAhead made, JsonObject json) {
        assertThat(made.value()).isEqualTo(number(json.get("value")));
        assertThat(made.window()
                        .map(window -> "[" + window.low() + "," + window.high() + "]")
                        .orElse("null"))
                .isEqualTo(String.valueOf(json.get("window")));
        assertThat(made.failed()).isEqualTo(json.get("failed").getAsBoolean());
        assertThat(made.bound()).isEqualTo(number(json.get("bound")));
        assertThat(made.remaining().mapToObj(String::valueOf).toList()).isEqualTo(texts(json, "remaining"));
    }

    private static void assertSame(Finding finding, JsonObject json, JsonObject audit) {
        assertThat(finding).hasToString(text(json.get("kind")) + " at node " + json.get("node"));
        assertThat(finding.fullValue()).isEqualTo(number(json.get("fullValue")));
        assertSame(finding.restricted(), json.getAsJsonObject("restricted"));
        assertSame(finding.full(), json.getAsJsonObject("full"));
        assertThat(ids(finding.culprits())).isEqualTo(texts(json, "culprits"));
        for (RecordedConstraint culprit : finding.culprits()) {
            assertThat(culprit)
                    .isIn(finding.full().activeSet())
                    .isNotIn(finding.restricted().activeSet());
            JsonObject source = audit.getAsJsonObject("sources").getAsJsonObject(culprit.id());
            assertThat(culprit.file()).isEqualTo(text(source.get("file")));
            assertThat(culprit.group()).isEqualTo(text(source.get("group")));
            assertThat(culprit.line()).isEqualTo(number(source.get("line")).orElse(0));
        }
        JsonObject said = json.getAsJsonObject("regret");
        Finding.Regret regret = finding.regret().orElseThrow();
        assertThat(regret.isCostly()).isEqualTo(said.get("costly").getAsBoolean());
        assertThat(regret.isExact()).isEqualTo(said.get("exact").getAsBoolean());
        assertThat(regret.amount().orElse(-99))
                .isEqualTo(number(said.get("amount")).orElse(-99));
        assertThat(regret.nodesCut().orElse(-1))
                .isEqualTo(number(said.get("nodesCut")).orElse(-1));
    }

    private static void assertSame(Profile.Work work, JsonObject json) {
        assertThat(List.of(work.runs(), work.removals(), work.failures()))
                .isEqualTo(counts(json, "runs removals failures"));
    }

    private Path saved(Recording run) throws IOException {
        Path file = folder.resolve("run.jsonl");
        run.save(file);
        return file;
    }

    private static Model tasks() {
        int[][] prices = {{2, 6, 7}, {1, 3, 9}, {3, 8, 4}};
        Model model = new Model("tasks");
        IntVar[] worker = model.intVarArray("worker", 3, 0, 2);
        IntVar[] price = model.intVarArray("price", 3, 0, 9);
        for (int task = 0; task < 3; task++) {
            model.element(price[task], prices[task], worker[task]).post();
        }
        var apart = model.allDifferent(worker, "AC");
        apart.setName("apart");
        apart.post();
        model.setObjective(Model.MINIMIZE, model.sum("cost", price));
        return model;
    }

    private static List<String> ids(List<RecordedConstraint> constraints) {
        return constraints.stream().map(RecordedConstraint::id).toList();
    }

    private static List<Long> counts(JsonObject json, String keys) {
        return List.of(keys.split(" ")).stream()
                .map(key -> json.get(key).getAsLong())
                .toList();
    }

    private static List<JsonObject> objects(JsonObject json, String key) {
        return json.getAsJsonArray(key).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private static List<String> texts(JsonObject json, String key) {
        return json.getAsJsonArray(key).asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    private static String text(JsonElement json) {
        return json.isJsonNull() ? null : json.getAsString();
    }

    private static OptionalInt number(JsonElement json) {
        return json == null || json.isJsonNull() ? OptionalInt.empty() : OptionalInt.of(json.getAsInt());
    }
}
