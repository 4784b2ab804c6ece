package dev.lookahead.api;

import dev.lookahead.heuristic.learned.TrainedNetwork;
import dev.lookahead.io.InputException;
import dev.lookahead.rule.RuleSource;
import dev.lookahead.search.ApiRun;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.GivenSettings;
import dev.lookahead.settings.NamedHeuristic;
import dev.lookahead.settings.RestartPolicy;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.Setting;
import dev.lookahead.settings.Settings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.Trace;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.variables.IntVar;

/**
 * A search of a model file or of your own Choco model, to be set up and then {@linkplain #record() recorded} or
 * {@linkplain #install() left to Choco}. Each setter returns a new one, and leaves this one as it is.
 *
 * <p>A Choco model must have integer and Boolean variables only, and must not have been searched or propagated; its own
 * search strategy is replaced. What is set on its solver and cannot be used, such as clause learning, is refused before
 * the search.
 *
 * <pre>{@code
 * Recording run = Lookahead.of(Tour::model).value(Heuristic.RLA_RF).record();
 * Recording other = Lookahead.open("rota.mzn").flags("--preset", "strong").nodeLimit(10_000).record();
 * }</pre>
 */
public final class Lookahead {
    private final ModelSupply model;
    private final GivenSettings given;

    private Lookahead(ModelSupply model, GivenSettings given) {
        this.model = model;
        this.given = given;
    }

    /** For one model. Its search can be walked and shown, but not audited, profiled or made again. */
    public static Lookahead of(Model model) {
        return new Lookahead(new CodedModel(() -> model, false), GivenSettings.NONE);
    }

    /** For a factory that builds the same model afresh at each call, from any thread. Everything works with it. */
    public static Lookahead of(Supplier<Model> factory) {
        return new Lookahead(new CodedModel(factory, true), GivenSettings.NONE);
    }

    /**
     * For a model file in any format that the command line reads, with its data files if it is a MiniZinc model. It is
     * read now, once, without a time limit.
     *
     * @throws IOException if it cannot be read, or is not a model. The message names the file, the line and the cause.
     * @throws IllegalStateException if {@code lookahead-sample-models}, which has the readers, is not on the class path
     */
    public static Lookahead open(Path model, Path... data) throws IOException {
        List<String> files = Stream.concat(Stream.of(model), Stream.of(data))
                .map(Path::toString)
                .toList();
        return new Lookahead(new FileModel(files, Map.of()), GivenSettings.NONE);
    }

    /**
     * Like {@link #open(Path, Path...)}, for a model as the command line names it: files or {@code sample:NAME}, and
     * {@code --format} or {@code --problem} if needed. So {@code open("myciel3.col", "--problem", "max-cut")}.
     *
     * @throws IllegalArgumentException if there is any other flag, or no model
     */
    public static Lookahead open(String... arguments) throws IOException {
        return new Lookahead(FileModel.parse(List.of(arguments)), GivenSettings.NONE);
    }

