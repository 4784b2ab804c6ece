package dev.lookahead.models.flatzinc;

import dev.lookahead.graph.Expression;
import dev.lookahead.graph.GraphVariable;
import dev.lookahead.graph.Group;
import dev.lookahead.graph.LoopValue;
import dev.lookahead.graph.Operands;
import dev.lookahead.graph.Origin;
import dev.lookahead.graph.Span;
import dev.lookahead.graph.ValueNames;
import dev.lookahead.models.flatzinc.DeclaredNames.Words;
import dev.lookahead.models.flatzinc.FlatModel.Item;
import dev.lookahead.models.flatzinc.Term.Members;
import dev.lookahead.models.flatzinc.Term.Reference;
import dev.lookahead.models.minizinc.CompilerNotes;
import dev.lookahead.models.minizinc.LineOrigin;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Every variable in the modeller's words: by its declaration, or by the expression that it stands for. Without notes, by its id. */
final class ModellerNames implements Naming {
    private static final String PART = "part of ";
    private static final int LONGEST_OPERAND = 48;
    private static final int LONGEST_FORMULA = 80;
    private static final int DEEPEST = 8;
    private static final Pattern ACCESS = Pattern.compile("(\\w+)\\[.*]");
    private static final Pattern IDENTIFIER = Pattern.compile("\\bX_INTRODUCED_\\d+_?");

    private static final Expression MERGED =
            new Expression("", Span.NONE, new Group("merged", "merged by MiniZinc", Span.NONE));

    private final FlatModel flat;
    private final VariableNames ids;
    private final CompilerNotes notes;
    private final DeclaredNames declared;
    private final ExpressionValues values;
    private final @Nullable Words[] known;
    private final Map<String, Integer> byIdentifier = new HashMap<>();
    private int depth;

    ModellerNames(FlatModel flat, VariableNames ids, CompilerNotes notes) {
        this.flat = flat;
        this.ids = ids;
        this.notes = notes;
        declared = new DeclaredNames(flat, ids, notes);
        values = new ExpressionValues(flat, notes);
        known = new Words[flat.variables().size()];
    }

    DeclaredNames declared() {
        return declared;
    }

    /** As an operand in a formula. */
    @Override
    public String of(int variable) {
        Words words = words(variable);
        return words.origin().expression().text().isEmpty()
                ? words.name()
                : Operands.bracketed(Operands.abbreviated(words.name(), LONGEST_OPERAND));
    }

    @Override
    public String of(Members set) {
        return declared.of(ids.of(set))
                .map(Words::name)
                .or(() -> set.references()
                        .findFirst()
                        .filter(member -> values.line(member.index()).origin().isKnown())
                        .map(member -> setName(member.index())))
                .orElseGet(() -> ids.of(set));
    }

    @Override
    public ValueNames valueNames(int variable) {
        return words(variable).valueNames();
    }

    /** The words for the term that is declared under this id. */
    Words words(String id, Term term) {
        return declared.of(id)
                .orElseGet(() -> term instanceof Reference reference
                                && ids.of(reference.index()).equals(id)
                        ? words(reference.index())
                        : new Words(id, Origin.NONE, ValueNames.NONE));
    }

    Words words(int variable) {
        Words words = known[variable];
        if (words == null) {
            depth++;
            words = declared.of(ids.of(variable)).orElseGet(() -> introduced(variable));
            depth--;
            if (flat.variables().get(variable).bool() && !notes.files().isEmpty()) {
                words = new Words(words.name(), words.origin(), ValueNames.BOOLEAN);
            }
            known[variable] = words;
        }
        return words;
    }

    /** Where a constraint comes from. One that the compiler made of others has no path, and takes a variable's. */
    Origin origin(Item item) {
        Origin own = notes.ofLine(item.line()).origin();
        if (notes.lines().isEmpty() || (own.isKnown() && !ExpressionValues.isConversion(item))) {
            return withNames(own);
        }
        List<Origin> introduced = item.references()
                .map(reference -> words(reference.index()).origin())
                .filter(origin -> !origin.expression().text().isEmpty())
                .toList();
        if (own.isKnown()) {
            // A conversion belongs to the Boolean's expression, unless another statement wrote that first.
            return introduced.stream()
                    .findFirst()
                    .filter(origin -> origin.group().equals(own.group()))
                    .map(origin -> origin.named(""))
                    .orElseGet(() -> withNames(own));
        }
        return introduced.stream().findFirst().map(origin -> origin.named("")).orElseGet(() -> unplaced(item));
    }

