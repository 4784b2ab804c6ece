package dev.lookahead.heuristic;

import dev.lookahead.fixpoint.LookAheadRunner;
import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.fixpoint.RestrictedFixpointEngine;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.ModelSource;
import java.util.function.IntSupplier;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** One model, as its heuristics see it. It builds them, and holds what they share. */
public final class HeuristicContext {
    private final ModelGraph modelGraph;
    private final RunSettings settings;
    private final ModelSource source;
    private final SearchHints hints;
    private final LookAheadRunner lookAheadRunner;
    private final RuleModel ruleModel;
    private final RuleGuard ruleGuard;
    private IntSupplier node = () -> 0;
    private @Nullable ImpactAndActivity impactAndActivity;
    private @Nullable TreeSchedule trees;

    /** Installs the engine in the model. */
    public HeuristicContext(
            ModelGraph modelGraph,
            RestrictedFixpointEngine engine,
            RunSettings settings,
            ModelSource source,
            SearchHints hints) {
        this.source = source;
        this.modelGraph = modelGraph;
        this.settings = settings;
        this.hints = hints;
        modelGraph.model().getSolver().setEngine(engine);
        lookAheadRunner = new LookAheadRunner(modelGraph.model(), engine);
        ruleModel = new RuleModel(modelGraph, settings.widening());
        ruleGuard = new RuleGuard(engine, this::node);
    }

    /** Says which node is being decided, for a rule's error messages and random numbers. */
    public void numberNodesBy(IntSupplier current) {
        node = current;
    }

    int node() {
        return node.getAsInt();
    }

    RuleModel ruleModel() {
        return ruleModel;
    }

    public RuleGuard ruleGuard() {
        return ruleGuard;
    }

    public ValueHeuristic create(ValueSelection selection) {
        if (selection.needsObjective() && !lookAheadRunner.hasObjective()) {
            return x -> Pick.because(Choice.Reason.NO_OBJECTIVE, x.getLB());
        }
        return ValueHeuristicDefinition.of(selection).create(this);
    }

    public VariableHeuristic create(VariableOrder order, IntVar[] variables) {
        return ((VariableHeuristicDefinition) order).create(this, variables);
    }

    public ModelGraph modelGraph() {
        return modelGraph;
    }

    public RunSettings settings() {
        return settings;
    }

    public ModelSource source() {
        return source;
    }

    public SearchHints hints() {
        return hints;
    }

    public LookAheadRunner lookAheadRunner() {
        return lookAheadRunner;
    }

    public TreeSchedule trees() {
        if (trees == null) {
            trees = new TreeSchedule(settings, modelGraph.model().getSolver());
        }
        return trees;
    }

    /** Made on first use, since keeping the statistics slows every branch. */
    ImpactAndActivity impactAndActivity() {
        if (impactAndActivity == null) {
            impactAndActivity =
                    new ImpactAndActivity(modelGraph.model().getSolver(), lookAheadRunner, modelGraph.decisions());
        }
        return impactAndActivity;
    }
}
