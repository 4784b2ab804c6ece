package dev.lookahead.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.RandomModel;
import dev.lookahead.Searches;
import dev.lookahead.api.Choice;
import dev.lookahead.api.ModelVariable;
import dev.lookahead.api.Outcome;
import dev.lookahead.api.ValueRule;
import dev.lookahead.api.VariableRule;
import dev.lookahead.audit.Replay;
import dev.lookahead.audit.ReplayInspector;
import dev.lookahead.audit.RunAuditor;
import dev.lookahead.graph.IntList;
import dev.lookahead.profiling.RunProfiler;
import dev.lookahead.rule.RuleSource;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.RestartPolicy;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.file.TraceFiles;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.trace.inspection.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** Users' rules on random models, against brute force and the built-in heuristics. */
@PropertyDefaults(tries = 60, shrinking = ShrinkingMode.OFF)
class RulePropertiesTest {
    private static final VariableRule ANY_VARIABLE = choice ->
            choice.candidates().get(choice.random().nextInt(choice.candidates().size()));

    /** Makes any look-aheads with any constraints, and claims any bounds. */
    private static int hostile(Choice choice) {
        Random random = choice.random();
        int[] values = choice.values();
        for (int turn = random.nextInt(8); turn > 0; turn--) {
            Choice view =
                    switch (random.nextInt(3)) {
                        case 0 -> choice;
                        case 1 -> choice.restricted();
                        default ->
                            choice.restrictedTo(choice.constraints().stream()
                                    .filter(any -> random.nextBoolean())
                                    .toList());
                    };
            int value = values[random.nextInt(values.length)];
            long near = choice.bound() + random.nextInt(21) - 10;
            switch (random.nextInt(choice.hasObjective() ? 5 : 2)) {
                case 0 -> view.tryValue(value);
                case 1 -> IntStream.of(values).forEach(view::tryValue);
                case 2 -> view.tryBest(1 + random.nextInt(6));
                case 3 -> view.tryWindow(near, near + random.nextInt(8) - 1);
                default -> view.tryWindow(Long.MIN_VALUE, random.nextBoolean() ? near : Long.MAX_VALUE);
            }
            long[] claims = {
                near,
                choice.provedBound(),
                choice.provedBound() + 1,
                choice.provedBound() - 1,
                Long.MIN_VALUE,
                Long.MAX_VALUE
            };
            choice.reportBound(claims[random.nextInt(claims.length)]);
            choice.score(value, random.nextBoolean() ? near : 1e300 / random.nextInt(2));
            choice.remark(value, "turn\n" + turn);
        }
        return values[random.nextInt(values.length)];
    }

    private static ValueSelection selection(ValueRule rule) {
        return ValueSelection.of(RuleSource.of(rule));
    }

    private static RunSettings hostileSettings(RandomModel model, long seed) {
        RunSettings settings = model.settings(selection(RulePropertiesTest::hostile));
        return seed % 3 == 0 ? settings.withVariable(VariableOrder.of(RuleSource.of(ANY_VARIABLE))) : settings;
    }

    @Property(seed = "1", tries = 150)
    void noRuleChangesTheAnswer(@ForAll long seed) {
        RandomModel model = new RandomModel(seed, 1);
        RestartPolicy restarts = RestartPolicy.values()[Math.floorMod(seed / 7, RestartPolicy.values().length)];
        RunResult result = new TracedSearch(
                        model.problem(),
                        hostileSettings(model, seed).withRestarts(restarts).withCutoff(1))
                .run();
        assertThat(result.complete()).isTrue();
        assertThat(result.objective()).isEqualTo(model.optimum());
        if (model.direction() == Direction.SATISFY) {
            assertThat(result.solutions()).isEqualTo(model.solutions().size());
        }
    }

    @Property(seed = "2", tries = 150)
    void anAcceptedBoundHoldsForEverySolutionBeneathItsNode(@ForAll long seed) {
        RandomModel model = new RandomModel(seed);
        List<IntList> solutions = model.solutions();
        ValueRule checked = choice -> {
            int value = hostile(choice);
            if (choice.hasObjective()) {
                for (IntList solution : within(solutions, choice.variables())) {
                    int objective = model.optimum(List.of(solution)).orElseThrow();
                    if (choice.objective().contains(objective)) {
                        assertThat(choice.isRefuted()).isFalse();
                        assertThat(
                                        choice.isMaximising()
                                                ? choice.provedBound() - objective
                                                : objective - choice.provedBound())
                                .isNotNegative();
                        assertThat(choice.isMaximising() ? choice.bound() - objective : objective - choice.bound())
                                .isNotNegative();
                    }
                }
            }
            return value;
        };
        assertThat(model.trace(selection(checked)).result().orElseThrow().objective())
                .isEqualTo(model.optimum());
    }

    private static List<IntList> within(List<IntList> solutions, List<ModelVariable> domains) {
        return solutions.stream()
                .filter(each -> IntStream.range(0, each.size())
                        .allMatch(v -> domains.get(v).contains(each.at(v))))
                .toList();
    }

