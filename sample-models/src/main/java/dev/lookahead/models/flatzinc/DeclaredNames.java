package dev.lookahead.models.flatzinc;

import dev.lookahead.graph.EncodedVariable;
import dev.lookahead.graph.Origin;
import dev.lookahead.graph.ValueNames;
import dev.lookahead.models.minizinc.CompilerNotes;
import dev.lookahead.models.minizinc.DeclaredVariable;
import dev.lookahead.models.minizinc.OptionalVariable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** The modeller's words for the variables that they declared: {@code cook[Mon]} for {@code cook[1]}, and its values' names. */
final class DeclaredNames {
    private final CompilerNotes notes;
    private final Set<String> outputs;

    /** By the id of each variable that holds part of an optional one. */
    private final Map<String, Words> optionalParts = new HashMap<>();

    /** A variable's name, where it comes from, and the names of its values. */
    record Words(String name, Origin origin, ValueNames valueNames) {
        /** The origin, with the name unless the id or the expression already says it. */
        Origin originFor(String id) {
            String text = origin.label();
            return name.equals(text.isEmpty() ? id : text) ? origin : origin.named(name);
        }
    }

    DeclaredNames(FlatModel flat, VariableNames ids, CompilerNotes notes) {
        this.notes = notes;
        outputs = ids.outputs().keySet();
        Set<List<String>> nonzero = notes.optionals().isEmpty() ? Set.of() : nonzeroTests(flat, ids);
        for (OptionalVariable optional : notes.optionals()) {
            ofOptional(optional).ifPresent(whole -> {
                boolean flagged = optional.presence() == EncodedVariable.Presence.FLAGGED;
                boolean zeroIsAbsent = flagged
                        ? nonzero.contains(List.of(optional.value(), optional.occurs()))
                        : optional.presence() != EncodedVariable.Presence.ALWAYS;
                optionalParts.putIfAbsent(
                        valueId(optional),
                        zeroIsAbsent
                                ? new Words(whole.name(), whole.origin(), withAbsent(whole.valueNames()))
                                : new Words(
                                        flagged ? "deopt(" + whole.name() + ")" : whole.name(),
                                        whole.origin(),
                                        whole.valueNames()));
                optionalParts.putIfAbsent(
                        optional.occurs(), new Words("occurs(" + whole.name() + ")", whole.origin(), ValueNames.NONE));
            });
        }
    }

    /** The id of an optional variable as a whole. Like any other, it has numbers for indices. */
    String idOf(OptionalVariable optional) {
        return optional.position() == OptionalVariable.LONE
                ? optional.name()
                : new VariableId(
                                OptionalInt.empty(),
                                "",
                                optional.name(),
                                Optional.ofNullable(notes.variables().get(optional.name()))
                                        .flatMap(array -> array.indicesAt(optional.position()))
                                        .orElse(List.of(optional.position() + 1)))
                        .whole();
    }

    /** The id of the variable that holds its value. A constant has none in FlatZinc, and takes that of the whole. */
    String valueId(OptionalVariable optional) {
        return optional.isConstant() ? idOf(optional) : optional.value();
    }

    /** Each pair of an integer and a Boolean that is true exactly when it is not 0. */
    private static Set<List<String>> nonzeroTests(FlatModel flat, VariableNames ids) {
        Set<List<String>> pairs = new HashSet<>();
        for (FlatModel.Item item : flat.constraints()) {
            if (item.predicate().kind().equals("int_ne_reif")
                    && item.arguments().get(0) instanceof Term.Reference value
                    && item.arguments().get(1).equals(Term.Constant.of(0))
                    && item.arguments().get(2) instanceof Term.Reference occurs) {
                pairs.add(List.of(ids.of(value.index()), ids.of(occurs.index())));
            }
        }
        return pairs;
    }

    private static ValueNames withAbsent(ValueNames names) {
        return new ValueNames(
                0,
                Stream.concat(Stream.of(ValueNames.ABSENT), names.names().stream())
                        .toList());
    }

    /** The optional variable as a whole. */
    Optional<Words> ofOptional(OptionalVariable optional) {
        return Optional.ofNullable(notes.variables().get(optional.name()))
                .map(declared -> new Words(
                        optional.name()
                                + (optional.position() == OptionalVariable.LONE
                                        ? ""
                                        : "[" + declared.subscriptAt(optional.position()) + "]"),
                        declared.origin(),
                        declared.valueNames()));
    }

    /** Empty for a variable that the modeller did not declare. */
    Optional<Words> of(String id) {
        if (notes.variables().isEmpty() || optionalParts.containsKey(id)) {
            return Optional.ofNullable(optionalParts.get(id));
        }
        VariableId parts = VariableId.parse(id);
        DeclaredVariable declared = notes.variables().get(parts.array());
        if (declared == null) {
            return Optional.empty();
        }
        // Only an array that is output keeps its index sets in FlatZinc. Any other is numbered from 1.
        String whole = parts.indices().isEmpty()
                ? parts.array()
                : parts.array() + "["
                        + (outputs.contains(parts.whole())
                                ? declared.subscript(parts.indices())
                                : declared.subscriptAt(parts.indices().get(0) - 1))
                        + "]";
        return Optional.of(
                parts.member().isPresent()
                        ? new Words(
                                declared.valueNames().of(parts.member().getAsInt()) + " ∈ " + whole,
                                declared.origin(),
                                ValueNames.NONE)
                        : new Words(parts.factor() + whole, declared.origin(), declared.valueNames()));
    }

    /** The names of an array's values, if it is one of the model's arrays of variables. */
    ValueNames valueNames(String array) {
        DeclaredVariable declared = notes.variables().get(array);
        return declared == null ? ValueNames.NONE : declared.valueNames();
    }
}
