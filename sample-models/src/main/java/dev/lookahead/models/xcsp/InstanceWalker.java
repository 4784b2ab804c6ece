package dev.lookahead.models.xcsp;

import static java.util.stream.Collectors.joining;

import dev.lookahead.io.InputException;
import dev.lookahead.models.input.Refusal;
import dev.lookahead.models.input.WordReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Walks an instance: it unfolds blocks, groups and slides, names the constraints, and gives each refusal its place. */
final class InstanceWalker {
    private static final Pattern PARAMETER = Pattern.compile("%\\s*\\+?(\\d{1,9})");
    private static final Pattern SECTIONS = Pattern.compile("variables( constraints)?( objectives)?( annotations)?");

    /**
     * A constraint or the objective.
     *
     * @param where the element that makes it: for a member of a group, its {@code args}
     */
    record Entry(Statement statement, XmlElement where, String name, String note, boolean isObjective) {}

    /** One list of a slide. */
    private record SlideList(List<Term> items, int offset, int collect) {
        int steps(boolean circular) {
            return Math.floorDiv(items.size() - (circular ? 1 : collect), offset) + 1;
        }

        List<Term> window(int step) {
            return IntStream.range(0, collect)
                    .mapToObj(i -> items.get((step * offset + i) % items.size()))
                    .toList();
        }
    }

    private final String file;
    private final XmlElement instance;
    private final Variables variables;
    private final Set<String> ids = new HashSet<>();
    private Consumer<Entry> visitor = entry -> {};
    private int line = 1;
    private String place = "";
    private int unnamed;

    InstanceWalker(String file, XmlElement instance, Variables variables) {
        this.file = file;
        this.instance = instance;
        this.variables = variables;
        locating(() -> {
            collectIds(instance);
            checkOutline();
        });
    }

    /** A second walker over the same instance and variables, for use while this one is in the middle of a walk. */
    InstanceWalker again() {
        return new InstanceWalker(file, instance, variables);
    }

    Variables variables() {
        return variables;
    }

    void declareVariables() {
        visit("variables", tag -> {
            at(tag, "variable " + tag.attribute("id", "without an id"));
            variables.declare(tag);
        });
    }

    /** The constraints in order, and then the objective. */
    void visitStatements(Consumer<Entry> each) {
        visitor = each;
        unnamed = 0;
        visit("constraints", tag -> entry(tag, ""));
        visit("objectives", this::objective);
    }

    /**
     * Reads the decision variables from the annotations. The others are ignored, since the user chooses the heuristics.
     */
    void visitDecisions(Consumer<Variables.Slice> each) {
        visit("annotations", tag -> {
            if (tag.name().equals("decision")) {
                at(tag, "the decision variables");
                for (TextCursor in = new TextCursor(tag.content()); in.hasNext(); in.expectGap()) {
                    each.accept(variables.slice(in.name(), in));
                }
            }
        });
    }

    private void visit(String name, Consumer<XmlElement> each) {
        locating(() -> {
            for (XmlElement section : instance.parts()) {
                if (section.name().equals(name)) {
                    at(section, "");
                    section.allowOnly(name.equals("objectives") ? "combination" : "id");
                    section.parts().forEach(each);
                }
            }
        });
    }

    private void locating(Runnable reading) {
        try {
            reading.run();
        } catch (Refusal e) {
            throw new InputException(file, line, place + e.getMessage());
        } catch (StackOverflowError e) {
            throw new InputException(file, line, place + "nested too deeply for this stack; try JAVA_OPTS=-Xss16m");
        }
    }

    private void collectIds(XmlElement tag) {
        if (tag.attributes().containsKey("id") && !ids.add(tag.attribute("id", ""))) {
            at(tag, "");
            throw new Refusal("the id " + WordReader.quote(tag.attribute("id", "")) + " is used twice");
        }
        tag.children().forEach(this::collectIds);
    }

    private void at(XmlElement tag, String name) {
        line = tag.line();
        place = name.isEmpty() ? "" : name.replaceAll("\\p{Cc}", "?") + ": ";
    }

    private void checkOutline() {
        at(instance, "");
        instance.choice("format", "XCSP3", "XCSP3");
        boolean optimising = instance.children().stream()
                .anyMatch(section -> section.name().equals("objectives")
                        && !section.children().isEmpty());
        String type = instance.choice("type", optimising ? "COP" : "CSP", "CSP", "COP");
        String sections = instance.parts().stream().map(XmlElement::name).collect(joining(" "));
        if (!SECTIONS.matcher(sections).matches()) {
            throw new Refusal("expected <variables>, then any of <constraints>, <objectives> and <annotations>; found "
                    + instance.parts().stream().limit(8).map(XmlElement::name).toList());
        }
        if (type.equals("COP") != optimising) {
            throw new Refusal("the type is " + type + ", but there is " + (optimising ? "an" : "no") + " objective");
        }
    }

