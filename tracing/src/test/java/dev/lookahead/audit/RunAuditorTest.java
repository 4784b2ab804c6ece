package dev.lookahead.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.Searches;
import dev.lookahead.search.Problem;
import dev.lookahead.search.ProblemBuilder;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.trace.inspection.FindingCost;
import dev.lookahead.trace.inspection.Inspector;
import dev.lookahead.trace.inspection.Progress;
import dev.lookahead.trace.inspection.RemedyTrial;
import dev.lookahead.trace.inspection.RunAudit;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.search.loop.monitors.IMonitorDownBranch;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class RunAuditorTest {
    /** A tour with Choco's default circuit, which draws random numbers. */
    private static Problem tour() {
        int cities = 14;
        ProblemBuilder builder = new ProblemBuilder(new Model(), ModelSource.none("tour"));
        Model model = builder.model();
        Random random = new Random(5);
        IntVar[] next = model.intVarArray("S", cities, 0, cities - 1);
        IntVar[] legs = model.intVarArray("D", cities, 1, 99, true);
        builder.declare(next);
        model.circuit(next).post();
        IntStream.range(0, cities)
                .forEach(i -> model.element(legs[i], random.ints(cities, 1, 100).toArray(), next[i])
                        .post());
        model.setObjective(Model.MINIMIZE, model.sum("total", legs));
        return builder.build();
    }

    private static List<Object> shape(Trace trace) {
        return IntStream.range(0, trace.size())
                .mapToObj(id ->
                        (Object) List.of(trace.node(id).parent(), trace.node(id).outcome(), trace.choice(id)))
                .toList();
    }

    @Test
    void auditingALiveRunDoesNotChangeItsTree() {
        Trace plain = Searches.trace(tour(), RunSettings.DEFAULT);
        Problem problem = tour();
        TracedSearch search = new TracedSearch(problem, RunSettings.DEFAULT);
        Trace audited = search.record();
        Inspector inspector = new ReplayInspector(audited, tour());
        List<Finding> found = new ArrayList<>();
        problem.model().getSolver().plugMonitor(new IMonitorDownBranch() {
            @Override
            public void beforeDownBranch(boolean left) {
                found.addAll(inspector.findings(audited.size() - 1));
            }
        });
        search.run();
        assertThat(found).isNotEmpty();
        assertThat(shape(audited)).isEqualTo(shape(plain));
    }

    @Test
    void aCancelledAuditSaysSoAndProposesNothing() {
        Progress progress = new Progress();
        progress.cancel();
        RunAudit audit = new RunAuditor(Searches.trace(tour(), RunSettings.DEFAULT), tour(), progress).audit(5);
        assertThat(audit.complete()).isFalse();
        assertThat(audit.findingCounts().decisions()).isZero();
        assertThat(audit.remedy()).isEmpty();
    }

    /**
     * x = 0 looks free to RF, but it makes four pigeons share three holes, which only search can refute. The full
     * fixpoint sees that x = 0 also forces a toll.
     */
    private static Problem trap() {
        ProblemBuilder builder = new ProblemBuilder(ModelSource.none("trap"));
        Model model = builder.model();
        IntVar x = model.intVar("x", 0, 1);
        IntVar toll = model.intVar("toll", 0, 5);
        IntVar[] pigeons = model.intVarArray("p", 4, 1, 4);
        IntVar cost = model.intVar("cost", 0, 9);
        builder.declare(x);
        builder.declare(pigeons);
        builder.declare(toll, cost);
        builder.constraint(
                "price", "sum", "", () -> model.arithm(x, "+", toll, "=", cost).post());
        builder.constraint("toll", "if", "", () -> model.ifThen(model.arithm(x, "=", 0), model.arithm(toll, "=", 5)));
        builder.constraint(
                "holes",
                "le",
                "",
                () -> Stream.of(pigeons)
                        .forEach(p -> model.arithm(p, "<=", x, "+", 3).post()));
        builder.constraint(
                "apart", "ne", "", () -> model.allDifferent(pigeons, "NEQS").post());
        model.setObjective(Model.MINIMIZE, cost);
        return builder.build().withDefaultOrder(VariableOrder.INPUT);
    }

    @Test
    void aChangedChoiceIsChargedItsFruitlessSubtreeAndTheRemedyAvoidsIt() {
        Trace trace = Searches.trace(trap(), RunSettings.DEFAULT.withValue(ValueSelection.BIVS_RF));
        RunAudit audit = new RunAuditor(trace, trap(), new Progress()).audit(5);
        // Six ways to seat two pigeons in three holes, so six failures, and five choices above them.
        assertThat(audit.ranked().subList(0, 2))
                .extracting(Finding::node, Finding::kind, Finding::cost)
                .containsExactly(
                        org.assertj.core.groups.Tuple.tuple(
                                0, Finding.Kind.WEAKER_BOUND, new FindingCost(FindingCost.Kind.FRUITLESS_SUBTREE, 11)),
                        org.assertj.core.groups.Tuple.tuple(
                                0,
                                Finding.Kind.DIFFERENT_CHOICE,
                                new FindingCost(FindingCost.Kind.FRUITLESS_SUBTREE, 11)));
        assertThat(audit.byConstraint(trace.graph())).startsWith(new RunAudit.Share("toll", "toll", 2, 11));

        RemedyTrial trial = RemedyTester.run(
                        trace,
                        audit.findingCounts(),
                        audit.remedy().orElseThrow().widening(trace.header()),
                        RunAuditorTest::trap,
                        new Progress())
                .orElseThrow();
        assertThat(trial.countsAfter().total()).isZero();
        assertThat(trial.traceAfter().choice(0).orElseThrow().value()).isOne();
        assertThat(trial.after().nodes()).isLessThan(trial.before().nodes());
        assertThat(trial.after().objective()).hasValue(1);
    }
}
