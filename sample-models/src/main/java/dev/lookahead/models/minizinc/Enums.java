package dev.lookahead.models.minizinc;

import dev.lookahead.graph.ValueNames;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The model's enums, and which of them a type or a set ranges over. Where that is not plain, values go by number. */
final class Enums {
    private static final Set<String> TYPE_WORDS = Set.of("var", "par", "opt", "set", "of", "(", "{", "[");
    private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "div", "mod");

    /** Functions whose result is of the enum of their first argument. */
    private static final Set<String> KEEP_THE_ENUM = Set.of(
            "min", "max", "lb", "ub", "dom", "reverse", "enum_of", "enum_next", "enum_prev", "to_enum", "dom_array");

    private static final Pattern INDEX_SET = Pattern.compile("index_set(?:_(\\d)of\\d)?");
    private static final int DEEPEST = 20;

    private final UserFiles model;

    /** By the name of the enum, of each of its values, and of each of its constructors. */
    private final Map<String, ValueNames> byName = new HashMap<>();

    Enums(UserFiles model, Map<String, List<String>> members) {
        this.model = model;
        members.forEach((name, values) -> {
            ValueNames names = new ValueNames(1, values);
            values.forEach(value -> byName.put(value.replaceFirst("\\(.*", ""), names));
            byName.put(name, names);
        });
    }

    ValueNames of(Phrase typeOrSet) {
        return of(typeOrSet, Map.of());
    }

    /** {@code loops} has the enums of the loop variables in scope. */
    ValueNames of(Phrase typeOrSet, Map<String, ValueNames> loops) {
        return byName.isEmpty() ? ValueNames.NONE : of(typeOrSet, loops, 0);
    }

    private ValueNames of(Phrase phrase, Map<String, ValueNames> loops, int depth) {
        String first = phrase.first();
        if (phrase.isEmpty()
                || depth > DEEPEST
                || ARITHMETIC.contains(phrase.tokens().word(phrase.find(ARITHMETIC.toArray(String[]::new))))) {
            return ValueNames.NONE;
        }
        if (TYPE_WORDS.contains(first)
                || (KEEP_THE_ENUM.contains(first) && phrase.after(1).first().equals("("))) {
            return of(phrase.after(1), loops, depth + 1);
        }
        Matcher indexSet = INDEX_SET.matcher(first);
        if (indexSet.matches()) {
            int dimension = indexSet.group(1) == null ? 0 : Integer.parseInt(indexSet.group(1)) - 1;
            return model.declaration(phrase.after(2).first())
                    .flatMap(array -> array.indexSets().stream()
                            .skip(Math.max(0, dimension))
                            .findFirst())
                    .map(set -> of(set, Map.of(), depth + 1))
                    .orElse(ValueNames.NONE);
        }
        ValueNames known = loops.getOrDefault(first, byName.get(first));
        return known != null
                ? known
                : model.declaration(first)
                        .map(item -> of(item.valueType(), Map.of(), depth + 1))
                        .orElse(ValueNames.NONE);
    }
}
