package dev.lookahead.models.xcsp;

import dev.lookahead.graph.Operands;
import dev.lookahead.models.input.WordReader;
import dev.lookahead.models.xcsp.Term.Call;
import dev.lookahead.models.xcsp.Term.Range;
import dev.lookahead.models.xcsp.Term.Sym;
import dev.lookahead.models.xcsp.Term.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** Terms and lists as a person writes them. The middle of a long list and the depths of an expression become "…". */
final class TermText {
    /** How much is written: the items of a list, and the levels of an expression. */
    record Detail(int items, int depth) {}

    private static final int DEEPEST = 8;
    private static final List<Detail> DETAILS =
            List.of(new Detail(8, DEEPEST), new Detail(4, DEEPEST), new Detail(3, DEEPEST), new Detail(2, DEEPEST));

    private static final int SHORTEST_SLICE = 3;

    // How tightly an operator binds. An operand that binds less tightly than its place asks is put in brackets.
    private static final int LOOSEST = 0;
    private static final int CONNECTIVE = 1;
    private static final int COMPARISON = 2;
    private static final int SUM = 3;
    private static final int PRODUCT = 4;
    private static final int PREFIX = 5;
    private static final int ATOM = 6;

    private final @Nullable Variables variables;
    private final Map<IntVar, Function<TermText, String>> introduced;
    private final Detail detail;

    private TermText(@Nullable Variables variables, Map<IntVar, Function<TermText, String>> introduced, Detail detail) {
        this.variables = variables;
        this.introduced = introduced;
        this.detail = detail;
    }

    /** @param introduced how to write each variable that the file does not declare */
    static TermText of(Variables variables, Map<IntVar, Function<TermText, String>> introduced) {
        return new TermText(variables, introduced, DETAILS.get(0));
    }

    /** For an error message. */
    static String quote(Term term) {
        return WordReader.quote(new TermText(null, Map.of(), DETAILS.get(0)).term(term));
    }

    /** What {@code writing} gives in the most detail that fits. If none does, it may run over by half before its middle is cut out. */
    String within(int longest, Function<TermText, String> writing) {
        String text = "";
        for (Detail each : DETAILS) {
            text = writing.apply(new TermText(variables, introduced, each));
            if (text.length() <= longest) {
                break;
            }
        }
        return text.length() <= longest + longest / 2 ? text : withoutMiddle(text, longest, longest / 2);
    }

    /** Cuts at spaces, where there are any. */
    private static String withoutMiddle(String text, int head, int tail) {
        int end = text.lastIndexOf(' ', head);
        int start = text.indexOf(' ', text.length() - tail);
        return text.substring(0, end < 0 ? head : end) + " … "
                + text.substring(start < 0 ? text.length() - tail : start + 1);
    }

    Detail detail() {
        return detail;
    }

    /** Whether there is no room for what matters least, such as the weights of a constraint. */
    boolean isTerse() {
        return detail.items < 4;
    }

    String term(Term term) {
        return write(term, LOOSEST, detail.depth);
    }

    /** The term as one side of a comparison. */
    String side(Term term) {
        return write(term, SUM, detail.depth);
    }

    /** Such as {@code ≤ 7}. */
    String condition(Condition condition) {
        return symbol(condition.op()) + " " + side(condition.operand());
    }

    /** With commas, and with slices of arrays in compact form. */
    String list(List<Term> items) {
        return list(items, detail.depth);
    }

    /** A list in square brackets, unless it is one slice of an array. */
    String vector(List<Term> items) {
        return slice(items).map(ArraySlice::toString).orElseGet(() -> "[" + list(items) + "]");
    }

    String matrix(List<List<Term>> rows) {
        return slice(cells(rows))
                .filter(slice -> rows.size() > 1 && slice.toString().matches(".*(\\[]|\\.\\.).*(\\[]|\\.\\.).*"))
                .map(ArraySlice::toString)
                .orElseGet(() -> "[" + joined(rows.size(), ", ", i -> vector(rows.get(i))) + "]");
    }

    /** The item of a list that an index from 0 selects: {@code x[i]}, or {@code [3, 1, 2][i]}. */
    String element(List<Term> items, Term index) {
        String at = term(index);
        return slice(items)
                .flatMap(slice -> slice.at(List.of(at), List.of(items.size())))
                .orElseGet(() -> "[" + list(items) + "][" + at + "]");
    }

    String element(List<List<Term>> rows, Term row, Term column) {
        List<String> at = List.of(term(row), term(column));
        return slice(cells(rows))
                .flatMap(slice -> slice.at(at, List.of(rows.size(), rows.get(0).size())))
                .orElseGet(() -> "["
                        + (isTerse()
                                ? vector(rows.get(0)) + ", …"
                                : joined(rows.size(), ", ", i -> vector(rows.get(i))))
                        + "][" + String.join("][", at) + "]");
    }

