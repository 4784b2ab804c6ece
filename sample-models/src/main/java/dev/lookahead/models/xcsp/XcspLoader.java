package dev.lookahead.models.xcsp;

import dev.lookahead.models.input.ModelLimits;
import dev.lookahead.models.input.Refusal;
import dev.lookahead.search.ProblemBuilder;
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

    /** With {@code enumerating} off, even the smallest expression is decomposed as a large one is. */
    XcspLoader(String file, XmlElement instance, ProblemBuilder builder, boolean enumerating) {
        this.file = file;
        this.instance = instance;
        this.builder = builder;
        this.enumerating = enumerating;
        variables = new Variables(builder.model());
        document = new InstanceWalker(file, instance, variables);
        tables = new Tables(new TupleReader(variables));
    }

    void load() {
        ReachableBounds reach = new ReachableBounds(document.again(), () -> new Relaxation(file, instance));
        document.declareVariables();
        document.visitStatements(entry -> {
            Statement statement = entry.statement();
            Expressions out = new Expressions(builder.model(), enumerating, reach);
            if (entry.isObjective()) {
                objective(entry, out);
            } else {
                builder.constraint(
                        entry.name(),
                        statement.tag().name(),
                        ConstraintText.ofConstraint(statement),
                        entry.note(),
                        () -> post(statement, tables, out));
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

    private void objective(InstanceWalker.Entry entry, Expressions out) {
        Model model = builder.model();
        if (model.getObjective() != null) {
            throw Refusal.unsupported("more than one objective");
        }
        Statement statement = entry.statement();
        int posted = model.getNbCstrs();
        builder.constraint(entry.name(), "objective", ConstraintText.ofObjective(statement), entry.note(), () -> {
            model.setObjective(statement.tag().name().equals("maximize"), Arithmetic.objective(statement, out));
            statement.needs().forEach(out::post);
        });
        if (model.getNbCstrs() == posted) {
            builder.forgetLastConstraint();
        }
        if (out.reach().isObjectiveAssumed()) {
            ModelLimits.assumeRange(builder, model.getObjective().asIntVar());
        }
    }
}
