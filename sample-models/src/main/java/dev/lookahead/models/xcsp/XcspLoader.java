package dev.lookahead.models.xcsp;

import static java.util.stream.Collectors.joining;

import dev.lookahead.models.input.Words;
import dev.lookahead.search.ProblemBuilder;
import dev.lookahead.trace.InputException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;

/** Walks a document, and notes which constraint of the file each Choco constraint came from. */
final class XcspLoader {
    private static final Pattern PARAMETER = Pattern.compile("%\\s*\\+?(\\d{1,9})");
    private static final Pattern SECTIONS = Pattern.compile("variables( constraints)?( objectives)?( annotations)?");

    private final String file;
    private final ProblemBuilder builder;
    private final boolean enumerating;
    private final Variables variables;
    private final Tables tables;
    private final Set<String> ids = new HashSet<>();
    private int line = 1;
    private String place = "";
    private int unnamed;

    /** With {@code enumerating} off, even the smallest expression is decomposed as a large one is. */
    XcspLoader(String file, ProblemBuilder builder, boolean enumerating) {
        this.file = file;
        this.builder = builder;
        this.enumerating = enumerating;
        variables = new Variables(builder.model());
        tables = new Tables(variables);
    }

    void load(Tag instance) {
        try {
            collectIds(instance);
            instance(instance);
        } catch (Refusal e) {
            throw new InputException(file, line, place + e.getMessage());
        } catch (StackOverflowError e) {
            throw new InputException(file, line, place + "nested too deeply for this stack; try JAVA_OPTS=-Xss16m");
        }
    }

    private void collectIds(Tag tag) {
        if (tag.attributes().containsKey("id") && !ids.add(tag.attribute("id", ""))) {
            at(tag, "");
            throw new Refusal("the id " + Words.quote(tag.attribute("id", "")) + " is used twice");
        }
        tag.children().forEach(this::collectIds);
    }

    private void at(Tag tag, String name) {
        line = tag.line();
        place = name.isEmpty() ? "" : name.replaceAll("\\p{Cc}", "?") + ": ";
    }

    private void instance(Tag instance) {
        at(instance, "");
        instance.choice("format", "XCSP3", "XCSP3");
        boolean optimising = instance.children().stream()
                .anyMatch(section -> section.name().equals("objectives")
                        && !section.children().isEmpty());
        String type = instance.choice("type", optimising ? "COP" : "CSP", "CSP", "COP");
        String sections = instance.parts().stream().map(Tag::name).collect(joining(" "));
        if (!SECTIONS.matcher(sections).matches()) {
            throw new Refusal("expected <variables>, then any of <constraints>, <objectives> and <annotations>; found "
                    + instance.parts().stream().limit(8).map(Tag::name).toList());
        }
        if (type.equals("COP") != optimising) {
            throw new Refusal("the type is " + type + ", but there is " + (optimising ? "an" : "no") + " objective");
        }
        for (Tag section : instance.parts()) {
            at(section, "");
            section.allowOnly(section.name().equals("objectives") ? "combination" : "id");
            for (Tag entry : section.parts()) {
                switch (section.name()) {
                    case "variables" -> {
                        at(entry, "variable " + entry.attribute("id", "without an id"));
                        variables.declare(entry);
                    }
                    case "constraints" -> entry(entry, "");
                    case "objectives" -> objective(entry);
                    default -> annotation(entry);
                }
            }
        }
        variables.declareTo(builder);
    }

