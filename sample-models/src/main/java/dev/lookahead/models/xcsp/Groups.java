package dev.lookahead.models.xcsp;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.Group;
import dev.lookahead.graph.Span;
import dev.lookahead.text.Phrases;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides which constraints of an instance are a group, and what each group is called. One statement of a modelling
 * language often becomes a block of several XCSP3 groups, so an element with no description of its own joins the block
 * around it. Outside a block, a run of such elements of one form is a group too.
 */
final class Groups {
    private static final int MOST_WORDS = 3;
    private static final int LONGEST_WORD = 20;
    private static final int SHORTEST_RUN = 4;
    private static final int LONGEST_LABEL = 100;
    /** An id that a tool counted out says nothing about its constraint. */
    private static final Pattern SERIAL = Pattern.compile("(?i)c(tr)?_?\\d+");

    private static final Pattern NUMBER = Pattern.compile("-?\\d+");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\d]+");
    private static final Pattern FLAG_WORD = Pattern.compile("[\\p{L}_][\\p{L}\\d_.-]*");
    private static final Set<String> SMALL_WORDS =
            Set.of("a all an and any are at be each ensuring every for from in is it must of on that the to when with"
                    .split(" "));

    /** The elements that make one group. */
    private static final class Members {
        private final XmlElement head;
        private Span span;
        private int constraints;
        private String name = "";
        private @Nullable Group group;

        Members(XmlElement head) {
            this.head = head;
            span = head.span();
        }
    }

    /** By a constraint's own element, which for a member of a group or a slide is the template. */
    private final IdentityHashMap<XmlElement, Members> byConstraint = new IdentityHashMap<>();

    private final List<Members> all = new ArrayList<>();
    private final Map<String, XmlElement> constraintIds = new HashMap<>();
    private final Set<String> kinds = new HashSet<>(Set.of("objective", "domain", ConstraintGraph.ASSUMED_RANGE));

    Groups(XmlElement instance) {
        for (XmlElement section : instance.children()) {
            if (section.name().equals("constraints") || section.name().equals("objectives")) {
                collectRuns(section.children());
            }
        }
        chooseNames();
    }

    /** The modeller's name for a constraint, or empty. */
    static String givenName(XmlElement tag) {
        String id = tag.attribute("id", "");
        return id.isEmpty() || SERIAL.matcher(id).matches() ? "" : oneLine(id);
    }

    /** A group with no description is called after the first constraint that is asked about. */
    Group of(XmlElement constraint, String label) {
        Members members = requireNonNull(byConstraint.get(constraint));
        if (members.group == null) {
            String described = description(members.head);
            members.group = new Group(
                    members.name,
                    described.isEmpty() ? label + (members.constraints > 1 ? ", …" : "") : described,
                    members.span);
        }
        return members.group;
    }

    private void collectRuns(List<XmlElement> entries) {
        List<String> forms = entries.stream().map(Groups::form).toList();
        int from = 0;
        while (from < entries.size()) {
            int to = from + 1;
            while (to < entries.size()
                    && !forms.get(from).isEmpty()
                    && forms.get(to).equals(forms.get(from))) {
                to++;
            }
            Members run = to - from < SHORTEST_RUN ? null : new Members(entries.get(from));
            if (run != null) {
                Span last = entries.get(to - 1).span();
                run.span = new Span(last.file(), run.span.line(), run.span.column(), last.endLine(), last.endColumn());
            }
            entries.subList(from, to).forEach(entry -> collect(entry, run));
            from = to;
        }
    }

    /** What the elements of a run share: their kind, and an expression's text but for its numbers. Empty if it joins none. */
    private static String form(XmlElement entry) {
        if (entry.name().equals("block") || !description(entry).isEmpty()) {
            return "";
        }
        XmlElement constraint = constraintOf(entry);
        return constraint.name().equals("intension")
                ? NUMBER.matcher(
                                constraint.children().isEmpty()
                                        ? constraint.text()
                                        : constraint.children().get(0).text())
                        .replaceAll("")
                : constraint.name();
    }

    private void collect(XmlElement entry, @Nullable Members block) {
        boolean compound = Set.of("block", "group", "slide").contains(entry.name());
        boolean described = compound
                ? !description(entry).isEmpty()
                : !entry.attribute("note", entry.attribute("class", "")).isEmpty();
        Members members = block == null || described ? new Members(entry) : block;
        List<XmlElement> children = entry.children();
        if (entry.name().equals("block")) {
            children.forEach(inner -> collect(inner, members));
        } else if (!compound) {
            constraintIds.put(entry.attribute("id", ""), entry);
            add(entry, members, 1);
        } else {
            // Of a slide it only matters that it stands for several.
            add(constraintOf(entry), members, entry.name().equals("group") ? children.size() - 1 : 2);
        }
    }

    private void add(XmlElement constraint, Members members, int count) {
        if (count > 0) {
            if (members.constraints == 0) {
                all.add(members);
            }
            members.constraints += count;
            byConstraint.put(constraint, members);
            kinds.add(constraint.name());
        }
    }

    /** A word that means anything else to {@code --rf-keep} gets the line added, as in {@code sum@12}. */
    private void chooseNames() {
        Map<String, Integer> uses = new HashMap<>();
        for (Members members : all) {
            members.name = word(members);
            uses.merge(members.name, 1, Integer::sum);
        }
        Map<String, Integer> onLine = new HashMap<>();
        for (Members members : all) {
            String word = members.name;
            XmlElement namesake = constraintIds.get(word);
            boolean taken = uses.getOrDefault(word, 0) > 1
                    || (kinds.contains(word) && !word.matches("minimize|maximize"))
                    || (namesake == null
                            ? word.matches("c_\\d+")
                            : !namesake.span().equals(members.head.span()));
            if (taken) {
                String placed = word + "@" + members.head.span().line();
                int count = onLine.merge(placed, 1, Integer::sum);
                members.name = count == 1 ? placed : placed + "." + count;
            }
        }
    }

    private static String word(Members members) {
        XmlElement head = members.head;
        String id = givenName(head);
        if (FLAG_WORD.matcher(id).matches()) {
            return id;
        }
        boolean objective = head.name().equals("minimize") || head.name().equals("maximize");
        String words = objective ? "" : hyphenated(head.attribute("note", ""));
        if (words.isEmpty() && !objective) {
            words = hyphenated(head.attribute("class", ""));
        }
        return words.isEmpty() ? constraintOf(head).name() : words;
    }

    /** The template of a group or a slide; any other element itself. */
    private static XmlElement constraintOf(XmlElement entry) {
        List<XmlElement> children = entry.children();
        return switch (children.isEmpty() ? "" : entry.name()) {
            case "group" -> children.get(0);
            case "slide" -> children.get(children.size() - 1);
            default -> entry;
        };
    }

    private static String hyphenated(String description) {
        return BETWEEN_WORDS
                .splitAsStream(description.toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty() && word.length() <= LONGEST_WORD && !SMALL_WORDS.contains(word))
                .limit(MOST_WORDS)
                .collect(joining("-"));
    }

    /** The note, the id or the class; empty if there is none. */
    private static String description(XmlElement tag) {
        if (tag.attributes().isEmpty()) {
            return "";
        }
        return Stream.of(tag.attribute("note", ""), givenName(tag), tag.attribute("class", ""))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .map(Groups::oneLine)
                .orElse("");
    }

    private static String oneLine(String text) {
        return Phrases.shortened(text.replaceAll("[\\s\\p{Cc}]+", " "), LONGEST_LABEL);
    }
}