    /**
     * Any search settings, as the flags of {@code lookahead solve} and with one word a string: {@code flags("--variable",
     * "dom", "--sac")}. As there, a preset yields to whatever else is set, before or after it. A setting that is given
     * again, by flag or by setter, is replaced; but {@code --rf-keep} and {@code --branch} add up.
     *
     * @throws IllegalArgumentException if a flag or its argument is wrong, or a rule's file does not compile
     */
    public Lookahead flags(String... flags) {
        try {
            GivenSettings more = given.withFlags(List.of(flags), TrainedNetwork::load);
            more.resolved().rules().forEach(NamedHeuristic::compile);
            return new Lookahead(model, more);
        } catch (InputException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    /** The value heuristic; {@link Heuristic#RLA_RF} unless set. */
    public Lookahead value(Heuristic heuristic) {
        return with(Settings.VALUE, ValueSelection.parse(heuristic.name()));
    }

    /**
     * Your own value heuristic. If the window is to audit the run or search again, it calls the same object from other
     * threads, so the rule should then keep no state.
     */
    public Lookahead value(ValueRule rule) {
        return with(Settings.VALUE, ValueSelection.of(RuleSource.of(rule)));
    }

    /** Your own variable heuristic, without last conflict. As with {@link #value(ValueRule)}, the object is shared. */
    public Lookahead variable(VariableRule rule) {
        return with(Settings.VARIABLE, VariableOrder.of(RuleSource.of(rule)));
    }

    /**
     * The variables to branch on, taken from the model that is being searched; all but the objective unless set.
     *
     * @throws IllegalStateException for a model file, which says that itself
     */
    public Lookahead branchOn(Function<Model, IntVar[]> variables) {
        return new Lookahead(model.branchingOn(variables), given);
    }

    /** Takes the variables in their order, rather than by dom/wdeg with last conflict. */
    public Lookahead inputOrder() {
        return with(Settings.VARIABLE, VariableOrder.INPUT);
    }

    /** The seed for random values and for dom/wdeg's ties; 0 unless set. */
    public Lookahead seed(long seed) {
        return with(Settings.SEED, seed);
    }

    /**
     * Has the restricted fixpoint always run the constraints with these names, as {@code Constraint.setName} gave them.
     * Those in Choco's clause stores are named {@code clause}. An id, a group, a kind or {@code line:6} will do too.
     */
    public Lookahead keep(String... constraints) {
        return with(
                Settings.RF_KEEP,
                Stream.of(constraints)
                        .map(ClauseStores::nameOfClauses)
                        .distinct()
                        .toList());
    }

    /** Has {@link #record()} go on after the first solution of a satisfaction problem. */
    public Lookahead allSolutions() {
        return with(Settings.ALL_SOLUTIONS, true);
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
        return with(Settings.RESTARTS, RestartPolicy.LDS);
    }

    /** Has {@link #record()} stop after this many nodes. */
    public Lookahead nodeLimit(long nodes) {
        return with(Settings.NODE_LIMIT, positive(nodes));
    }

    /** Has {@link #record()} stop after this much search. */
    public Lookahead timeLimit(Duration time) {
        return with(Settings.TIME_LIMIT, positive(time.toMillis()));
    }

    /**
     * Searches on this thread, and records every node and look-ahead. Without a limit, a real instance may never end.
     *
     * @throws IllegalArgumentException if the model or the settings cannot be used, or a rule throws or gives an answer
     *     that is not allowed
     * @throws IllegalStateException if the last solution of a model file fails its format's own checker
     * @throws CancellationException if the thread is interrupted
     */
    public Recording record() {
        try {
            TracedSearch search = new TracedSearch(model.toRecord(), given.resolved());
            search.solver().addStopCriterion(Thread.currentThread()::isInterrupted);
            search.printOutput();
            Trace trace = search.record();
            RunResult result = search.run();
            Recording.checkInterrupt();
            List<String> warnings = new ArrayList<>(
                    given.withoutEffect(trace.header().direction().goal()));
            warnings.addAll(search.warnings());
            warnings.addAll(model.check(trace.header(), result));
            return new Recording(new ApiRun(trace, model.factory()), warnings);
        } catch (InputException e) {
            Recording.checkInterrupt();
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    /**
     * Only sets the model's search strategy and propagation engine. Nothing is recorded, and only the heuristics and
     * their parameters apply, not limits, restarts or other tactics: use the returned solver as any other of Choco's. Post
     * all constraints first. Clause learning, HBFS and nogood recording from restarts are refused, here or when the search starts.
     *
     * @throws IllegalArgumentException if the model or the settings cannot be used
     */
    public Solver install() {
        RunSettings heuristics =
                given.resolved().withDefaults(setting -> setting.group() == Setting.Group.SEARCH_CONTROL);
        try {
            return new TracedSearch(model.toInstall(), heuristics).solver();
        } catch (InputException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    private Lookahead restarts(RestartPolicy restarts, int cutoff) {
        return with(Settings.RESTARTS, restarts).with(Settings.CUTOFF, (int) positive(cutoff));
    }

    private <T> Lookahead with(Setting<T> setting, T value) {
        return new Lookahead(model, given.with(setting, value));
    }

    private static long positive(long limit) {
        if (limit <= 0) {
            throw new IllegalArgumentException("a limit must be positive");
        }
        return limit;
    }
}
