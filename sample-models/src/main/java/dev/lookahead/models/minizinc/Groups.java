package dev.lookahead.models.minizinc;

import dev.lookahead.graph.Group;
import dev.lookahead.graph.Operands;
import dev.lookahead.graph.Origin;
import dev.lookahead.graph.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The group of each item that can make constraints. */
final class Groups {
    static final String OBJECTIVE = "objective";

    private static final int LONGEST_LABEL = 60;
    private static final Set<String> WRAPPERS =
            Set.of("forall", "redundant_constraint", "implied_constraint", "symmetry_breaking_constraint");

    private final Map<Item, Group> groups = new HashMap<>();

    Groups(UserFiles model) {
        String main = model.files().get(0).name();
        Map<String, List<Item>> byName = new LinkedHashMap<>();
        model.items()
                .filter(item -> item.kind() != Item.Kind.INCLUDE && item.kind() != Item.Kind.ENUM)
                .forEach(item -> byName.computeIfAbsent(name(item, main), name -> new ArrayList<>())
                        .add(item));
        byName.forEach((name, items) -> {
            for (int i = 0; i < items.size(); i++) {
                Item item = items.get(i);
                // A declaration keeps its name, since its variables are a group of that name too.
                boolean unique = items.size() == 1 || item.kind() == Item.Kind.DECLARATION;
                groups.put(
                        item,
                        new Group(
                                unique ? name : name + "#" + (i + 1),
                                label(item),
                                item.whole().span()));
            }
        });
    }

    Group of(Item item) {
        return groups.getOrDefault(item, Origin.NONE.expression().group());
    }

    private static String name(Item item, String main) {
        Span span = item.whole().span();
        return switch (item.kind()) {
            case DECLARATION -> item.name();
            case SOLVE -> OBJECTIVE;
            default -> (span.file().equals(main) ? "line" : span.file()) + ":" + span.line();
        };
    }

    private static String label(Item item) {
        if (!item.name().isEmpty()) {
            // A name such as "row \(i)" differs from round to round.
            return item.name().replaceAll("\\\\\\((.*?)\\)", "$1");
        }
        return Operands.abbreviated(gist(item.body()).text(), LONGEST_LABEL);
    }

    /** The expression inside its loops, lets and markers, which many statements have alike. */
    private static Phrase gist(Phrase phrase) {
        SourceTokens tokens = phrase.tokens();
        int last = phrase.to() - 1;
        int opening = tokens.partner(last);
        if (phrase.first().equals("let") && phrase.find("in") < last) {
            return gist(tokens.phrase(phrase.find("in") + 1, phrase.to()));
        }
        boolean wraps = opening < last - 1
                && tokens.word(last).equals(")")
                && (opening == phrase.from()
                        || (WRAPPERS.contains(phrase.first())
                                && (opening == phrase.from() + 1 || opening == tokens.partner(phrase.from() + 1) + 1)));
        if (!wraps) {
            return phrase;
        }
        Phrase inner = tokens.phrase(opening + 1, last);
        int bar = tokens.find(opening + 2, last, "|");
        boolean comprehension = inner.first().equals("[") && tokens.partner(opening + 1) == last - 1 && bar < last - 1;
        return gist(comprehension ? tokens.phrase(opening + 2, bar) : inner);
    }
}