    /** Some of {@code count} items: all if there is room, and otherwise the first few and the last. */
    String joined(int count, String separator, IntFunction<String> item) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            text.append(i == 0 ? "" : separator);
            if (count > detail.items + 1 && i == Math.min(detail.items - 1, 3)) {
                text.append('…').append(separator);
                i = count - 1;
            }
            text.append(item.apply(i));
        }
        return text.toString();
    }

    static String symbol(Op op) {
        return switch (op) {
            case ADD -> "+";
            case SUB -> "-";
            case MUL -> "*";
            case DIV -> "/";
            case LT -> "<";
            case LE -> "≤";
            case GE -> "≥";
            case GT -> ">";
            case EQ -> "=";
            case NE -> "≠";
            case IN -> "∈";
            case NOTIN -> "∉";
            case IFF -> "⇔";
            case IMP -> "⇒";
            default -> op.toString();
        };
    }

    private static List<Term> cells(List<List<Term>> rows) {
        return rows.stream().flatMap(List::stream).toList();
    }

    /** The slice that is the whole list. */
    private Optional<ArraySlice> slice(List<Term> items) {
        return Optional.ofNullable(variables == null || items.size() < 2 ? null : variables.sliceAt(items, 0))
                .filter(slice -> slice.cellCount() == items.size());
    }

    private String list(List<Term> items, int depth) {
        List<Object> runs = runs(items);
        return joined(
                runs.size(),
                ", ",
                i -> runs.get(i) instanceof Term item
                        ? write(item, LOOSEST, depth)
                        : runs.get(i).toString());
    }

    /** The items, with a slice in place of each run of cells. */
    private List<Object> runs(List<Term> items) {
        List<Object> runs = new ArrayList<>();
        int from = 0;
        while (from < items.size()) {
            ArraySlice slice =
                    variables == null || items.size() - from < SHORTEST_SLICE ? null : variables.sliceAt(items, from);
            if (slice != null && slice.cellCount() >= SHORTEST_SLICE) {
                runs.add(slice);
                from += slice.cellCount();
            } else {
                runs.add(items.get(from++));
            }
        }
        return runs;
    }

    private String write(Term term, int place, int depth) {
        if (term instanceof Call node) {
            if (node.operands().size() == 1
                    && (node.op() == Op.ADD || node.op() == Op.MUL || node.op() == Op.AND || node.op() == Op.OR)) {
                return write(node.get(0), place, depth);
            }
            if (depth == 0) {
                return "…";
            }
            if (node.op() == Op.ADD && node.operands().size() > SHORTEST_SLICE && areVariables(node.operands())) {
                return "sum(" + list(node.operands(), depth) + ")";
            }
            String text = operation(node, depth - 1);
            return strength(node) < place ? "(" + text + ")" : text;
        }
        if (term instanceof Var x) {
            return variable(x.variable(), place, depth);
        }
        if (term instanceof Range range) {
            return range.from() + ".." + range.to();
        }
        if (term instanceof Sym symbol) {
            return symbol.name();
        }
        long value = (long) term.lo();
        return value < 0 && place > PREFIX ? "(" + value + ")" : Long.toString(value);
    }

    private static boolean areVariables(List<Term> terms) {
        for (Term term : terms) {
            if (!(term instanceof Var)) {
                return false;
            }
        }
        return true;
    }

    private String variable(IntVar x, int place, int depth) {
        Function<TermText, String> meaning = introduced.get(x);
        if (meaning == null) {
            return x.getName().startsWith("cste -- ") ? Integer.toString(x.getValue()) : x.getName();
        }
        if (depth == 0) {
            return "…";
        }
        String text = meaning.apply(new TermText(variables, introduced, new Detail(detail.items, depth - 1)));
        return place == LOOSEST ? text : Operands.bracketed(text);
    }

    private static int strength(Call node) {
        return switch (node.op()) {
            case IF, IFF, IMP -> LOOSEST;
            case AND, OR, XOR -> CONNECTIVE;
            case NE -> node.operands().size() > 2 ? ATOM : COMPARISON;
            case LT, LE, GE, GT, EQ, IN, NOTIN, NOT -> COMPARISON;
            case ADD, SUB -> SUM;
            case MUL, DIV, MOD -> PRODUCT;
            case NEG, POW, SQR -> PREFIX;
            default -> ATOM;
        };
    }

    private String operation(Call node, int depth) {
        List<Term> operands = node.operands();
        return switch (node.op()) {
            case NEG -> "-" + write(node.get(0), ATOM, depth);
            case NOT -> "not " + write(node.get(0), ATOM, depth);
            case SQR -> write(node.get(0), ATOM, depth) + "^2";
            case POW -> write(node.get(0), ATOM, depth) + "^" + write(node.get(1), ATOM, depth);
            case ABS -> "|" + write(node.get(0), SUM, depth) + "|";
            case DIST -> "|" + write(node.get(0), SUM, depth) + " - " + write(node.get(1), PRODUCT, depth) + "|";
            case SET -> "{" + list(operands, depth) + "}";
            case MIN, MAX -> node.op() + "(" + list(operands, depth) + ")";
            case IF ->
                "if " + write(node.get(0), CONNECTIVE, depth) + " then " + write(node.get(1), CONNECTIVE, depth)
                        + " else " + write(node.get(2), LOOSEST, depth);
            // A chain of ≠ would not show that all pairs differ.
            case NE -> operands.size() > 2 ? "allDifferent(" + list(operands, depth) + ")" : infix(node, depth);
            // The same text means the same with a minus, since an operand that is itself a sum is in brackets.
            case ADD -> operands.isEmpty() ? "0" : infix(node, depth).replace(" + -", " - ");
            default -> infix(node, depth);
        };
    }

    private String infix(Call node, int depth) {
        int strength = strength(node);
        return joined(node.operands().size(), " " + symbol(node.op()) + " ", i -> {
            // Arithmetic is read from the left. Connectives and comparisons are never mixed without brackets.
            boolean fromLeft = i == 0 && strength >= SUM;
            return write(node.get(i), fromLeft ? strength : strength + 1, depth);
        });
    }
}
