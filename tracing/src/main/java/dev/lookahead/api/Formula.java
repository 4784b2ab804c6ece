package dev.lookahead.api;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An expression in the modeller's names, which knows when it needs brackets. Long operands and lists are cut with "…". */
record Formula(String text, Strength strength) {
    private static final int LONGEST_OPERAND = 56;
    private static final int MOST_ITEMS = 4;
    private static final int SHORTEST_RUN = 3;
    private static final Pattern CELL = Pattern.compile("([^\\s(]+)\\[(\\d{1,9})]");

    /** How tightly the outermost operator binds, the loosest first. */
    enum Strength {
        IMPLICATION,
        CONNECTIVE,
        COMPARISON,
        SUM,
        PRODUCT,
        ATOM;

        Strength tighter() {
            return Stream.of(values())
                    .filter(other -> other.compareTo(this) > 0)
                    .findFirst()
                    .orElse(ATOM);
        }
    }

    static Formula atom(Object text) {
        return new Formula(text.toString(), Strength.ATOM);
    }

    static Formula call(String function, String arguments) {
        return atom(function + "(" + arguments + ")");
    }

    static Formula chain(List<Formula> operands, String operator, Strength strength) {
        if (operands.size() == 1) {
            return operands.get(0);
        }
        Strength tighter = strength.tighter();
        // Arithmetic is read from the left. Connectives and comparisons are never mixed without brackets.
        Strength first = strength.compareTo(Strength.SUM) >= 0 ? strength : tighter;
        List<String> texts = IntStream.range(0, operands.size())
                .mapToObj(i -> operands.get(i).within(i == 0 ? first : tighter))
                .toList();
        return new Formula(String.join(" " + operator + " ", elided(texts)), strength);
    }

    /**
     * With commas, and with consecutive cells of an array as {@code x[2..5]}.
     *
     * @param declared whether a variable has this name, which tells if a run is all of its array
     */
    static String list(List<Formula> items, Predicate<String> declared) {
        List<String> runs = new ArrayList<>();
        int from = 0;
        while (from < items.size()) {
            Matcher cell = CELL.matcher(items.get(from).text);
            String run = items.get(from).within(Strength.IMPLICATION);
            int length = 1;
            if (cell.matches()) {
                String array = cell.group(1);
                int first = Integer.parseInt(cell.group(2));
                while (from + length < items.size()
                        && items.get(from + length).text.equals(array + "[" + (first + length) + "]")) {
                    length++;
                }
                if (length > 1 && first == 0 && !declared.test(array + "[" + length + "]")) {
                    run = array;
                } else if (length >= SHORTEST_RUN) {
                    run = array + "[" + first + ".." + (first + length - 1) + "]";
                } else {
                    length = 1;
                }
            }
            runs.add(run);
            from += length;
        }
        return String.join(", ", elided(runs));
    }

    static List<String> elided(List<String> items) {
        return items.size() <= MOST_ITEMS
                ? items
                : List.of(items.get(0), items.get(1), "…", items.get(items.size() - 1));
    }

    Formula with(String operator, Strength binding, Formula right) {
        return chain(List.of(this, right), operator, binding);
    }

    Formula compared(String operator, Formula right) {
        return with(operator, Strength.COMPARISON, right);
    }

    Formula plus(long constant) {
        return constant == 0 ? this : with(constant > 0 ? "+" : "-", Strength.SUM, atom(Math.abs(constant)));
    }

    Formula times(long factor) {
        if (factor == -1) {
            return new Formula("-" + within(Strength.ATOM), Strength.PRODUCT);
        }
        return factor == 1 ? this : atom(factor).with("*", Strength.PRODUCT, this);
    }

    Formula power(int exponent) {
        return new Formula(within(Strength.ATOM) + "^" + exponent, Strength.PRODUCT);
    }

    Formula negated() {
        return new Formula("not " + within(Strength.ATOM), Strength.COMPARISON);
    }

    Formula absolute() {
        return atom("|" + within(Strength.SUM) + "|");
    }

    /** Whether it is true or false, rather than a number. */
    boolean isPredicate() {
        return strength.compareTo(Strength.COMPARISON) <= 0;
    }

    /** The text as an operand of something that binds this tightly. */
    String within(Strength place) {
        if (text.length() > LONGEST_OPERAND) {
            return "…";
        }
        return strength.compareTo(place) < 0 ? "(" + text + ")" : text;
    }
}
