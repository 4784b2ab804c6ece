package dev.lookahead.models.xcsp;

import dev.lookahead.graph.Expression;
import dev.lookahead.graph.Group;
import dev.lookahead.graph.Origin;
import dev.lookahead.graph.ValueNames;
import dev.lookahead.models.input.ModelLimits;
import dev.lookahead.models.input.Refusal;
import dev.lookahead.search.ProblemBuilder;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;

/** Builds the model of an instance, and notes which constraint of the file each Choco constraint came from. */
final class XcspLoader {
    private final String file;
    private final XmlElement instance;
    private final ProblemBuilder builder;
    private final boolean enumerating;
    private final Variables variables;
    private final InstanceWalker document;
    private final Tables tables;
    private final Groups groups;
    /** All members of a group share one table, which may be most of the file. */
    private final IdentityHashMap<XmlElement, String> tableSizes = new IdentityHashMap<>();
    /** Many constraints introduce a variable for the same expression. */
    private final Map<String, String> sharedNames = new HashMap<>();

    /** With {@code enumerating} off, even the smallest expression is decomposed as a large one is. */
    XcspLoader(String file, XmlElement instance, ProblemBuilder builder, boolean enumerating) {
        this.file = file;
        this.instance = instance;
        this.builder = builder;
        this.enumerating = enumerating;
        variables = new Variables(builder.model());
        document = new InstanceWalker(file, instance, variables);
        tables = new Tables(new TupleReader(variables));
        groups = new Groups(instance);
    }

    void load() {
        ReachableBounds reach = new ReachableBounds(document.again(), () -> new Relaxation(file, instance));
        document.declareVariables();
        document.visitStatements(entry -> {
            Expressions out = new Expressions(builder.model(), enumerating, reach);
            if (entry.isObjective()) {
                objective(entry, out);
            } else {
                constraint(entry, out);
            }
        });
        document.visitDecisions(slice -> builder.branchOn(variables.built(slice).toArray(IntVar[]::new)));
        variables.declareTo(builder);
    }

    static void post(Statement s, Tables tables, Expressions out) {
        switch (s.tag().name()) {
            case "intension", "sum", "knapsack" -> Arithmetic.predicates(s).forEach(out::post);
            case "clause" -> Arithmetic.clause(s, out);
            case "instantiation" -> Arithmetic.instantiation(s, out);
            case "flow" -> Arithmetic.flow(s, out);
            case "extension" -> tables.extension(s, out);
            case "regular", "mdd" -> Automata.post(s, out);
            case "allDifferent" -> Comparisons.allDifferent(s, out);
            case "allEqual" -> Comparisons.allEqual(s, out);
            case "ordered" -> Comparisons.ordered(s, out);
            case "lex" -> Comparisons.lex(s, out);
            case "precedence" -> Comparisons.precedence(s, out);
            case "count" -> Counting.count(s, out);
            case "nValues" -> Counting.distinctValues(s, out);
            case "cardinality" -> Counting.cardinality(s, out);
            case "minimum", "minimumArg" -> ConnectionConstraints.extremum(Op.MIN, s, out);
            case "maximum", "maximumArg" -> ConnectionConstraints.extremum(Op.MAX, s, out);
            case "element" -> ConnectionConstraints.element(s, out);
            case "channel" -> ConnectionConstraints.channel(s, out);
            case "circuit" -> ConnectionConstraints.circuit(s, out);
            case "noOverlap" -> Packing.noOverlap(s, out);
            case "cumulative" -> Packing.cumulative(s, out);
            case "binPacking" -> Packing.binPacking(s, out);
            default -> throw Refusal.unsupported("<" + s.tag().name() + "> as a constraint");
        }
        s.needs().forEach(out::post);
    }

    private void constraint(InstanceWalker.Entry entry, Expressions out) {
        Statement statement = entry.statement();
        ConstraintText words = words(statement);
        Origin origin = origin(entry, words.label());
        builder.constraint(entry.name(), statement.tag().name(), words.text(), entry.note(), origin, () -> {
            post(statement, tables, out);
            describeIntroduced(out, origin);
        });
    }

    private ConstraintText words(Statement statement) {
        return new ConstraintText(statement, table -> tableSizes.computeIfAbsent(table, ConstraintText::sizeOf));
    }

    private Origin origin(InstanceWalker.Entry entry, String label) {
        Group group = groups.of(entry.statement().tag(), label);
        String name = entry.where().name().equals("args")
                        || !entry.name().equals(entry.where().attribute("id", ""))
                ? ""
                : Groups.givenName(entry.where());
        return new Origin(new Expression(label, entry.where().span(), group), List.of(), name);
    }

    private void describeIntroduced(Expressions out, Origin constraint) {
        TermText terms = TermText.of(variables, out.meanings());
        out.meanings()
                .forEach((x, meaning) -> builder.describe(
                        x,
                        constraint.named(sharedNames.computeIfAbsent(
                                terms.within(ConstraintText.LONGEST_LABEL, meaning), name -> name)),
                        out.isTruth(x) ? ValueNames.BOOLEAN : ValueNames.NONE));
    }

    private void objective(InstanceWalker.Entry entry, Expressions out) {
        Model model = builder.model();
        if (model.getObjective() != null) {
            throw Refusal.unsupported("more than one objective");
        }
        Statement statement = entry.statement();
        int posted = model.getNbCstrs();
        ConstraintText words = words(statement);
        Origin origin = origin(entry, statement.tag().name() + " " + words.label());
        builder.constraint(entry.name(), "objective", "objective = " + words.text(), entry.note(), origin, () -> {
            model.setObjective(statement.tag().name().equals("maximize"), Arithmetic.objective(statement, out));
            statement.needs().forEach(out::post);
            describeIntroduced(out, origin);
            // Every pane and sentence calls it the objective, and its constraint says what that is.
            Expression unspelled =
                    new Expression("", origin.span(), origin.expression().group());
            builder.describe(model.getObjective().asIntVar(), new Origin(unspelled, List.of()), ValueNames.NONE);
        });
        if (model.getNbCstrs() == posted) {
            builder.forgetLastConstraint();
        }
        if (out.reach().isObjectiveAssumed()) {
            ModelLimits.assumeRange(builder, model.getObjective().asIntVar());
        }
    }
}