    @Property(seed = "3")
    void whatALookAheadLeftIsWhatTheBranchLeaves(@ForAll long seed) {
        List<List<String>> left = new ArrayList<>();
        List<List<String>> found = new ArrayList<>();
        ValueRule rule = choice -> {
            found.add(
                    choice.variables().stream().map(RulePropertiesTest::domain).toList());
            int value = choice.variable().min();
            Outcome outcome = choice.tryValue(value);
            choice.restricted().tryValue(choice.variable().max());
            left.add(
                    outcome.failed()
                            ? List.of()
                            : choice.variables().stream()
                                    .map(x -> domain(outcome.left(x)))
                                    .toList());
            return value;
        };
        Trace trace = new RandomModel(seed, 1).trace(selection(rule));
        if (found.size() > 1
                && trace.choice(1)
                        .filter(second -> !second.lookAheads().isEmpty())
                        .isPresent()) {
            assertThat(left.get(0)).isEqualTo(found.get(1));
        }
    }

    private static String domain(ModelVariable x) {
        return x.name() + IntList.of(x.values());
    }

    @Property(seed = "4")
    void theBuiltInRulesBuildTheirTreesAsUsersRules(@ForAll long seed) {
        RandomModel model = new RandomModel(seed, 1);
        if (model.direction() != Direction.SATISFY) {
            ValueRule bivs = new BivsRule(100);
            ValueRule rla = new ReverseLookAheadRule();
            assertThat(tree(model, selection(bivs))).isEqualTo(tree(model, ValueSelection.BIVS));
            assertThat(tree(model, selection(rla))).isEqualTo(tree(model, ValueSelection.RLA));
            assertThat(tree(model, selection(choice -> bivs.choose(choice.restricted()))))
                    .isEqualTo(tree(model, ValueSelection.BIVS_RF));
            assertThat(tree(model, selection(choice -> rla.choose(choice.restricted()))))
                    .isEqualTo(tree(model, ValueSelection.RLA_RF));
            assertThat(tree(
                            model,
                            selection(choice -> rla.choose(choice.restricted())).unrestricted()))
                    .isEqualTo(tree(model, ValueSelection.RLA));
        }
    }

    private static List<String> tree(RandomModel model, ValueSelection value) {
        return Searches.nodes(model.trace(value)).stream()
                .map(node -> node.parent() + " " + node.outcome()
                        + (node instanceof SearchNode.Decided decided
                                ? List.of(
                                        decided.choice().variable(),
                                        decided.choice().value(),
                                        decided.choice().boundAfter())
                                : ""))
                .toList();
    }

    @Property(seed = "5", tries = 30)
    void aTraceIsReplayedAndAuditedWithoutItsRule(@ForAll long seed) throws IOException {
        RandomModel model = new RandomModel(seed, 1);
        Trace live = Searches.trace(model.problem(), hostileSettings(model, seed));
        Path file = Files.createTempFile("rule", ".jsonl");
        TraceFiles.save(live, file);
        Trace read = TraceFiles.read(file);
        Files.delete(file);
        assertThat(Searches.nodes(read)).isEqualTo(Searches.nodes(live));
        assertThat(read.header().settings().canRun()).isFalse();
        Replay replay = new Replay(read, model.problem());
        ReplayInspector with = new ReplayInspector(live, model.problem());
        ReplayInspector without = new ReplayInspector(read, model.problem());
        for (int node = 0; node < read.size(); node++) {
            replay.moveTo(node);
            assertThat(replay.agreesAt(node)).isTrue();
            assertThat(with.findings(node)).noneMatch(finding -> finding.effect() == Finding.Effect.UNKNOWN);
            assertThat(without.findings(node))
                    .allMatch(finding -> finding.effect() == Finding.Effect.UNKNOWN)
                    .extracting(Finding::full)
                    .isEqualTo(with.findings(node).stream()
                            .filter(finding -> finding.kind() != Finding.Kind.DIFFERENT_CHOICE)
                            .map(Finding::full)
                            .toList());
        }
        for (Trace trace : List.of(live, read)) {
            assertThat(new RunAuditor(trace, model.problem(), new Progress())
                            .audit(5)
                            .findingCounts()
                            .skipped())
                    .isZero();
        }
        assertThat(RunProfiler.profile(read, 0, model.problem(), new Progress()).diverged())
                .isZero();
    }

    @Property(seed = "6")
    void rfIsNotBlamedForARuleThatKeepsState(@ForAll long seed) {
        RandomModel model = new RandomModel(seed);
        int[] calls = {0};
        Trace trace = model.trace(selection(choice -> {
            choice.restricted().tryValue(choice.variable().min());
            return choice.values()[calls[0]++ % 2];
        }));
        assertThat(new RunAuditor(trace, model.problem(), new Progress())
                        .audit(5)
                        .findingCounts()
                        .count(Finding.Kind.DIFFERENT_CHOICE))
                .isZero();
    }
}
