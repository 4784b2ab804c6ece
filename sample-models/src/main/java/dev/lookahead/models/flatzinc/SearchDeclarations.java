package dev.lookahead.models.flatzinc;

import static java.util.Objects.requireNonNull;

import dev.lookahead.graph.EncodedVariable;
import dev.lookahead.graph.IntList;
import dev.lookahead.graph.Origin;
import dev.lookahead.graph.ValueNames;
import dev.lookahead.models.flatzinc.DeclaredNames.Words;
import dev.lookahead.models.flatzinc.Term.Annotation;
import dev.lookahead.models.flatzinc.Term.Constant;
import dev.lookahead.models.flatzinc.Term.Members;
import dev.lookahead.models.flatzinc.Term.Reference;
import dev.lookahead.models.flatzinc.Term.Scaled;
import dev.lookahead.models.minizinc.OptionalVariable;
import dev.lookahead.search.ProblemBuilder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chocosolver.solver.variables.IntVar;

/** Tells the builder which variables make a solution, which are decisions, and how the model wants them searched. */
final class SearchDeclarations {
    private final FlatModel flat;
    private final VariableNames names;
    private final ModellerNames words;
    private final ProblemBuilder builder;
    private final List<IntVar> variables;

    /** One search annotation, on integers and Booleans. */
    private record Search(List<Reference> variables, String order, String values) {}

    SearchDeclarations(
            FlatModel flat, VariableNames names, ModellerNames words, ProblemBuilder builder, List<IntVar> variables) {
        this.words = words;
        this.flat = flat;
        this.names = names;
        this.builder = builder;
        this.variables = variables;
    }

    /** Solutions differ by their declared variables, so to count them only the outputs may be declared. */
    private boolean declaresOutputsOnly() {
        return flat.goal().objective() == null && !names.outputs().isEmpty();
    }

    private Map<String, Term> shown() {
        return declaresOutputsOnly() ? names.outputs() : names.namedByModeller();
    }

    private List<Search> searches() {
        return flat.goal().annotations().stream()
                .flatMap(SearchDeclarations::searches)
                .toList();
    }

    /** The variables that may become decisions. It can be asked before they are created. */
    Set<Integer> candidates() {
        Set<Term> shown = new HashSet<>(VariableNames.parts(shown()).values());
        List<Reference> searched = searches().stream()
                .flatMap(search -> search.variables().stream())
                .filter(each -> flat.domain(each.index()).size() > 1)
                .filter(each -> !declaresOutputsOnly() || shown.contains(each))
                .filter(each -> !each.equals(flat.goal().objective()))
                .toList();
        return (searched.isEmpty() ? shown.stream().flatMap(Term::references) : searched.stream())
                .map(Reference::index)
                .collect(Collectors.toSet());
    }

