package dev.lookahead.models.minizinc;

import static java.util.Objects.requireNonNull;

import dev.lookahead.graph.Expression;
import dev.lookahead.graph.Group;
import dev.lookahead.graph.LoopValue;
import dev.lookahead.graph.Operands;
import dev.lookahead.graph.Origin;
import dev.lookahead.graph.Span;
import dev.lookahead.graph.ValueNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns an {@code mzn_path} into an origin: the innermost expression on it that the modeller wrote, with its loop values. */
final class PathReader {
    /** A longer argument is left as the parameter's name. */
    private static final int LONGEST_ARGUMENT = 40;

    /** Stands for the subscript in the text of an array's cell. */
    private static final String SUBSCRIPT = "%0";

    private final UserFiles model;
    private final Enums enums;
    private final Groups groups;
    private final Map<String, DeclaredVariable> variables;
    private final Map<String, PathStep> steps = new HashMap<>();
    private final Map<List<Object>, Wording> wordings = new HashMap<>();
    private final Map<Item, Set<String>> localNames = new HashMap<>();

    /** An expression, and the words in it. */
    private record Wording(Expression expression, Set<String> words) {}

    PathReader(UserFiles model, ModelQuery query) {
        this.model = model;
        enums = query.enums();
        groups = new Groups(model);
        variables = query.variables();
    }

    LineOrigin read(String path) {
        Walk walk = new Walk();
        int from = 0;
        for (int to = path.indexOf(';'); to >= 0; to = path.indexOf(';', from)) {
            walk.take(steps.computeIfAbsent(path.substring(from, to), text -> PathStep.parse(text, model)));
            from = to + 1;
        }
        return walk.result();
    }

    /** What is known after each step of one path. */
    private final class Walk {
        private List<LoopValue> loops = new ArrayList<>();
        private final Map<String, ValueNames> loopEnums = new HashMap<>();
        private @Nullable Item statement;
        private @Nullable PathStep previous;
        private @Nullable PathStep innermost;

        /** The operand of the innermost step, where that is a negation. */
        private @Nullable PathStep folded;

        private List<LoopValue> innermostLoops = List.of();
        private LineOrigin.Relation relation = LineOrigin.Relation.PART;
        private int cell = -1;
        private int negations;

        /** Whether every step so far hands on that it must hold, as {@code forall} and a conjunction do. */
        private boolean mustHold = true;

        void take(PathStep step) {
            Item item = step.item();
            if (item == null) {
                takeForeign(step);
            } else if (step.entersDeclaration()) {
                statement = item;
                loops = new ArrayList<>();
                negations = 0;
                mustHold = false;
                arrive(step);
            } else {
                statement = statement == null ? item : statement;
                mustHold &= statement.kind() == Item.Kind.CONSTRAINT;
                if (innermost != null
                        && item.kind() == Item.Kind.FUNCTION
                        && innermost.is("ca")
                        && innermost.function().equals(item.name())
                        && !requireNonNull(innermost.phrase()).contains(requireNonNull(step.phrase()))) {
                    enter(item, requireNonNull(innermost.phrase()));
                }
                if (step.is(PathStep.LOOP)) {
                    addLoop(step, requireNonNull(step.phrase()));
                } else if (step.isWritten()) {
                    arrive(step);
                }
            }
            if (step.is("un", "'not'") && !step.inLibrary()) {
                negations++;
            }
            previous = step;
        }

        private void takeForeign(PathStep step) {
            if (step.is("il")
                    && cell < 0
                    && relation == LineOrigin.Relation.ITSELF
                    && step.detail().matches("\\d{1,9}")) {
                cell = Integer.parseInt(step.detail());
            } else if (step.inLibrary() && relation != LineOrigin.Relation.PART) {
                relation = relation == LineOrigin.Relation.VALUE || relation == LineOrigin.Relation.CALL
                        ? LineOrigin.Relation.CALL
                        : LineOrigin.Relation.PART;
            }
        }

        private void arrive(PathStep step) {
            if (innermost != null && !innermost.is("id")) {
                boolean negated = innermost.is("un", "'not'") && negations == 1;
                if (negated && folded == null && (step.is("bin") || mustHold)) {
                    // The compiler folds the two into one constraint, which says the opposite of the inner one.
                    folded = step;
                    return;
                }
                PathStep outer = folded == null ? innermost : folded;
                mustHold &= folded == null && handsOn(outer, step);
                negations = outer.isConnective() ? negations : 0;
            }
            folded = null;
            innermost = step;
            innermostLoops = List.copyOf(loops);
            cell = -1;
            if (step.is("id") || step.is("vd")) {
                relation = LineOrigin.Relation.ITSELF;
            } else if (step.is("ac") || step.is("sc")) {
                relation = LineOrigin.Relation.PART;
            } else if (mustHold) {
                // It has a variable after all if a generator or a where clause above it is not fixed.
                relation = step.is("ca") || negations > 0 ? LineOrigin.Relation.PART : LineOrigin.Relation.CALL;
            } else if (negations == 0) {
                relation = LineOrigin.Relation.VALUE;
            } else if (step.is("bin")) {
                boolean direct = negations == 1 && previous != null && previous.is("un", "'not'");
                relation = direct ? LineOrigin.Relation.NEGATION : LineOrigin.Relation.PART;
            } else {
                // A call is computed as it stands, and negated afterwards.
                relation = step.isConnective() ? LineOrigin.Relation.PART : LineOrigin.Relation.CALL;
            }
        }

