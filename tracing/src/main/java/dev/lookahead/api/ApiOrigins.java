package dev.lookahead.api;

import static java.util.Objects.requireNonNull;

import dev.lookahead.api.Formula.Strength;
import dev.lookahead.api.Relation.Definition;
import dev.lookahead.api.Relation.Linear;
import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.fixpoint.SourceConstraint;
import dev.lookahead.graph.Expression;
import dev.lookahead.graph.Group;
import dev.lookahead.graph.Origin;
import dev.lookahead.graph.Span;
import dev.lookahead.graph.ValueNames;
import dev.lookahead.search.ProblemBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Operator;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Variable;
import org.chocosolver.solver.variables.view.IView;
import org.jspecify.annotations.Nullable;

/**
 * Labels and groups for a model built in plain Choco. Choco posts the constraint that defines a helper variable before any
 * that uses it, so one pass in that order gives back the expressions that the modeller wrote.
 */
final class ApiOrigins {
    private static final Pattern INDEX = Pattern.compile("(?<=.)(?:\\[.*]|\\(.*\\)|[ _#-]?\\d+(?:[_,-]\\d+)*)$");

    private final Map<IntVar, String> ids;
    private final @Nullable Variable objective;
    private final List<SourceConstraint> constraints;
    private final VariableWords words;
    private final RelationReader reader;
    private final List<String> labels = new ArrayList<>();
    private final Group[] groups;
    private final Set<IntVar> mentioned = new HashSet<>();
    private final Map<IntVar, Integer> definingConstraint = new HashMap<>();

    /** @param ids what each of the modeller's variables is declared as */
    ApiOrigins(Model model, Map<IntVar, String> ids) {
        this.ids = ids;
        objective = model.getObjective();
        constraints = ModelGraph.identify(List.of(model.getCstrs()), 0);
        words = new VariableWords(ids);
        reader = new RelationReader(words);
        groups = new Group[constraints.size()];
        for (int c = 0; c < constraints.size(); c++) {
            labels.add(label(c));
            RelationReader.scope(posted(c)).forEach(x -> mentioned.add(underlying(x)));
        }
        chooseGroups();
    }

    /** Each posted constraint under its id, with its origin. */
    List<SourceConstraint> constraints() {
        Map<String, Long> uses =
                constraints.stream().collect(Collectors.groupingBy(SourceConstraint::kind, Collectors.counting()));
        List<SourceConstraint> described = new ArrayList<>();
        for (int c = 0; c < constraints.size(); c++) {
            SourceConstraint each = constraints.get(c);
            boolean ownName = isNamed(c) && uses.getOrDefault(each.kind(), 0L) == 1;
            Origin origin = new Origin(
                    new Expression(labels.get(c), Span.NONE, groups[c]),
                    List.of(),
                    ownName ? posted(c).getName() : "");
            described.add(new SourceConstraint(each.id(), each.kind(), labels.get(c), "", origin, each.parts()));
        }
        return described;
    }

    /** Says what the helpers and the views among the declared variables stand for. */
    void describeVariables(ProblemBuilder builder) {
        ids.forEach((x, id) -> {
            Integer definition = definingConstraint.get(x);
            Formula value = words.of(x);
            ValueNames values = x.isBool() && value.isPredicate() ? ValueNames.BOOLEAN : ValueNames.NONE;
            if (x.equals(objective) && (x instanceof IView || VariableWords.isHelper(x))) {
                builder.describe(id, named(x instanceof IView ? value.text() : "objective", "objective"), values);
            } else if (definition != null) {
                builder.describe(
                        id, new Origin(new Expression(value.text(), Span.NONE, groups[definition]), List.of()), values);
            } else if (x instanceof IView) {
                builder.describe(
                        id,
                        named(value.text(), withoutIndex(words.of(underlying(x)).text())),
                        values);
            } else if (VariableWords.isHelper(x)) {
                String name = VariableWords.unnamed(x);
                builder.describe(id, named(name, name.endsWith("]") ? withoutIndex(name) : "unnamed"), values);
            }
        });
    }

    private static Origin named(String name, String group) {
        return new Origin(new Expression("", Span.NONE, Group.named(group)), List.of(), name);
    }

    private static String withoutIndex(String name) {
        return INDEX.matcher(name).replaceFirst("");
    }

