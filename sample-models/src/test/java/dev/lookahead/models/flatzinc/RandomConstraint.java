package dev.lookahead.models.flatzinc;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Writes a FlatZinc file of one constraint: negatives, holes, constants, repeats and empty arrays included. */
final class RandomConstraint {
    private static final int MOST_ASSIGNMENTS = 1500;

    private final Random random;
    private final int scale;
    private final int least;
    private final StringBuilder declarations = new StringBuilder();
    private final StringBuilder bounds = new StringBuilder();
    private final List<String> integers = new ArrayList<>();
    private final List<String> truths = new ArrayList<>();
    private final List<String> sets = new ArrayList<>();
    private int assignments = 1;

    RandomConstraint(Random random) {
        this.random = random;
        scale = random.nextInt(6) == 0 ? (random.nextBoolean() ? 9_000 : 150_000_000) : 1;
        least = random.nextInt(-3, 2);
    }

    /** The file, and an equivalent one whose domains are too wide to have holes and are narrowed by constraints. */
    List<String> write(Predicate predicate) {
        int length = random.nextInt(5);
        List<String> arguments = new ArrayList<>();
        if (predicate.base().equals("regular")) {
            Supplier<String> state = () -> String.valueOf(random.nextInt(4));
            arguments = List.of(array(length, this::integer), "3", "2", array(6, state), "1", "{1,3}");
        } else if (predicate.base().equals("network_flow_cost")) {
            Supplier<String> node = () -> String.valueOf(random.nextInt(1, 4));
            arguments = List.of(
                    array(2 * length, node),
                    "[1,0,-1]",
                    array(length, this::number),
                    array(length, this::integer),
                    integer());
        } else {
            for (String parameter : predicate.parameters()) {
                char type = parameter.charAt(0);
                int size = parameter.contains("=")
                        ? length
                        : random.nextInt(predicate.base().equals("table") && type == 'I' ? 13 : 5);
                arguments.add(
                        Character.isUpperCase(type) ? array(size, () -> one(Character.toLowerCase(type))) : one(type));
            }
        }
        String rest = "constraint " + predicate.kind() + "(" + String.join(",", arguments) + ");\nsolve satisfy;\n";
        String wide = declarations.toString().replaceAll("var \\{[^}]*}", "var " + wideRange());
        return List.of(declarations + rest, wide + bounds + rest);
    }

    private String wideRange() {
        return scale > 9_000 ? "-1000000000..1000000000" : "-70000..70000";
    }

    private String one(char type) {
        return switch (type) {
            case 'i' -> number();
            case 't' -> String.valueOf(random.nextBoolean());
            case 'v' -> integer();
            case 'b' -> truth();
            case 'z' -> random.nextInt(4) > 0 ? setVariable() : one('s');
            default -> random.nextBoolean() ? number() + ".." + number() : set(random.nextInt(4));
        };
    }

    private String number() {
        return String.valueOf((least + random.nextInt(5)) * (random.nextBoolean() ? scale : 1));
    }

    private String set(int size) {
        return Stream.generate(this::number).limit(size).collect(joining(",", "{", "}"));
    }

    private String integer() {
        if (random.nextInt(8) == 0 || assignments * 4 > MOST_ASSIGNMENTS) {
            return number();
        }
        if (random.nextInt(8) == 0 && !integers.isEmpty()) {
            return integers.get(random.nextInt(integers.size()));
        }
        assignments *= 4;
        String domain = set(random.nextInt(2, 8));
        String name = declare(domain, integers);
        bounds.append("constraint set_in(" + name + "," + domain + ");\n");
        return name;
    }

    private String setVariable() {
        if ((random.nextInt(8) == 0 || assignments * 8 > MOST_ASSIGNMENTS) && !sets.isEmpty()) {
            return sets.get(random.nextInt(sets.size()));
        }
        assignments *= 8;
        return declare("set of " + set(random.nextInt(5)), sets);
    }

    private String truth() {
        if (random.nextInt(6) == 0) {
            return String.valueOf(random.nextBoolean());
        }
        if (random.nextInt(8) == 0 && !truths.isEmpty()) {
            return truths.get(random.nextInt(truths.size()));
        }
        assignments *= 2;
        return declare("bool", truths);
    }

    private String declare(String type, List<String> names) {
        String name = "x" + (integers.size() + truths.size() + sets.size());
        declarations.append("var " + type + ": " + name + " :: output_var;\n");
        names.add(name);
        return name;
    }

    private static String array(int length, Supplier<String> element) {
        return Stream.generate(element).limit(length).collect(joining(",", "[", "]"));
    }
}