        private boolean handsOn(PathStep outer, PathStep inner) {
            return outer.is("ac")
                    || outer.is("l")
                    || outer.is("bin", "'/\\'")
                    || outer.is("ca", "forall")
                    || (outer.is("ca") && !requireNonNull(outer.phrase()).contains(requireNonNull(inner.phrase())));
        }

        /** The step's place is the variable in {@code forall(i in S)(e)}, but the set in {@code [e | i in S]}. */
        private void addLoop(PathStep step, Phrase place) {
            String name = step.detail().substring(0, step.detail().indexOf('='));
            String value = step.detail().substring(name.length() + 1);
            SourceTokens tokens = place.tokens();
            int in = tokens.find(place.from(), tokens.size(), "in", "=");
            Phrase set = place.text().equals(name)
                    ? tokens.phrase(in + 1, tokens.find(in + 1, tokens.size(), ",", "where"))
                    : place;
            ValueNames names = enums.of(set, loopEnums);
            loopEnums.put(name, names);
            loops.add(new LoopValue(name, value.matches("\\d{1,9}") ? names.of(Integer.parseInt(value)) : value));
        }

        /** Inside one of the modeller's functions, its parameters take the place of the loop variables. */
        private void enter(Item function, Phrase call) {
            List<String> parameters = function.parameters();
            int opening = call.from() + 1;
            List<Phrase> arguments = call.tokens().partner(opening) == call.to() - 1 ? call.listAt(opening) : List.of();
            Set<String> callersLocals = new HashSet<>(
                    localNames(requireNonNull(requireNonNull(innermost).item())));
            loops.forEach(loop -> callersLocals.remove(loop.name()));
            List<LoopValue> bound = new ArrayList<>();
            for (int p = 0; p < parameters.size() && arguments.size() == parameters.size(); p++) {
                Phrase argument = arguments.get(p);
                String value = new Origin(new Expression(argument.text(), Span.NONE, Group.named("")), loops).text();
                if (value.length() <= LONGEST_ARGUMENT && argument.words().noneMatch(callersLocals::contains)) {
                    bound.add(new LoopValue(parameters.get(p), Operands.bracketed(value)));
                }
            }
            if (bound.size() < parameters.size()) {
                // The arguments do not tell this call from the others, but the caller's loops do.
                Set<String> used = function.body().words().collect(Collectors.toSet());
                bound.addAll(
                        0,
                        loops.stream()
                                .map(loop -> used.contains(loop.name())
                                        ? new LoopValue(loop.name() + "′", loop.value())
                                        : loop)
                                .toList());
            }
            loops = bound;
            loopEnums.clear();
        }

        LineOrigin result() {
            if (innermost == null || statement == null) {
                return LineOrigin.NONE;
            }
            Item item = requireNonNull(innermost.item());
            Phrase phrase = requireNonNull(innermost.phrase());
            Group group = groups.of(statement);
            List<LoopValue> shown = new ArrayList<>(innermostLoops);
            boolean declares = (innermost.is("id") || innermost.is("vd")) && item.kind() != Item.Kind.SOLVE;
            Wording wording = wordings.computeIfAbsent(List.of(phrase, group, declares, cell >= 0), key -> {
                String text = !declares
                        ? phrase.text()
                        : declaredName(item, phrase) + (cell >= 0 ? "[" + SUBSCRIPT + "]" : "");
                return new Wording(
                        new Expression(text, phrase.span(), group),
                        declares
                                ? Set.of(declaredName(item, phrase))
                                : phrase.words().collect(Collectors.toSet()));
            });
            // A loop that the expression does not mention matters only through a local name that depends on it.
            if (localNames(item).stream()
                    .filter(wording.words()::contains)
                    .allMatch(
                            local -> shown.stream().anyMatch(loop -> loop.name().equals(local)))) {
                shown.removeIf(loop -> !wording.words().contains(loop.name()));
            }
            // An argument that is a whole variable or array seldom tells rounds apart.
            shown.removeIf(loop -> loop.name().equals(loop.value())
                    || (!wording.words().contains(loop.name())
                            && model.declaration(loop.value()).isPresent()));
            if (declares && cell >= 0) {
                shown.add(new LoopValue(SUBSCRIPT, subscript(item, phrase)));
            }
            return new LineOrigin(new Origin(wording.expression(), List.copyOf(shown)), relation);
        }

        private String subscript(Item item, Phrase declaration) {
            DeclaredVariable array = declaration.from() < item.body().from() ? variables.get(item.name()) : null;
            if (array != null) {
                return array.subscriptAt(cell);
            }
            List<Phrase> sets = Item.typed(declaration).indexSets();
            return (sets.size() == 1 && sets.get(0).first().equals("1") ? "" : "#") + (cell + 1);
        }
    }

    private static String declaredName(Item item, Phrase declaration) {
        if (declaration.from() < item.body().from()) {
            return item.name();
        }
        return declaration.find(":") < declaration.to()
                ? Item.typed(declaration).name()
                : declaration.first();
    }

    private Set<String> localNames(Item item) {
        return localNames.computeIfAbsent(item, Item::localNames);
    }
}
