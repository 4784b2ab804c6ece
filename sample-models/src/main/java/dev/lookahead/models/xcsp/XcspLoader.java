package dev.lookahead.models.xcsp;

import dev.lookahead.models.input.Chatter;
import dev.lookahead.search.ProblemBuilder;
import dev.lookahead.trace.InputException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.parser.xcsp.XCSPParser;
import org.chocosolver.solver.variables.IntVar;
import org.w3c.dom.Document;
import org.xcsp.parser.entries.ParsingEntry;
import org.xcsp.parser.entries.XConstraints.XBlock;
import org.xcsp.parser.entries.XConstraints.XCtr;
import org.xcsp.parser.entries.XConstraints.XGroup;
import org.xcsp.parser.entries.XConstraints.XSlide;
import org.xcsp.parser.entries.XObjectives.XObj;
import org.xcsp.parser.entries.XVariables.XVar;
import org.xcsp.parser.entries.XVariables.XVarInteger;

/** Runs choco-parsers over a document, and notes which constraint of the file each Choco constraint came from. */
final class XcspLoader extends XCSPParser {
    private static final Pattern COMPLAINT = Pattern.compile("Fatal Error: (.*)");

    private final String file;
    private final Document document;
    private final ProblemBuilder builder;
    private final Deque<ParsingEntry> enclosing = new ArrayDeque<>();
    private String place = "";
    private int unnamed;
    private int member;

    XcspLoader(String file, Document document, ProblemBuilder builder) {
        this.file = file;
        this.document = document;
        this.builder = builder;
    }

    void load() {
        try (Chatter chatter = new Chatter()) {
            try {
                // The superclass wants the name of something that exists; loadDocument never opens it.
                model(builder.model(), ".");
            } catch (InputException e) {
                throw e;
            } catch (Exception | StackOverflowError | AssertionError e) {
                Matcher complaint = COMPLAINT.matcher(chatter.text());
                throw refusal(
                        complaint.find()
                                ? complaint.group(1)
                                : "not valid XCSP3, or not supported"
                                        + (e.getMessage() == null ? "" : " (" + e.getMessage() + ")"));
            }
        }
        builder.symbols(
                symbolics,
                IntStream.range(0, unusedSymbol).mapToObj(intToSymbol::get).toList());
    }

    private InputException refusal(String cause) {
        return new InputException(file, place + cause);
    }

    @Override
    public Document loadDocument(String ignored) {
        return document;
    }

    @Override
    public Object unimplementedCase(Object... context) {
        throw refusal("this form is not supported");
    }

    @Override
    public void loadVar(XVar variable) {
        place = "variable " + variable.id + ": ";
        super.loadVar(variable);
        // A variable that nothing mentions is no part of the problem, and is not built.
        IntVar built = mvars.get(variable);
        if (built != null) {
            builder.declare(variable.id, built);
        }
    }

    @Override
    public void loadBlock(XBlock block) {
        within(block, () -> super.loadBlock(block));
    }

    @Override
    public void loadGroup(XGroup group) {
        if (!(group.template instanceof XCtr template)) {
            throw refusal("a group of meta-constraints is not supported");
        }
        within(group, () -> loadCtrs(template, group.argss, group));
    }

    @Override
    public void loadSlide(XSlide slide) {
        within(slide, () -> loadCtrs((XCtr) slide.template, slide.scopes, slide));
    }

    private void within(ParsingEntry entry, Runnable loading) {
        member = 0;
        enclosing.push(entry);
        loading.run();
        enclosing.pop();
    }

    @Override
    public void loadCtr(XCtr constraint) {
        if (constraint.id == null) {
            ParsingEntry group = enclosing.peek();
            constraint.id = group == null || group.id == null || group instanceof XBlock
                    ? "c_" + unnamed++
                    : group.id + "[" + member++ + "]";
        }
        place = "constraint " + constraint.id + " (" + constraint.type + "): ";
        String note = Stream.concat(Stream.of(constraint), enclosing.stream())
                .map(entry -> entry.note)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
        builder.constraint(
                constraint.id, constraint.type.name(), XcspText.of(constraint), note, () -> super.loadCtr(constraint));
    }

    @Override
    public void loadObj(XObj objective) {
        place = "the objective: ";
        if (builder.model().getObjective() != null) {
            throw refusal("only one objective is supported");
        }
        int posted = builder.model().getNbCstrs();
        String name = objective.id == null ? (objective.minimize ? "minimize" : "maximize") : objective.id;
        builder.constraint(
                name,
                "objective",
                XcspText.of(objective),
                objective.note == null ? "" : objective.note,
                () -> super.loadObj(objective));
        if (builder.model().getNbCstrs() == posted) {
            builder.forgetLastConstraint();
        }
    }

    @Override
    public void buildAnnotationDecision(XVarInteger[] list) {
        builder.branchOn(
                Stream.of(list).map(mvars::get).filter(Objects::nonNull).toArray(IntVar[]::new));
    }

    @Override
    public void buildAnnotationValHeuristicStatic(XVarInteger[] list, int[] order) {
        // The value heuristic is the user's to choose.
    }
}