    private static IntVar underlying(IntVar x) {
        return x instanceof IView<?> view ? underlying((IntVar) view.getVariables()[0]) : x;
    }

    private Constraint posted(int c) {
        return constraints.get(c).parts().get(0);
    }

    private boolean isNamed(int c) {
        return !RelationReader.isUnnamed(posted(c)) && !posted(c).getName().equals(ClauseStores.KIND);
    }

    /** A constraint that defines a helper is labelled with that helper's expression. */
    private String label(int c) {
        Relation relation = reader.read(posted(c));
        if (relation instanceof Definition definition) {
            defineConditional(c, definition);
        }
        Optional<IntVar> helper = helperDefinedBy(relation);
        if (helper.isEmpty()) {
            return words.predicate(relation).text();
        }
        IntVar x = helper.get();
        definingConstraint.put(x, c);
        if (x.equals(objective)) {
            words.define(x, Formula.atom("objective"));
            return words.predicate(relation).text();
        }
        if (relation instanceof Definition definition) {
            words.define(x, definition.value().get());
        } else {
            words.define(x, (Linear) relation);
        }
        return words.of(x).text();
    }

    private Optional<IntVar> helperDefinedBy(Relation relation) {
        if (relation instanceof Definition definition) {
            return Optional.of(definition.result())
                    .filter(x -> isNew(x)
                            && definition.arguments().stream()
                                    .noneMatch(argument -> underlying(argument).equals(x)));
        }
        if (relation instanceof Linear linear
                && linear.operator() == Operator.EQ
                && linear.weights().size() > 1) {
            List<IntVar> unknown =
                    linear.weights().keySet().stream().filter(this::isNew).toList();
            if (unknown.size() == 1 && Math.abs(requireNonNull(linear.weights().get(unknown.get(0)))) == 1) {
                return Optional.of(unknown.get(0));
            }
        }
        return Optional.empty();
    }

    /** Choco makes no arrays of helpers for expressions, so a cell is a variable that the modeller left unnamed. */
    private boolean isNew(IntVar x) {
        return !mentioned.contains(x)
                && words.isUndefinedHelper(x)
                && !x.getName().endsWith("]");
    }

    /** Choco posts {@code r = if b then x else y} as {@code p ⇔ r = x}, {@code q ⇔ r = y}, {@code p ≥ b}, {@code q ≥ not b}. */
    private void defineConditional(int c, Definition first) {
        List<IntVar> then = first.arguments();
        if (then.isEmpty()
                || !then.get(0).getName().startsWith("if_exp_")
                || !isNew(then.get(0))
                || c + 2 >= constraints.size()) {
            return;
        }
        List<IntVar> test = RelationReader.scope(posted(c + 2));
        if (reader.read(posted(c + 1)) instanceof Definition second
                && test.size() == 2
                && test.get(0).equals(first.result())) {
            IntVar result = then.get(0);
            words.define(
                    result,
                    Formula.call(
                            "ift",
                            String.join(
                                    ", ",
                                    words.of(test.get(1)).within(Strength.IMPLICATION),
                                    branch(first),
                                    branch(second))));
            definingConstraint.put(result, c);
        }
    }

    /** What an equation has on its right. */
    private static String branch(Definition equation) {
        String text = equation.value().get().text();
        return text.substring(text.indexOf('=') + 1).strip();
    }

    /** A constraint that defines a helper joins the last constraint that uses it, if the modeller named that one. */
    private void chooseGroups() {
        Map<String, Group> byName = new HashMap<>();
        Map<Integer, Group> inherited = new HashMap<>();
        for (int c = constraints.size() - 1; c >= 0; c--) {
            String name = RelationReader.nameOf(posted(c));
            Group own = byName.computeIfAbsent(isNamed(c) ? withoutIndex(name) : name, Group::named);
            Group group = isNamed(c) ? own : inherited.getOrDefault(c, own);
            groups[c] = group;
            if (isNamed(c) || inherited.containsKey(c)) {
                RelationReader.scope(posted(c)).stream()
                        .flatMap(x -> Stream.ofNullable(definingConstraint.get(underlying(x))))
                        .forEach(definition -> inherited.putIfAbsent(definition, group));
            }
        }
    }
}
