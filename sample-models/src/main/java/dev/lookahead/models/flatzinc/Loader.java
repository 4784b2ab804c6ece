package dev.lookahead.models.flatzinc;

import dev.lookahead.models.flatzinc.FlatModel.Item;
import dev.lookahead.models.flatzinc.Term.Annotation;
import dev.lookahead.models.flatzinc.Term.Constant;
import dev.lookahead.models.flatzinc.Term.IntSet;
import dev.lookahead.models.flatzinc.Term.Reference;
import dev.lookahead.search.ProblemBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.exception.SolverException;
import org.chocosolver.solver.variables.IntVar;

/** Builds the Choco model of a FlatZinc file. */
final class Loader {
    private final FlatModel flat;
    private final ProblemBuilder builder;
    private final Model model;
    private final Names names;
    private final Wording wording;
    private final List<IntVar> variables = new ArrayList<>();
    private final Set<String> constraintNames = new HashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();

    Loader(FlatModel flat, ProblemBuilder builder) {
        this.flat = flat;
        this.builder = builder;
        model = builder.model();
        // Choco would tabulate short sums and products, which takes longer to build and to run than they do.
        model.getSettings().setEnableTableSubstitution(false);
        names = new Names(flat);
        wording = new Wording(names);
    }

    /** Returns Choco's variable for each of the file's. */
    List<IntVar> load() {
        IntStream.range(0, flat.variables().size()).forEach(v -> variables.add(create(v)));
        for (int k = 0; k < flat.constraints().size(); k++) {
            post(flat.constraints().get(k), "c_" + k);
        }
        IntStream.range(0, variables.size()).forEach(this::explainDomain);
        Term objective = flat.goal().objective();
        if (objective != null) {
            model.setObjective(flat.goal().maximise(), variable("objective", objective));
        }
        declare();
        return variables;
    }

    private IntVar create(int variable) {
        IntSet domain = flat.domain(variable);
        String name = names.of(variable);
        if (domain.size() == 0) {
            return model.intVar(name, 0);
        }
        return domain.listed() == null || isScattered(domain)
                ? model.intVar(
                        name, domain.min(), domain.max(), (long) domain.max() - domain.min() >= Operands.COMPACT_SPAN)
                : model.intVar(name, domain.values().toArray());
    }

    /** Choco would keep a bit for every value in the gaps, so a constraint keeps such a domain instead. */
    private static boolean isScattered(IntSet domain) {
        return domain.listed() != null && (long) domain.max() - domain.min() >= Operands.WIDEST_SPAN;
    }

    private void post(Item item, String byPosition) {
        Predicate predicate = item.predicate();
        String name =
                unique(Names.string(item.annotations(), "mzn_constraint_name").orElse(byPosition));
        Operands operands = new Operands(model, variables, item.arguments());
        try {
            builder.constraint(name, predicate.kind(), wording.of(item), () -> {
                if (predicate.relation()) {
                    new Relations(operands).post(predicate);
                } else {
                    new Functions(operands).post(predicate.base());
                }
            });
        } catch (Refusal refusal) {
            throw refusal.at(flat.file(), item.line(), predicate.kind());
        } catch (SolverException e) {
            throw new Refusal("is refused by Choco: " + e.getMessage()).at(flat.file(), item.line(), predicate.kind());
        }
    }

    /** Puts in the graph what a reader of the constraints alone could not know. */
    private void explainDomain(int variable) {
        String name = names.of(variable);
        IntSet domain = flat.domain(variable);
        if (domain.size() == 0) {
            builder.constraint(
                    unique("domain of " + name),
                    "domain",
                    name + " has no possible value",
                    () -> model.falseConstraint().post());
        } else if (isScattered(domain)) {
            builder.constraint(
                    unique("domain of " + name),
                    "domain",
                    name + " in " + wording.of(domain),
                    () -> model.member(variables.get(variable), domain.values().toArray())
                            .post());
        } else if (flat.variables().get(variable).domain() == null) {
            builder.constraint(
                    unique("range of " + name),
                    "assumed_range",
                    name + " in " + wording.of(domain),
                    "assumed, because the file gives no bounds",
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

    private void declare() {
        Term objective = flat.goal().objective();
        // Solutions are told apart by their declared variables, so a count needs those to be just the outputs.
        boolean outputsOnly = objective == null && !names.outputs().isEmpty();
        Map<String, Term> declared = new LinkedHashMap<>(outputsOnly ? names.outputs() : names.modellers());
        List<Annotation> searches =
                flat.goal().annotations().stream().flatMap(Loader::searches).toList();
        Set<Reference> searched =
                searches.stream().flatMap(Loader::references).collect(Collectors.toCollection(LinkedHashSet::new));
        Set<Term> known = new LinkedHashSet<>(declared.values());
        if (outputsOnly) {
            searched.retainAll(known);
        }
        searched.stream()
                .filter(term -> !known.contains(term))
                .forEach(term -> declared.put(names.of(term.index()), term));
        // The search completes variables in this order, and should not try the objective's values one by one.
        for (String name : List.copyOf(declared.keySet())) {
            if (objective instanceof Reference && objective.equals(declared.get(name))) {
                declared.remove(name);
                declared.put(name, objective);
            }
        }
        List<IntVar> truths = new ArrayList<>();
        declared.forEach((name, term) -> {
            IntVar variable = variable(name, term);
            builder.declare(name, variable);
            if ((term instanceof Reference reference && reference.bool())
                    || (term instanceof Constant constant && constant.bool())) {
                truths.add(variable);
            }
        });
        if (!truths.isEmpty()) {
            builder.symbols(truths, List.of("false", "true"));
        }
        IntVar[] decisions = open(searched);
        builder.branchOn(decisions.length > 0 ? decisions : open(known));
        Set<Term> usable = new HashSet<>(declared.values());
        for (Annotation search : searches) {
            builder.annotate(
                    references(search)
                            .filter(usable::contains)
                            .distinct()
                            .map(term -> variables.get(term.index()))
                            .toList(),
                    heuristic(search, 1),
                    heuristic(search, 2));
        }
    }

    private IntVar[] open(Set<? extends Term> terms) {
        return terms.stream()
                .filter(term ->
                        term instanceof Reference && !term.equals(flat.goal().objective()))
                .map(term -> variables.get(((Reference) term).index()))
                .filter(variable -> !variable.isInstantiated())
                .toArray(IntVar[]::new);
    }

    /** The searches on integers and Booleans, in their order. */
    private static Stream<Annotation> searches(Term term) {
        if (!(term instanceof Annotation search) || search.arguments().isEmpty()) {
            return Stream.empty();
        }
        return search.name().equals("seq_search")
                ? search.arguments().get(0).elements().stream().flatMap(Loader::searches)
                : Stream.of(search).filter(any -> search.name().matches("(int|bool)_search"));
    }

    private static Stream<Reference> references(Annotation search) {
        return search.arguments().get(0).elements().stream()
                .filter(Reference.class::isInstance)
                .map(Reference.class::cast);
    }

    private static String heuristic(Annotation search, int argument) {
        return argument < search.arguments().size() && search.arguments().get(argument) instanceof Annotation named
                ? named.name()
                : "";
    }

    private IntVar variable(String name, Term term) {
        return term instanceof Reference reference
                ? variables.get(reference.index())
                : model.intVar(name, ((Constant) term).value());
    }
}
