package dev.lookahead.models.flatzinc;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.Origin;
import dev.lookahead.io.InputException;
import dev.lookahead.models.flatzinc.FlatModel.DomainOrigin;
import dev.lookahead.models.flatzinc.FlatModel.Item;
import dev.lookahead.models.flatzinc.Term.IntSet;
import dev.lookahead.models.input.Refusal;
import dev.lookahead.models.minizinc.CompilerNotes;
import dev.lookahead.search.ProblemBuilder;
import dev.lookahead.trace.ModelSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.exception.SolverException;
import org.chocosolver.solver.variables.IntVar;

/** Builds the Choco model of a FlatZinc file. */
final class FlatZincLoader {
    /** The first revision of the readers with propagators of our own for the common predicates. */
    static final int DIRECT_REVISION = 3;

    private final FlatModel flat;
    private final ProblemBuilder builder;
    private final Model model;
    private final VariableNames names;
    private final CompilerNotes notes;
    private final ModellerNames words;
    private final ConstraintText wording;
    private final List<IntVar> variables = new ArrayList<>();
    private final Set<String> constraintNames = new HashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();

    FlatZincLoader(FlatModel flat, ProblemBuilder builder) {
        this(flat, CompilerNotes.NONE, builder);
    }

    FlatZincLoader(FlatModel flat, CompilerNotes notes, ProblemBuilder builder) {
        this.notes = notes;
        this.flat = flat;
        this.builder = builder;
        model = builder.model();
        // Choco would turn short sums and products into tables, which are slower both to build and to run.
        model.getSettings().setEnableTableSubstitution(false);
        names = new VariableNames(flat);
        words = new ModellerNames(flat, names, notes);
        wording = new ConstraintText(words);
    }

    /** Returns Choco's variable for each of the file's. */
    List<IntVar> load() {
        SearchDeclarations roles = new SearchDeclarations(flat, names, words, builder, variables);
        createVariables(roles.candidates());
        notes.files().forEach(builder::file);
        for (int v = 0; v < variables.size() && !notes.files().isEmpty(); v++) {
            DeclaredNames.Words said = words.words(v);
            builder.describe(variables.get(v), said.originFor(names.of(v)), said.valueNames());
        }
        for (int k = 0; k < flat.constraints().size(); k++) {
            post(flat.constraints().get(k), "c_" + k);
        }
        IntStream.range(0, variables.size()).forEach(this::postDomainConstraint);
        Term objective = flat.goal().objective();
        if (objective != null) {
            model.setObjective(flat.goal().maximise(), roles.variable(VariableNames.OBJECTIVE, objective));
        }
        roles.declare(notes.optionals());
        return variables;
    }

    /** Whether the constraints on some of the variables can be posted. They are tried in a model of their own. */
    static boolean accepts(FlatModel flat, IntPredicate chosen, int revision) {
        List<Item> items = flat.constraints().stream()
                .filter(item -> item.references().anyMatch(each -> chosen.test(each.index())))
                .toList();
        if (items.isEmpty()) {
            return true;
        }
        ModelSource source = new ModelSource(flat.file(), "", Map.of(), new byte[0], revision);
        FlatZincLoader trial = new FlatZincLoader(flat, new ProblemBuilder(source));
        trial.createVariables(Set.of());
        try {
            items.forEach(item -> trial.post(item, "trial"));
            return true;
        } catch (InputException refused) {
            return false;
        }
    }

    /** Branching makes holes, so a variable that may be a decision keeps room for them. */
    private void createVariables(Set<Integer> decisions) {
        HoleUse use = new HoleUse(flat);
        for (int v = 0; v < flat.variables().size(); v++) {
            variables.add(
                    create(v, builder.revision() < DIRECT_REVISION || decisions.contains(v) || use.needsHoles(v)));
        }
    }

