package dev.lookahead.models.minizinc;

import dev.lookahead.graph.EncodedVariable.Presence;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * An optional variable, and the FlatZinc variables that hold it.
 *
 * @param position in its array, from 0; or {@link #LONE}
 * @param occurs for {@link Presence#FLAGGED}, the Boolean that says whether it has a value
 * @param value an identifier or a constant
 */
public record OptionalVariable(String name, int position, Presence presence, String occurs, String value) {
    public static final int LONE = -1;

    private static final Pattern DEFINITION =
            Pattern.compile("(?m)^(array \\[.*] of |)(opt \\w+|bool): ([^\\s:]+)[^=\\n]*= (.*);$");
    private static final Pattern HELD = Pattern.compile("reverse_map_var_opt\\w*\\((\\w+),\\s*(-?\\w+)\\)");
    private static final Pattern CONSTANT = Pattern.compile("-?\\d{1,9}|true|false");
    private static final int LONGEST_CHAIN = 10;

    /** Those of a compiled output model (an {@code .ozn} file), which puts each together from its parts. */
    public static List<OptionalVariable> allOf(String outputModel, Collection<String> declared) {
        Map<String, String> definitions = new HashMap<>();
        Set<String> arrays = new HashSet<>();
        Set<String> optional = new HashSet<>();
        DEFINITION.matcher(outputModel).results().forEach(each -> {
            definitions.put(each.group(3), each.group(4));
            if (!each.group(2).equals("bool")) {
                (each.group(1).isEmpty() ? optional : arrays).add(each.group(3));
            }
        });
        List<OptionalVariable> all = new ArrayList<>();
        for (String name : declared) {
            if (optional.contains(name)) {
                of(name, LONE, name, definitions).ifPresent(all::add);
            } else if (arrays.contains(name)) {
                String[] cells = definitions
                        .getOrDefault(name, "")
                        .replaceAll("^[^\\[]*\\[\\|?|\\|?]\\)?$", "")
                        .split("[,|]", -1);
                IntStream.range(0, cells.length)
                        .forEach(k -> of(name, k, cells[k].strip(), definitions).ifPresent(all::add));
            }
        }
        return all;
    }

    private static Optional<OptionalVariable> of(
            String name, int position, String cell, Map<String, String> definitions) {
        String value = resolve(cell, definitions);
        if (value.equals("<>") || CONSTANT.matcher(value).matches()) {
            boolean absent = value.equals("<>");
            return Optional.of(new OptionalVariable(
                    name, position, absent ? Presence.NEVER : Presence.ALWAYS, "", absent ? "0" : value));
        }
        Matcher held = HELD.matcher(value);
        if (!held.matches()) {
            return Optional.empty();
        }
        String occurs = resolve(held.group(1), definitions);
        Presence presence =
                switch (occurs) {
                    case "true" -> Presence.ALWAYS;
                    case "false" -> Presence.NEVER;
                    default -> occurs.startsWith("int_ne(") ? Presence.NONZERO : Presence.FLAGGED;
                };
        return Optional.of(new OptionalVariable(
                name,
                position,
                presence,
                presence == Presence.FLAGGED ? occurs : "",
                resolve(held.group(2), definitions)));
    }

    private static String resolve(String identifier, Map<String, String> definitions) {
        String value = identifier;
        for (int step = 0; step < LONGEST_CHAIN; step++) {
            value = definitions.getOrDefault(value, value);
        }
        return value;
    }

    public boolean isConstant() {
        return CONSTANT.matcher(value).matches();
    }
}
