package dev.lookahead.search;

import dev.lookahead.fixpoint.Declarations;
import dev.lookahead.fixpoint.LinearEquation;
import dev.lookahead.fixpoint.ModelWords;
import dev.lookahead.fixpoint.SourceConstraint;
import dev.lookahead.graph.EncodedVariable;
import dev.lookahead.graph.Operands;
import dev.lookahead.graph.Origin;
import dev.lookahead.graph.SourceFile;
import dev.lookahead.graph.ValueNames;
import dev.lookahead.heuristic.SearchHints;
import dev.lookahead.heuristic.SearchPhase;
import dev.lookahead.io.InputException;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.ProblemPicture;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.strategy.selectors.values.IntValueSelector;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** Collects the modeller's names while a model is built. */
public final class ProblemBuilder {
    /** The largest size of a value or an objective. Choco computes in {@code int}, and needs room to subtract two. */
    public static final int LARGEST_VALUE = 1_000_000_000;

    private static final int LONGEST_PART = 60;

    private final Model model;
    private final ModelSource source;
    private final Map<String, IntVar> variables = new LinkedHashMap<>();
    private final List<IntVar> decisions = new ArrayList<>();
    private final List<Function<List<Constraint>, SourceConstraint>> constraints = new ArrayList<>();
    private final Set<IntVar> symbolic = new HashSet<>();
    private final List<SourceFile> files = new ArrayList<>();
    private final Map<String, ModelWords.OfVariable> declaredWords = new HashMap<>();
    private final Map<Integer, ModelWords.OfVariable> introducedWords = new HashMap<>();
    private List<String> symbols = List.of();
    private @Nullable IntValueSelector greedy;
    private final List<SearchPhase> annotation = new ArrayList<>();
    private final List<EncodedVariable> encoded = new ArrayList<>();
    private ProblemPicture problemPicture = ProblemPicture.NONE;

    public ProblemBuilder(ModelSource source) {
        this(new RepeatableModel(source.name(), source.revision()), source);
    }

    public ProblemBuilder(Model model, ModelSource source) {
        this.model = model;
        this.source = source;
    }

    public Model model() {
        return model;
    }

    /** Which revision of the readers is to build the model; see {@link ModelSource#LATEST_REVISION}. */
    public int revision() {
        return source.revision();
    }

    /** Declares variables under Choco's names for them. */
    public void declare(IntVar... declared) {
        for (IntVar variable : declared) {
            declare(variable.getName(), variable);
        }
    }

    public void declare(String name, IntVar variable) {
        variables.put(name, variable);
    }

    /** Adds a file that origins refer to. The model's own file comes first. */
    public void file(SourceFile file) {
        files.add(file);
    }

    /** Says where the variable that is declared under this id comes from, and what its values are called. */
    public void describe(String id, Origin origin, ValueNames valueNames) {
        declaredWords.put(id, new ModelWords.OfVariable(origin, valueNames));
    }

    /** The same for a variable that is not declared. */
    public void describe(IntVar introduced, Origin origin, ValueNames valueNames) {
        introducedWords.put(introduced.getId(), new ModelWords.OfVariable(origin, valueNames));
    }

    /** Marks declared variables as the ones to branch on. By default that is all but the objective. */
    public void branchOn(IntVar... declared) {
        decisions.addAll(List.of(declared));
    }

    /** Says that these variables' values are indices into {@code names}. */
    public void symbols(Collection<IntVar> symbolicVariables, List<String> names) {
        symbolic.addAll(symbolicVariables);
        symbols = List.copyOf(names);
    }

    /** Says that some declared variables together hold one variable of the model. */
    public void encoded(EncodedVariable whole) {
        encoded.add(whole);
    }

    /** Notes an equation that was posted with a propagator other than Choco's, so that RF can fold it. */
    public void equation(LinearEquation equation) {
        if (model instanceof RepeatableModel ours) {
            ours.note(equation);
        }
    }

    public void problemPicture(ProblemPicture picture) {
        problemPicture = picture;
    }

    /** Adds the next part of the model's own search annotation, on declared variables. */
    public void annotate(List<IntVar> declared, String order, String values) {
        if (!declared.isEmpty()) {
            annotation.add(new SearchPhase(declared, order, values));
        }
    }

    public void greedy(IntValueSelector selector) {
        greedy = selector;
    }

    /** Names whatever {@code posting} posts as one constraint. */
    public void constraint(String id, String kind, String text, Runnable posting) {
        constraint(id, kind, text, "", posting);
    }

    public void constraint(String id, String kind, String text, String note, Runnable posting) {
        constraint(id, kind, text, note, Origin.NONE, posting);
    }

    /** A variable that {@code posting} creates and does not {@link #describe} is called a part of the constraint. */
    public void constraint(String id, String kind, String text, String note, Origin origin, Runnable posting) {
        if (Thread.currentThread().isInterrupted()) {
            throw new InputException(source.name(), "loading was stopped");
        }
        int from = model.getNbCstrs();
        int firstVariable = model.getNbVars();
        posting.run();
        if (origin.isKnown() && model.getNbVars() > firstVariable) {
            Origin part = origin.named(
                    "part of " + Operands.abbreviated(origin.label().isEmpty() ? id : origin.label(), LONGEST_PART));
            var words = new ModelWords.OfVariable(part, ValueNames.NONE);
            IntStream.range(firstVariable, model.getNbVars())
                    .forEach(v -> introducedWords.putIfAbsent(model.getVar(v).getId(), words));
        }
        int to = model.getNbCstrs();
        // Resolved at the end, because Choco copies its whole array of constraints on every request.
        constraints.add(posted -> new SourceConstraint(id, kind, text, note, origin, posted.subList(from, to)));
    }

    /** Removes the last named constraint, when it turned out that nothing needed posting. */
    public void forgetLastConstraint() {
        constraints.remove(constraints.size() - 1);
    }

    public Problem build() {
        List<Constraint> posted = List.of(model.getCstrs());
        Stream<IntVar> branching = decisions.isEmpty()
                ? variables.values().stream().filter(v -> !v.equals(model.getObjective()))
                : decisions.stream();
        var declarations = new Declarations(
                variables,
                branching.distinct().toList(),
                constraints.stream().map(c -> c.apply(posted)).toList(),
                symbolic,
                symbols,
                model instanceof RepeatableModel ours ? ours.equations() : List.of(),
                new ModelWords(List.copyOf(files), declaredWords, introducedWords));
        return new Problem(
                model,
                declarations,
                source,
                new SearchHints(greedy, annotation, VariableOrder.DOM_WDEG),
                problemPicture,
                List.copyOf(encoded));
    }
}