    private IntVar create(int variable, boolean withHoles) {
        IntSet domain = flat.domain(variable);
        String name = names.of(variable);
        if (domain.size() == 0) {
            return model.intVar(name, 0);
        }
        return domain.listed() == null || isScattered(domain)
                ? model.intVar(
                        name,
                        domain.min(),
                        domain.max(),
                        !withHoles || (long) domain.max() - domain.min() >= ArgumentVariables.COMPACT_SPAN)
                : model.intVar(name, domain.values().toArray());
    }

    /**
     * Whether the domain has wide gaps. Choco would keep a bit for each value in them, so a constraint enforces it
     * instead.
     */
    private static boolean isScattered(IntSet domain) {
        return domain.listed() != null && (long) domain.max() - domain.min() >= ArgumentVariables.WIDEST_SPAN;
    }

    private void post(Item item, String byPosition) {
        Predicate predicate = item.predicate();
        String name = unique(
                VariableNames.string(item.annotations(), "mzn_constraint_name").orElse(byPosition));
        Origin origin = words.origin(item);
        ArgumentVariables operands = new ArgumentVariables(builder, variables, item.arguments());
        try {
            builder.constraint(name, predicate.kind(), words.text(item, origin), "", origin, () -> {
                boolean direct = operands.postsDirectly();
                if (predicate.relation()) {
                    if (!direct || !new DirectRelations(operands).post(item)) {
                        new Relations(operands).post(predicate);
                    }
                } else if (!direct || !new DirectFunctions(operands).post(item)) {
                    new Functions(operands).post(predicate.base());
                }
            });
        } catch (Refusal refusal) {
            throw refusal.at(flat.file(), item.line(), predicate.kind());
        } catch (SolverException e) {
            throw new Refusal("is refused by Choco: " + e.getMessage()).at(flat.file(), item.line(), predicate.kind());
        }
    }

    /** Adds a vertex to the graph for a domain that is empty, scattered, inferred or assumed. */
    private void postDomainConstraint(int variable) {
        String name = names.of(variable);
        IntSet domain = flat.domain(variable);
        DeclaredNames.Words said = words.words(variable);
        UnaryOperator<String> title = what -> said.origin().isKnown() ? what + said.name() : "";
        if (domain.size() == 0) {
            builder.constraint(
                    unique("domain of " + name),
                    "domain",
                    said.name() + " has no possible value",
                    "",
                    said.origin().named(title.apply("domain of ")),
                    () -> model.falseConstraint().post());
        } else if (isScattered(domain)) {
            builder.constraint(
                    unique("domain of " + name),
                    "domain",
                    words.of(variable) + " in " + wording.of(domain),
                    "",
                    said.origin().named(title.apply("domain of ")),
                    () -> model.member(variables.get(variable), domain.values().toArray())
                            .post());
        }
        DomainOrigin origin = flat.variables().get(variable).domainOrigin();
        if (domain.size() > 0
                && (origin == DomainOrigin.ASSUMED || (origin == DomainOrigin.INFERRED && !name.contains("#")))) {
            builder.constraint(
                    unique("range of " + name),
                    origin == DomainOrigin.ASSUMED ? ConstraintGraph.ASSUMED_RANGE : ConstraintGraph.INFERRED_RANGE,
                    // A range of one value leaves no scope, so only its text says whose it is.
                    (domain.size() == 1 ? name : words.of(variable)) + " in "
                            + wording.of(IntSet.range(domain.min(), domain.max())),
                    origin == DomainOrigin.INFERRED
                            ? "follows from the constraints"
                            : builder.revision() == 1
                                    ? "assumed, because the file gives no bounds"
                                    : "assumed, because nothing keeps it within ±" + ProblemBuilder.LARGEST_VALUE,
                    said.origin().named(title.apply("range of ")),
                    () -> model.member(variables.get(variable), domain.min(), domain.max())
                            .post());
        }
    }

    private String unique(String wanted) {
        String name = wanted;
        while (!constraintNames.add(name)) {
            name = wanted + "#" + (repeats.merge(wanted, 1, Integer::sum) + 1);
        }
        return name;
    }
}