    private void entry(XmlElement entry, String outerNote) {
        at(entry, (entry.name() + " " + entry.attribute("id", "")).strip());
        String note = entry.attribute("note", outerNote.isEmpty() ? entry.attribute("class", "") : outerNote);
        switch (entry.name()) {
            case "block" -> {
                entry.allowOnly();
                entry.parts().forEach(inner -> entry(inner, note));
            }
            case "group" -> group(entry, note);
            case "slide" -> slide(entry, note);
            default -> {
                String id = entry.attribute("id", "");
                constraint(entry, entry, id.isEmpty() ? nextName() : id, note, () -> new TermReader(variables));
            }
        }
    }

    private void group(XmlElement group, String note) {
        group.allowOnly();
        List<XmlElement> parts = group.parts();
        if (parts.isEmpty()
                || !parts.stream().skip(1).allMatch(part -> part.name().equals("args"))) {
            throw new Refusal("expected one constraint, then only <args>");
        }
        XmlElement template = parts.get(0);
        int parameters = parameters(template);
        for (int i = 1; i < parts.size(); i++) {
            XmlElement args = parts.get(i);
            constraint(template, args, memberName(group, i - 1), note, () -> {
                args.allowOnly();
                return new TermReader(variables, new TermReader(variables).list(args.content()), parameters);
            });
        }
    }

    private void slide(XmlElement slide, String note) {
        slide.allowOnly("circular");
        List<XmlElement> parts = slide.parts();
        List<XmlElement> lists = parts.subList(0, Math.max(0, parts.size() - 1));
        if (lists.isEmpty() || !lists.stream().allMatch(list -> list.name().equals("list"))) {
            throw new Refusal("expected one <list> or more, then one constraint");
        }
        XmlElement template = parts.get(lists.size());
        int arity = parameters(template);
        List<SlideList> tracks = new ArrayList<>();
        for (XmlElement list : lists) {
            list.allowOnly("offset", "collect");
            tracks.add(new SlideList(
                    new TermReader(variables).list(list.content()),
                    list.integer("offset", 1),
                    list.integer("collect", lists.size() == 1 ? arity : 1)));
        }
        if (tracks.stream().anyMatch(track -> track.offset < 1 || track.collect < 1)
                || tracks.stream().mapToLong(SlideList::collect).sum() != arity) {
            throw new Refusal("a <slide> needs a positive offset, and numbered parameters for what it collects");
        }
        XcspLimits.entries(arity);
        boolean circular = slide.flag("circular", false);
        int steps =
                tracks.stream().mapToInt(track -> track.steps(circular)).min().orElseThrow();
        for (int step = 0; step < steps; step++) {
            List<Term> window = new ArrayList<>();
            for (SlideList track : tracks) {
                window.addAll(track.window(step));
            }
            constraint(
                    template, template, memberName(slide, step), note, () -> new TermReader(variables, window, arity));
        }
    }

    /** One more than the highest parameter that a template names. */
    private static int parameters(XmlElement template) {
        return Stream.concat(Stream.of(template), template.children().stream())
                .filter(tag -> tag.text().indexOf('%') >= 0)
                .flatMap(tag -> PARAMETER.matcher(tag.text()).results())
                .mapToInt(match -> Integer.parseInt(match.group(1)) + 1)
                .max()
                .orElse(0);
    }

    /**
     * A member of a named group also uses up a number, so that unnamed constraints are numbered as xcsp3-tools numbers
     * them.
     */
    private String memberName(XmlElement group, int index) {
        String anonymous = nextName();
        return group.attributes().containsKey("id") ? group.attribute("id", "") + "[" + index + "]" : anonymous;
    }

    private String nextName() {
        while (ids.contains("c_" + unnamed)) {
            unnamed++;
        }
        return "c_" + unnamed++;
    }

    private void constraint(XmlElement tag, XmlElement where, String name, String note, Supplier<TermReader> reader) {
        at(where, "constraint " + name + " (" + tag.name() + ")");
        visitor.accept(new Entry(new Statement(tag, reader.get()), where, name, tag.attribute("note", note), false));
    }

    private void objective(XmlElement tag) {
        at(tag, "the objective");
        if (!tag.name().matches("minimize|maximize")) {
            throw new Refusal("expected <minimize> or <maximize>, found <" + tag.name() + ">");
        }
        Statement statement = new Statement(tag, new TermReader(variables));
        visitor.accept(new Entry(statement, tag, tag.attribute("id", tag.name()), tag.attribute("note", ""), true));
    }
}