    void declare(List<OptionalVariable> optionals) {
        Term objective = flat.goal().objective();
        boolean outputsOnly = declaresOutputsOnly();
        Map<String, Term> shown = shown();
        Map<String, Term> declared = VariableNames.parts(shown);
        List<Search> searches = searches();
        Set<Reference> searched = searches.stream()
                .flatMap(search -> search.variables().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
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
        optionals.stream()
                .filter(OptionalVariable::isConstant)
                .forEach(fixed -> declared.put(words.declared().valueId(fixed), constant(fixed.value())));
        declare(declared);
        declareEncoded(shown, optionals, List.copyOf(declared.keySet()));
        IntVar[] decisions = open(searched);
        builder.branchOn(decisions.length > 0 ? decisions : open(known));
        Set<Term> usable = new HashSet<>(declared.values());
        for (Search search : searches) {
            builder.annotate(
                    search.variables().stream()
                            .filter(usable::contains)
                            .distinct()
                            .map(term -> variables.get(term.index()))
                            .toList(),
                    search.order(),
                    search.values());
        }
    }

    private void declare(Map<String, Term> declared) {
        List<IntVar> truths = new ArrayList<>();
        declared.forEach((name, term) -> {
            IntVar variable = variable(name, term);
            builder.declare(name, variable);
            Words said = words.words(name, term);
            builder.describe(name, said.originFor(name), said.valueNames());
            if ((term instanceof Reference reference && reference.bool())
                    || (term instanceof Constant constant && constant.bool())) {
                truths.add(variable);
            }
        });
        if (!truths.isEmpty()) {
            builder.symbols(truths, List.of("false", "true"));
        }
    }

    private void declareEncoded(Map<String, Term> shown, List<OptionalVariable> optionals, List<String> declared) {
        Map<String, Integer> indices = new HashMap<>();
        declared.forEach(name -> indices.put(name, indices.size()));
        shown.forEach((name, term) -> {
            IntList parts = IntList.from(VariableNames.parts(Map.of(name, term)).keySet().stream()
                    .mapToInt(part -> requireNonNull(indices.get(part))));
            Words said = words.declared().of(name).orElse(new Words(name, Origin.NONE, ValueNames.NONE));
            if (term instanceof Members set) {
                builder.encoded(new EncodedVariable.SetOfIntegers(
                        name, said.name(), IntList.from(set.universe().values()), said.valueNames(), parts));
            } else if (term instanceof Scaled fraction && fraction.denominator() > 1) {
                builder.encoded(new EncodedVariable.Fractional(name, said.name(), parts.at(0), fraction.denominator()));
            }
        });
        for (OptionalVariable optional : optionals) {
            Integer value = indices.get(words.declared().valueId(optional));
            Integer occurs = optional.occurs().isEmpty() ? value : indices.get(optional.occurs());
            if (occurs != null && value != null) {
                words.declared()
                        .ofOptional(optional)
                        .ifPresent(whole -> builder.encoded(new EncodedVariable.OptionalValue(
                                words.declared().idOf(optional), whole.name(), optional.presence(), occurs, value)));
            }
        }
    }

    private static Constant constant(String text) {
        return text.equals("true") || text.equals("false")
                ? new Constant(text.equals("true") ? 1 : 0, true)
                : Constant.of(Integer.parseInt(text));
    }

    private IntVar[] open(Set<? extends Term> terms) {
        return terms.stream()
                .filter(term ->
                        term instanceof Reference && !term.equals(flat.goal().objective()))
                .map(term -> variables.get(((Reference) term).index()))
                .filter(variable -> !variable.isInstantiated())
                .toArray(IntVar[]::new);
    }

    /** The searches on integers, Booleans and sets, in their order. */
    private static Stream<Search> searches(Term term) {
        if (!(term instanceof Annotation search) || search.arguments().isEmpty()) {
            return Stream.empty();
        }
        List<Term> targets = search.arguments().get(0).elements();
        String values = heuristic(search, 2);
        return switch (search.name()) {
            case "seq_search" -> targets.stream().flatMap(SearchDeclarations::searches);
            case "int_search", "bool_search" ->
                Stream.of(
                        new Search(targets.stream().flatMap(Term::references).toList(), heuristic(search, 1), values));
            case "set_search" ->
                Stream.of(new Search(
                        targets.stream()
                                .flatMap(set -> members(set, values.endsWith("max")))
                                .toList(),
                        "input_order",
                        values.startsWith("outdomain") ? "indomain_min" : "indomain_max"));
            default -> Stream.empty();
        };
    }

    private static Stream<Reference> members(Term set, boolean greatestFirst) {
        List<Reference> members = new ArrayList<>(set.references().toList());
        if (greatestFirst) {
            Collections.reverse(members);
        }
        return members.stream();
    }

    private static String heuristic(Annotation search, int argument) {
        return argument < search.arguments().size() && search.arguments().get(argument) instanceof Annotation named
                ? named.name()
                : "";
    }

    IntVar variable(String name, Term term) {
        return term instanceof Reference reference
                ? variables.get(reference.index())
                : builder.model().intVar(name, (int) ((Constant) term).value());
    }
}
