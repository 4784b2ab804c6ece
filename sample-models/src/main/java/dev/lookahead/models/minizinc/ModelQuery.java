package dev.lookahead.models.minizinc;

import dev.lookahead.graph.Expression;
import dev.lookahead.graph.Group;
import dev.lookahead.graph.Origin;
import dev.lookahead.graph.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Asks the compiler for the names in each enum, and for the index sets that FlatZinc does not keep. Both can depend on the
 * data. The query is a small model that comes first, prints them, and aborts before anything is flattened.
 */
public final class ModelQuery {
    private static final String MARK = "@lookahead ";
    private static final int MOST_NAMES = 100_000;

    private final UserFiles model;
    private final Map<String, List<String>> enums = new LinkedHashMap<>();
    private final Map<String, List<Integer>> bounds = new HashMap<>();

    public ModelQuery(UserFiles model) {
        this.model = model;
    }

    /** The query's text; empty if there is nothing to ask. Paths count cells by position, so origins need every index set. */
    public Optional<String> text(boolean forOrigins) {
        List<String> lines = new ArrayList<>();
        model.items()
                .filter(item -> item.kind() == Item.Kind.ENUM)
                .map(Item::name)
                .forEach(name -> lines.add(
                        "if card(%2$s) > %3$d then \"\" else concat([\"\\n%1$senum %2$s \" ++ show(lookahead_i) | lookahead_i in %2$s]) endif"
                                .formatted(MARK, name, MOST_NAMES)));
        boolean allAreOutputs = !model.mentions("add_to_output") && !model.mentions("no_output");
        model.items()
                .filter(item -> item.isVariable()
                        && !isOneBased(item)
                        && item.indexSets().stream().noneMatch(ModelQuery::isUnstated))
                .filter(item -> forOrigins
                        || !allAreOutputs
                        || item.isDefined()
                        || item.type().words().anyMatch("opt"::equals))
                .forEach(array -> array.indexSets()
                        .forEach(set -> lines.add(
                                "\"\\n%1$sindex %2$s \" ++ show(if card(%3$s) = 0 then 1 else min(%3$s) + 0 endif) ++ \" \" ++ show(card(%3$s))"
                                        .formatted(MARK, array.name(), set.wholeText()))));
        return lines.isEmpty()
                ? Optional.empty()
                : Optional.of("int: lookahead_query = trace(concat([\n" + String.join(",\n", lines)
                        + ", \"\\n\"]), if abort(\"answered\") then 0 else 0 endif);\n");
    }

    private static boolean isOneBased(Item array) {
        List<Phrase> sets = array.indexSets();
        if (sets.size() != 1) {
            return array.type().first().equals("list");
        }
        return isUnstated(sets.get(0))
                ? array.body().tokens().word(array.body().find("=") + 1).equals("[")
                : sets.get(0).first().equals("1")
                        && sets.get(0).after(1).first().equals("..");
    }

    private static boolean isUnstated(Phrase indexSet) {
        return indexSet.first().equals("int") || indexSet.first().equals("_");
    }

    /** Takes the answers from what the compiler printed. */
    public void read(String printed) {
        Matcher line = Pattern.compile(
                        "(?m)^" + MARK + "(?:enum ('[^']*'|\\S+) (.*)|index ('[^']*'|\\S+) (-?\\d{1,9}) (\\d{1,9}))$")
                .matcher(printed);
        while (line.find()) {
            if (line.group(1) != null) {
                // An anonymous value has no better name than its number.
                enums.computeIfAbsent(line.group(1), name -> new ArrayList<>())
                        .add(line.group(2).replaceAll("to_enum\\([^,()]*,\\s*(\\d+)\\)", "$1"));
            } else {
                bounds.computeIfAbsent(line.group(3), name -> new ArrayList<>())
                        .addAll(List.of(Integer.parseInt(line.group(4)), Integer.parseInt(line.group(5))));
            }
        }
    }

    Enums enums() {
        return new Enums(model, enums);
    }

    /** The model's variables and arrays of variables, by name. */
    public Map<String, DeclaredVariable> variables() {
        Enums known = enums();
        Map<String, DeclaredVariable> variables = new LinkedHashMap<>();
        model.items().filter(Item::isVariable).forEach(item -> {
            Span span = item.whole().span();
            List<Integer> asked = bounds.getOrDefault(item.name(), List.of());
            List<DeclaredVariable.IndexSet> sets = new ArrayList<>();
            for (Phrase set : item.indexSets()) {
                int at = 2 * sets.size();
                sets.add(
                        at + 1 < asked.size()
                                ? new DeclaredVariable.IndexSet(asked.get(at), asked.get(at + 1), known.of(set))
                                : new DeclaredVariable.IndexSet(
                                        1,
                                        isOneBased(item) ? Integer.MAX_VALUE : DeclaredVariable.IndexSet.UNKNOWN,
                                        known.of(set)));
            }
            variables.put(
                    item.name(),
                    new DeclaredVariable(
                            new Origin(new Expression("", span, new Group(item.name(), item.name(), span)), List.of()),
                            sets,
                            known.of(item.valueType())));
        });
        return variables;
    }
}