    /** The constraint as it is solved. The variable that stands for its own expression is "result" there. */
    String text(Item item, Origin origin) {
        if (!origin.isKnown()) {
            return new ConstraintText(this).of(item);
        }
        if (ExpressionValues.isConversion(item)) {
            return "result = bool2int("
                    + new ConstraintText(this).of(item.arguments().get(0)) + ")";
        }
        Origin own = notes.ofLine(item.line()).origin();
        return new ConstraintText(new Naming() {
                    @Override
                    public String of(int variable) {
                        return isResult(variable, own) ? "result" : ModellerNames.this.of(variable);
                    }

                    @Override
                    public String of(Members set) {
                        return ModellerNames.this.of(set);
                    }

                    @Override
                    public ValueNames valueNames(int variable) {
                        return ModellerNames.this.valueNames(variable);
                    }
                })
                .of(item);
    }

    private boolean isResult(int variable, Origin expression) {
        return values.line(variable).origin().equals(expression)
                && values.isValue(variable)
                && values.line(variable).relation() != LineOrigin.Relation.ITSELF;
    }

    private Origin unplaced(Item item) {
        return new Origin(MERGED, List.of(), new ConstraintText(this).of(item));
    }

    private Words introduced(int variable) {
        String id = ids.of(variable);
        LineOrigin line = values.line(variable);
        if (!line.origin().isKnown()) {
            return new Words(id, Origin.NONE, ValueNames.NONE);
        }
        Origin origin = withNames(line.origin());
        OptionalInt member = VariableId.parse(id).member();
        Optional<Reference> truth = values.booleanOf(variable);
        if (flat.goal().objective() instanceof Reference objective && objective.index() == variable) {
            return new Words(VariableNames.OBJECTIVE, origin, ValueNames.NONE);
        }
        if (member.isPresent()) {
            return new Words(GraphVariable.memberName(member.getAsInt(), setName(variable)), origin, ValueNames.NONE);
        }
        if (truth.isPresent() && depth < DEEPEST) {
            Words counted = words(truth.get().index());
            return counted.origin().expression().text().isEmpty()
                    ? new Words("bool2int(" + counted.name() + ")", origin, ValueNames.NONE)
                    : new Words(counted.name(), counted.origin(), ValueNames.NONE);
        }
        String name = VariableId.parse(id).factor() + name(variable, line.relation(), origin);
        Matcher access = ACCESS.matcher(name);
        return new Words(
                name,
                origin,
                access.matches() && Operands.isAtomic(name) ? declared.valueNames(access.group(1)) : ValueNames.NONE);
    }

    private String name(int variable, LineOrigin.Relation relation, Origin origin) {
        boolean isValue = values.isValue(variable);
        if (isValue && relation != LineOrigin.Relation.CALL) {
            return relation == LineOrigin.Relation.NEGATION
                    ? new Origin(negated(origin.expression()), origin.loops()).label()
                    : origin.label();
        }
        if (values.isIndex(variable)) {
            return "index of " + origin.label();
        }
        Optional<String> formula = depth < DEEPEST
                ? values.definition(variable)
                        .map(new ConstraintText(this)::definition)
                        .filter(text -> text.length() <= LONGEST_FORMULA
                                && !text.contains(PART)
                                && !text.contains("…")
                                && !text.contains("..."))
                : Optional.empty();
        return formula.orElseGet(() -> isValue ? origin.label() : PART + origin.label());
    }

    private static Expression negated(Expression expression) {
        return new Expression("not (" + expression.text() + ")", expression.span(), expression.group());
    }

    /** The name of the introduced set that this Boolean is a member of. */
    private String setName(int member) {
        return Operands.bracketed(Operands.abbreviated(
                (values.isValue(member) ? "" : PART)
                        + withNames(values.line(member).origin()).label(),
                LONGEST_FORMULA));
    }

    /** A loop over an array of variables has the compiler's identifiers as its values. */
    private Origin withNames(Origin origin) {
        if (origin.loops().stream().noneMatch(loop -> loop.value().contains("X_INTRODUCED"))) {
            return origin;
        }
        if (byIdentifier.isEmpty()) {
            IntStream.range(0, known.length)
                    .forEach(v -> byIdentifier.put(flat.variables().get(v).identifier(), v));
        }
        return new Origin(
                origin.expression(),
                origin.loops().stream()
                        .map(loop -> new LoopValue(
                                loop.name(), IDENTIFIER.matcher(loop.value()).replaceAll(found -> {
                                    Integer variable = byIdentifier.get(found.group());
                                    return Matcher.quoteReplacement(
                                            variable == null || depth >= DEEPEST ? loop.name() : of(variable));
                                })))
                        .toList());
    }
}
