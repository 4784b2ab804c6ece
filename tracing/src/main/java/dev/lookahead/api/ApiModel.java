package dev.lookahead.api;

import dev.lookahead.fixpoint.Declarations;
import dev.lookahead.search.Problem;
import dev.lookahead.search.ProblemBuilder;
import dev.lookahead.trace.ModelSource;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Variable;
import org.chocosolver.solver.variables.view.IView;

/** Makes a {@link Problem} from a model that a user built in plain Choco. */
final class ApiModel {
    private ApiModel() {}

    static void requireFresh(Model model) {
        if (model.getSolver().getEngine().isInitialized()) {
            throw new IllegalArgumentException(
                    "the model " + model.getName() + " has been searched or propagated already; build a fresh one");
        }
    }

    /** Choco does not say which variables it introduced itself, so all that hold a domain count as the modeller's. */
    static Problem problem(Model model, IntVar[] decisions, int revision) {
        Set<IntVar> declared = new LinkedHashSet<>();
        for (Variable variable : model.getVars()) {
            if (!(variable instanceof IntVar integer)) {
                throw new IllegalArgumentException("the variable " + variable.getName()
                        + " is not an integer or a Boolean one, and only those are supported; model a set or a graph with"
                        + " Booleans, and a real as a scaled integer");
            }
            if (variable instanceof IView
                    ? List.of(decisions).contains(integer) || variable.equals(model.getObjective())
                    : !VariableWords.isChocoConstant(variable)) {
                declared.add(integer);
            }
        }
        if (Stream.of(decisions).anyMatch(variable -> !variable.getModel().equals(model))) {
            throw new IllegalArgumentException("branchOn must take its variables from the model that it is given");
        }
        // Traces of revision 1 were recorded with the stores in place.
        if (revision > 1) {
            ClauseStores.split(model);
        }
        ProblemBuilder builder =
                new ProblemBuilder(model, new ModelSource(model.getName(), "", Map.of(), new byte[0], revision));
        Map<String, Integer> uses = new HashMap<>();
        Map<IntVar, String> ids = new LinkedHashMap<>();
        for (IntVar variable : declared) {
            int use = uses.merge(variable.getName(), 1, Integer::sum);
            ids.put(variable, use == 1 ? variable.getName() : variable.getName() + "#" + use);
        }
        ids.forEach((variable, id) -> builder.declare(id, variable));
        ApiOrigins origins = new ApiOrigins(model, ids);
        origins.describeVariables(builder);
        builder.branchOn(Stream.of(decisions).filter(declared::contains).toArray(IntVar[]::new));
        Problem problem = builder.build();
        Declarations said = problem.declarations();
        // The builder names constraints as they are posted, and these were posted before it saw the model.
        var declarations = new Declarations(
                said.variables(),
                said.decisions(),
                origins.constraints(),
                said.symbolic(),
                said.symbols(),
                said.equations(),
                said.words());
        return new Problem(
                model, declarations, problem.source(), problem.hints(), problem.problemPicture(), problem.encoded());
    }
}
