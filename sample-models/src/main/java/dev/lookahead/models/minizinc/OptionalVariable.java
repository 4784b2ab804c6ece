package dev.lookahead.models.minizinc;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * An optional variable, and the FlatZinc variables that hold it.
 *
 * @param position in its array, from 0; or {@link #LONE}
 * @param occurs the Boolean that says whether it has a value; empty if {@code value} is 0 exactly when it has none
 */
public record OptionalVariable(String name, int position, String occurs, String value) {
    public static final int LONE = -1;

    private static final Pattern HELD =
            Pattern.compile("(?m)^opt \\w+: (\\S+)[^=\\n]*= reverse_map_var_opt\\w*\\((\\w+),\\s*(\\w+)\\);");
    private static final Pattern NONZERO = Pattern.compile("(?m)^bool: (\\w+)[^=\\n]*= int_ne\\((\\w+),\\s*0\\);");
    private static final Pattern ALIAS = Pattern.compile("(?m)^opt \\w+: (\\S+)[^=\\n]*= (\\w+);");
    private static final Pattern ARRAY =
            Pattern.compile("(?m)^array \\[[^\\n]*?] of opt \\w+: (\\S+)[^=\\n]*= [^\\[\\n]*\\[([^\\n]*)]\\)?;");

    /** Those of a compiled output model (an {@code .ozn} file), which puts each together from its parts. */
    public static List<OptionalVariable> allOf(String outputModel) {
        Set<List<String>> nonzero = NONZERO.matcher(outputModel)
                .results()
                .map(each -> List.of(each.group(1), each.group(2)))
                .collect(Collectors.toSet());
        Map<String, OptionalVariable> held = new LinkedHashMap<>();
        HELD.matcher(outputModel)
                .results()
                .forEach(each -> held.put(
                        each.group(1),
                        new OptionalVariable(
                                each.group(1),
                                LONE,
                                nonzero.contains(List.of(each.group(2), each.group(3))) ? "" : each.group(2),
                                each.group(3))));
        List<OptionalVariable> all = new ArrayList<>(held.values());
        ALIAS.matcher(outputModel)
                .results()
                .forEach(alias -> Optional.ofNullable(held.get(alias.group(2)))
                        .ifPresent(parts -> all.add(parts.as(alias.group(1), LONE))));
        ARRAY.matcher(outputModel).results().forEach(array -> {
            String[] cells = array.group(2).replaceAll("^\\||\\|$", "").split("[,|]", -1);
            for (int k = 0; k < cells.length; k++) {
                OptionalVariable parts = held.get(cells[k].strip());
                if (parts != null) {
                    all.add(parts.as(array.group(1), k));
                }
            }
        });
        return all.stream()
                .filter(each -> !each.name().startsWith("X_INTRODUCED"))
                .toList();
    }

    private OptionalVariable as(String declared, int at) {
        return new OptionalVariable(declared, at, occurs, value);
    }
}
