package dev.lookahead.api;

import dev.lookahead.search.Problem;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.TraceHeader;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * A model that the user builds in plain Choco.
 *
 * @param repeatable whether {@code models} gives a fresh one each time
 */
record CodedModel(Supplier<Model> models, boolean repeatable, Function<Model, IntVar[]> decisions)
        implements ModelSupply {
    CodedModel(Supplier<Model> models, boolean repeatable) {
        this(models, repeatable, any -> new IntVar[0]);
    }

    @Override
    public Problem toRecord() {
        return problem(ModelSource.LATEST_REVISION);
    }

    @Override
    public Problem toInstall() {
        Model model = models.get();
        ApiModel.requireFresh(model);
        SolverSetup.prepareToInstall(model.getSolver());
        return ApiModel.problem(model, decisions.apply(model), ModelSource.LATEST_REVISION);
    }

    @Override
    public ModelSupply branchingOn(Function<Model, IntVar[]> variables) {
        return new CodedModel(models, repeatable, variables);
    }

    @Override
    public @Nullable IntFunction<Problem> factory() {
        return repeatable ? this::problem : null;
    }

    @Override
    public List<String> check(TraceHeader header, RunResult result) {
        return List.of();
    }

    private Problem problem(int revision) {
        Model model = models.get();
        ApiModel.requireFresh(model);
        SolverSetup.prepareToRecord(model);
        return ApiModel.problem(model, decisions.apply(model), revision);
    }
}
