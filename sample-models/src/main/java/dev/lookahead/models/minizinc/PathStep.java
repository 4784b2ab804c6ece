package dev.lookahead.models.minizinc;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One step of an {@code mzn_path}, such as {@code rota.mzn|6|31|6|44|ca|element}: a frame of the compiler's call stack.
 *
 * @param kind {@code id}, {@code vd} (a declaration), {@code ca} (a call), {@code bin}, {@code un}, {@code aa} (an array
 *     access), {@code ac} (a comprehension), {@code ite}, {@code l} (a let), {@code il} (an array's cell), or {@link #LOOP}
 * @param detail the name or the operator; for a loop, {@code d=2}
 * @param phrase null outside the user's files
 * @param inLibrary whether it has a place in some other file. The compiler's own rewriting has no place at all.
 */
record PathStep(
        String kind,
        String detail,
        @Nullable Phrase phrase,
        @Nullable Item item,
        boolean inLibrary) {
    static final String LOOP = "loop";

    private static final Pattern PARTS =
            Pattern.compile("(.*?)\\|(\\d{1,9})\\|(\\d{1,9})\\|(\\d{1,9})\\|(\\d{1,9})\\|([^|=]*)([|=]?)(.*)");
    private static final Set<String> EXPRESSIONS = Set.of("bin", "un", "aa", "ite", "l", "vd", "ac", "sc");

    static PathStep parse(String text, UserFiles model) {
        Matcher parts = PARTS.matcher(text.replaceAll("\\\\(.)", "$1"));
        if (!parts.matches()) {
            return new PathStep("", "", null, null, false);
        }
        IntUnaryOperator number = group -> Integer.parseInt(parts.group(group));
        Optional<Phrase> phrase = model.compiledAs(parts.group(1))
                .filter(tokens -> number.applyAsInt(2) > 0)
                .map(tokens -> tokens.phraseAt(
                        number.applyAsInt(2), number.applyAsInt(3), number.applyAsInt(4), number.applyAsInt(5)));
        Item item = phrase.flatMap(model::itemAround).orElse(null);
        return new PathStep(
                parts.group(7).equals("=") ? LOOP : parts.group(6),
                parts.group(7).equals("=") ? parts.group(6) + "=" + parts.group(8) : parts.group(8),
                item == null ? null : phrase.orElseThrow(),
                item,
                item == null && !parts.group(1).isEmpty());
    }

    boolean is(String wanted, String... details) {
        return kind.equals(wanted) && (details.length == 0 || List.of(details).contains(detail));
    }

    /** Whether the modeller wrote it. The compiler adds calls of its own, with the place of only one of their operands. */
    boolean isWritten() {
        return phrase != null && (EXPRESSIONS.contains(kind) || is("ca", "bool2int") || isWrittenCall());
    }

    boolean isWrittenCall() {
        return phrase != null
                && kind.equals("ca")
                && function().equals(phrase.first())
                && phrase.after(1).first().equals("(");
    }

    /** Whether the compiler pushes a negation through it, to its operands. */
    boolean isConnective() {
        return is("un", "'not'")
                || is("bin", "'/\\'", "'\\/'", "'->'", "'<-'")
                || (is("ca") && List.of("forall", "exists", "clause").contains(function()))
                || List.of("ac", "l", "ite").contains(kind);
    }

    /** An instance of a generic function has a prefix, as in {@code \52@alldifferent}. */
    String function() {
        return detail.substring(detail.lastIndexOf('@') + 1);
    }

    /** Whether the compiler turns here to a top-level declaration, wherever it was before. */
    boolean entersDeclaration() {
        return item != null
                && kind.equals("id")
                && (item.kind() == Item.Kind.SOLVE
                        ? detail.equals("_objective")
                        : item.kind() == Item.Kind.DECLARATION
                                && phrase != null
                                && phrase.from() < item.body().from());
    }
}
