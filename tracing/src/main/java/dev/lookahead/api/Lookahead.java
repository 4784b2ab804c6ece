package dev.lookahead.api;

import dev.lookahead.io.InputException;
import dev.lookahead.rule.RuleSource;
import dev.lookahead.search.Problem;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RestartPolicy;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.Setting;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.Trace;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.variables.IntVar;

/**
 * A search of your own Choco model, to be set up and then {@linkplain #record() recorded} or {@linkplain #install()
 * left to Choco}. Each setter returns a new one. A model must have integer and Boolean variables only, and must not
 * have been searched or propagated; its own search strategy is replaced. What is set on its solver and
 * cannot be used, such as clause learning, is refused before the search.
 *
 * <pre>{@code
 * Recording run = Lookahead.of(Tour::model).value(Heuristic.RLA_RF).record();
 * }</pre>
 */
public final class Lookahead {
    private final Supplier<Model> models;
    private final boolean repeatable;
    private final Function<Model, IntVar[]> decisions;
    private final RunSettings settings;

    private Lookahead(
            Supplier<Model> models, boolean repeatable, Function<Model, IntVar[]> decisions, RunSettings settings) {
        this.models = models;
        this.repeatable = repeatable;
        this.decisions = decisions;
        this.settings = settings;
    }

    /** For one model. The window can show its search, but cannot recompute domains, audit it or search it again. */
    public static Lookahead of(Model model) {
        return new Lookahead(() -> model, false, any -> new IntVar[0], RunSettings.DEFAULT);
    }

    /** For a factory that builds the same model afresh at each call, from any thread. Everything in the window works. */
    public static Lookahead of(Supplier<Model> factory) {
        return new Lookahead(factory, true, any -> new IntVar[0], RunSettings.DEFAULT);
    }

    /** The value heuristic; {@link Heuristic#RLA_RF} unless set. */
    public Lookahead value(Heuristic heuristic) {
        return with(settings.withValue(ValueSelection.parse(heuristic.name())));
    }

    /**
     * Your own value heuristic. If the window is to audit the run or search again, it calls the same object from other
     * threads, so the rule should then keep no state.
     */
    public Lookahead value(ValueRule rule) {
        return with(settings.withValue(ValueSelection.of(RuleSource.of(rule))));
    }

    /** Your own variable heuristic, without last conflict. As with {@link #value(ValueRule)}, the object is shared. */
    public Lookahead variable(VariableRule rule) {
        return with(settings.withVariable(VariableOrder.of(RuleSource.of(rule))));
    }

    /** The variables to branch on, taken from the model that is being searched; all but the objective unless set. */
    public Lookahead branchOn(Function<Model, IntVar[]> variables) {
        return new Lookahead(models, repeatable, variables, settings);
    }

    /** Takes the variables in their order, rather than by dom/wdeg with last conflict. */
    public Lookahead inputOrder() {
        return with(settings.withVariable(VariableOrder.INPUT));
    }

    /** The seed for random values and for dom/wdeg's ties; 0 unless set. */
    public Lookahead seed(long seed) {
        return with(settings.withSeed(seed));
    }

    /**
     * Has the restricted fixpoint always run the constraints with these names, as {@code Constraint.setName} gave them.
     * Those in Choco's clause stores are named {@code clause}.
     */
    public Lookahead keep(String... constraints) {
        List<String> names =
                Stream.of(constraints).map(ClauseStores::nameOfClauses).toList();
        return with(settings.withWidening(settings.widening().keeping(names)));
    }

    /** Has {@link #record()} go on after the first solution of a satisfaction problem. */
    public Lookahead allSolutions() {
        return with(settings.withAll(true));
    }

    /** Has {@link #record()} restart, with nogoods, after this many failures times each term of the Luby sequence. */
    public Lookahead lubyRestarts(int failures) {
        return restarts(RestartPolicy.LUBY, failures);
    }

    /** Has {@link #record()} restart, with nogoods, after this many failures, and then a tenth more each time. */
    public Lookahead geometricRestarts(int failures) {
        return restarts(RestartPolicy.GEOMETRIC, failures);
    }

    /** Has {@link #record()} search with no discrepancy from the value heuristic, then with one, and so on. */
    public Lookahead limitedDiscrepancies() {
        return restarts(RestartPolicy.LDS, RunSettings.DEFAULT.cutoff());
    }

    /** Has {@link #record()} stop after this many nodes. */
    public Lookahead nodeLimit(long nodes) {
        return with(settings.withLimits(new Limits(settings.limits().millis(), positive(nodes), 0)));
    }

    /** Has {@link #record()} stop after this much search. */
    public Lookahead timeLimit(Duration time) {
        return with(settings.withLimits(
                new Limits(positive(time.toMillis()), settings.limits().nodes(), 0)));
    }

    /**
     * Searches on this thread, and records every node and look-ahead.
     *
     * @throws IllegalArgumentException if the model or the settings cannot be used, or a rule throws or gives an answer
     *     that is not allowed
     */
    public Recording record() {
        TracedSearch search = prepare(problem(ModelSource.LATEST_REVISION), settings);
        Trace trace = search.record();
        try {
            return new Recording(trace, search.run(), repeatable ? this::problem : null);
        } catch (InputException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    /**
     * Only sets the model's search strategy and propagation engine. Nothing is recorded, and the limits and restarts
     * here do not apply: use the returned solver as any other of Choco's. Post all constraints first. Clause learning,
     * HBFS and nogood recording from restarts are refused, here or when the search starts.
     *
     * @throws IllegalArgumentException if the model or the settings cannot be used
     */
    public Solver install() {
        Model model = models.get();
        ApiModel.requireFresh(model);
        SolverSetup.prepareToInstall(model.getSolver());
        prepare(
                ApiModel.problem(model, decisions.apply(model), ModelSource.LATEST_REVISION),
                settings.withDefaults(setting -> setting.group() == Setting.Group.SEARCH_CONTROL));
        return model.getSolver();
    }

    private static TracedSearch prepare(Problem problem, RunSettings settings) {
        try {
            return new TracedSearch(problem, settings);
        } catch (InputException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    private Problem problem(int revision) {
        Model model = models.get();
        ApiModel.requireFresh(model);
        SolverSetup.prepareToRecord(model);
        return ApiModel.problem(model, decisions.apply(model), revision);
    }

    private Lookahead restarts(RestartPolicy restarts, int cutoff) {
        return with(settings.withRestarts(restarts).withCutoff((int) positive(cutoff)));
    }

    private Lookahead with(RunSettings other) {
        return new Lookahead(models, repeatable, decisions, other);
    }

    private static long positive(long limit) {
        if (limit <= 0) {
            throw new IllegalArgumentException("a limit must be positive");
        }
        return limit;
    }
}