    private void entry(Tag entry, String outerNote) {
        at(entry, (entry.name() + " " + entry.attribute("id", "")).strip());
        String note = entry.attribute("note", outerNote);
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

    private void group(Tag group, String note) {
        group.allowOnly();
        List<Tag> parts = group.parts();
        if (parts.isEmpty()
                || !parts.stream().skip(1).allMatch(part -> part.name().equals("args"))) {
            throw new Refusal("expected one constraint, then only <args>");
        }
        Tag template = parts.get(0);
        int parameters = parameters(template);
        for (int i = 1; i < parts.size(); i++) {
            Tag args = parts.get(i);
            constraint(template, args, memberName(group, i - 1), note, () -> {
                args.allowOnly();
                return new TermReader(variables, new TermReader(variables).list(args.content()), parameters);
            });
        }
    }

    private void slide(Tag slide, String note) {
        slide.allowOnly("circular");
        List<Tag> parts = slide.parts();
        if (parts.size() != 2 || !parts.get(0).name().equals("list")) {
            throw Refusal.unsupported("a <slide> with other than one <list> and one constraint");
        }
        parts.get(0).allowOnly("offset", "collect");
        List<Term> list = new TermReader(variables).list(parts.get(0).content());
        int offset = parts.get(0).integer("offset", 1);
        int arity = parameters(parts.get(1));
        if (offset < 1 || arity < 1 || parts.get(0).integer("collect", arity) != arity) {
            throw new Refusal("a <slide> needs a positive offset, and numbered parameters for what it collects");
        }
        Capacity.entries(arity);
        int last = slide.flag("circular", false) ? list.size() - 1 : list.size() - arity;
        for (int from = 0; from <= last; from += offset) {
            List<Term> window = IntStream.range(from, from + arity)
                    .mapToObj(i -> list.get(i % list.size()))
                    .toList();
            String name = memberName(slide, from / offset);
            constraint(parts.get(1), parts.get(1), name, note, () -> new TermReader(variables, window, arity));
        }
    }

    /** One more than the highest parameter that a template names. */
    private static int parameters(Tag template) {
        return Stream.concat(Stream.of(template), template.children().stream())
                .filter(tag -> tag.text().indexOf('%') >= 0)
                .flatMap(tag -> PARAMETER.matcher(tag.text()).results())
                .mapToInt(match -> Integer.parseInt(match.group(1)) + 1)
                .max()
                .orElse(0);
    }

    /** A member of a named group uses up a number too, so that the others bear the names that the checker gives them. */
    private String memberName(Tag group, int index) {
        String anonymous = nextName();
        return group.attributes().containsKey("id") ? group.attribute("id", "") + "[" + index + "]" : anonymous;
    }

    private String nextName() {
        while (ids.contains("c_" + unnamed)) {
            unnamed++;
        }
        return "c_" + unnamed++;
    }

    private void constraint(Tag tag, Tag where, String name, String note, Supplier<TermReader> reader) {
        at(where, "constraint " + name + " (" + tag.name() + ")");
        Statement statement = new Statement(tag, reader.get());
        builder.constraint(
                name, tag.name(), XcspText.ofConstraint(statement), tag.attribute("note", note), () -> post(statement));
    }

    private void post(Statement s) {
        Expressions out = new Expressions(builder.model(), enumerating);
        switch (s.tag().name()) {
            case "intension" -> Arithmetic.intension(s, out);
            case "clause" -> Arithmetic.clause(s, out);
            case "instantiation" -> Arithmetic.instantiation(s, out);
            case "sum" -> Arithmetic.sum(s, out);
            case "knapsack" -> Arithmetic.knapsack(s, out);
            case "flow" -> Arithmetic.flow(s, out);
            case "extension" -> tables.extension(s, out);
            case "regular", "mdd" -> Automata.post(s, out);
            case "allDifferent" -> Comparisons.allDifferent(s, out);
            case "allEqual" -> Comparisons.allEqual(s, out);
            case "ordered" -> Comparisons.ordered(s, out);
            case "lex" -> Comparisons.lex(s, out);
            case "precedence" -> Comparisons.precedence(s, out);
            case "count" -> Counting.count(s, out);
            case "nValues" -> Counting.distinctValues(s, out);
            case "cardinality" -> Counting.cardinality(s, out);
            case "minimum", "minimumArg" -> Connections.extremum(Op.MIN, s, out);
            case "maximum", "maximumArg" -> Connections.extremum(Op.MAX, s, out);
            case "element" -> Connections.element(s, out);
            case "channel" -> Connections.channel(s, out);
            case "circuit" -> Connections.circuit(s, out);
            case "noOverlap" -> Packing.noOverlap(s, out);
            case "cumulative" -> Packing.cumulative(s, out);
            case "binPacking" -> Packing.binPacking(s, out);
            default -> throw Refusal.unsupported("<" + s.tag().name() + "> as a constraint");
        }
        s.needs().forEach(out::post);
    }

    private void objective(Tag tag) {
        at(tag, "the objective");
        Model model = builder.model();
        if (!tag.name().matches("minimize|maximize")) {
            throw new Refusal("expected <minimize> or <maximize>, found <" + tag.name() + ">");
        }
        if (model.getObjective() != null) {
            throw Refusal.unsupported("more than one objective");
        }
        Statement statement = new Statement(tag, new TermReader(variables));
        int posted = model.getNbCstrs();
        builder.constraint(
                tag.attribute("id", tag.name()),
                "objective",
                XcspText.ofObjective(statement),
                tag.attribute("note", ""),
                () -> {
                    Expressions out = new Expressions(model, enumerating);
                    model.setObjective(tag.name().equals("maximize"), Arithmetic.objective(statement, out));
                    statement.needs().forEach(out::post);
                });
        if (model.getNbCstrs() == posted) {
            builder.forgetLastConstraint();
        }
    }

    /** Annotations change no solution, and the heuristics are the user's to choose: only the decisions are kept. */
    private void annotation(Tag tag) {
        if (tag.name().equals("decision")) {
            at(tag, "the decision variables");
            for (Cursor in = new Cursor(tag.content()); in.hasNext(); in.expectGap()) {
                builder.branchOn(variables.built(variables.slice(in.name(), in)).toArray(IntVar[]::new));
            }
        }
    }
}
