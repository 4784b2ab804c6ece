package dev.lookahead.visualizer.source;

import static java.util.stream.Collectors.joining;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.graph.Group;
import dev.lookahead.graph.IntList;
import dev.lookahead.graph.SourceFile;
import dev.lookahead.graph.Span;
import dev.lookahead.text.Phrases;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A model as pages of text: its files, and a list of formulas for the constraints that are in none of them. */
final class Listing {
    /** A statement of more lines than this has a note of its own, since its expressions are not all in sight. */
    private static final int LONG_STATEMENT = 12;

    private final ConstraintGraph graph;
    private final List<SourcePage> pages = new ArrayList<>();
    private final Span[] spans;
    private final int[] pageOf;

    Listing(ConstraintGraph graph) {
        this.graph = graph;
        spans = new Span[graph.constraints().size()];
        pageOf = new int[spans.length];
        Map<String, PageBuilder> files = new LinkedHashMap<>();
        graph.files().forEach(file -> files.putIfAbsent(file.name(), new PageBuilder(files.size(), file)));
        Map<Group, List<Integer>> unplaced = new LinkedHashMap<>();
        graph.groups().forEach((group, members) -> {
            PageBuilder home = pageWith(group.span(), files);
            if (home != null) {
                home.passages.add(new Passage(group.span(), true, members));
            }
            for (int c : members) {
                Span own = graph.constraint(c).origin().span();
                PageBuilder page = pageWith(own, files);
                if (page != null) {
                    page.place(c, own);
                    if (home != null && needsOwnNote(group.span(), own)) {
                        home.count(c, group.span().line());
                    }
                } else if (home != null) {
                    home.place(c, group.span());
                } else {
                    unplaced.computeIfAbsent(group, any -> new ArrayList<>()).add(c);
                }
            }
        });
        files.values().forEach(page -> pages.add(page.build(SourcePage.Kind.FILE, page.file)));
        if (!unplaced.isEmpty()) {
            pages.add(formulas(unplaced));
        }
    }

    ConstraintGraph graph() {
        return graph;
    }

    List<SourcePage> pages() {
        return pages;
    }

    SourcePage pageOf(int constraint) {
        return pages.get(pageOf[constraint]);
    }

    /** Where a constraint is on its page. */
    Span spanOf(int constraint) {
        return spans[constraint];
    }

    /**
     * The constraints of the statement, or of the expression, that comes after or before the selected one. After the last
     * comes the first.
     */
    IntList neighbour(IntList selected, boolean statements, int direction) {
        record Stop(SourcePage page, Passage passage) {}
        List<Stop> stops = pages.stream()
                .flatMap(page -> page.passages().stream()
                        .filter(each -> each.isStatement() == statements)
                        .map(each -> new Stop(page, each)))
                .toList();
        BitSet chosen = new BitSet();
        selected.ints().forEach(chosen::set);
        int now = IntStream.range(0, stops.size())
                .filter(index -> stops.get(index).passage().hasAny(chosen))
                .findFirst()
                .orElse(direction > 0 ? -1 : 0);
        return stops.isEmpty()
                ? IntList.EMPTY
                : stops.get(Math.floorMod(now + direction, stops.size()))
                        .passage()
                        .constraints();
    }

    private static @Nullable PageBuilder pageWith(Span span, Map<String, PageBuilder> files) {
        PageBuilder page = files.get(span.file());
        return page != null && span.isKnown() && span.line() <= Math.min(span.endLine(), page.lineCount) ? page : null;
    }

    /** An expression may lie outside its statement, in a predicate that the statement calls. */
    private static boolean needsOwnNote(Span statement, Span expression) {
        return !statement.file().equals(expression.file())
                || !statement.coversLine(expression.line())
                || (statement.endLine() - statement.line() >= LONG_STATEMENT && expression.line() != statement.line());
    }

    private SourcePage formulas(Map<Group, List<Integer>> groups) {
        String name = pages.isEmpty() ? "Constraints" : "Other constraints";
        PageBuilder page = new PageBuilder(pages.size(), new SourceFile(name, SourceFile.Language.PLAIN, ""));
        List<String> lines = new ArrayList<>();
        groups.forEach((group, members) -> {
            lines.add(group.label() + (members.size() == 1 ? "" : " (" + Phrases.number(members.size()) + ")"));
            int heading = lines.size();
            page.passages.add(
                    new Passage(Span.ofLines(name, heading, heading + members.size()), true, IntList.from(members)));
            for (int c : members) {
                lines.add("  " + formula(graph.constraint(c)));
                page.place(c, Span.ofLines(name, lines.size(), lines.size()));
                if (members.size() > 1) {
                    page.count(c, heading);
                }
            }
        });
        String text = lines.stream()
                .map(line -> line.replaceAll("\\p{Cc}", " ") + "\n")
                .collect(joining());
        return page.build(SourcePage.Kind.FORMULAS, new SourceFile(name, SourceFile.Language.PLAIN, text));
    }

    private static String formula(GraphConstraint constraint) {
        boolean nameSaysIt = !constraint.origin().expression().text().isEmpty()
                || constraint.text().isEmpty()
                || constraint.text().equals(constraint.name());
        return nameSaysIt ? constraint.name() : constraint.name() + ": " + constraint.text();
    }

    private final class PageBuilder {
        private final int index;
        private final SourceFile file;
        private final long lineCount;
        private final List<Passage> passages = new ArrayList<>();
        private final Map<Span, IntStream.Builder> expressions = new LinkedHashMap<>();
        private final Map<Integer, IntStream.Builder> byLine = new HashMap<>();

        PageBuilder(int index, SourceFile file) {
            this.index = index;
            this.file = file;
            lineCount = file.text().lines().count();
        }

        void place(int constraint, Span span) {
            spans[constraint] = span;
            pageOf[constraint] = index;
            expressions.computeIfAbsent(span, any -> IntStream.builder()).add(constraint);
            count(constraint, span.line());
        }

        void count(int constraint, int line) {
            byLine.computeIfAbsent(line, any -> IntStream.builder()).add(constraint);
        }

        SourcePage build(SourcePage.Kind kind, SourceFile text) {
            expressions.forEach((span, members) -> passages.add(
                    new Passage(span, false, IntList.from(members.build().sorted()))));
            Map<Integer, IntList> counted = new HashMap<>();
            byLine.forEach((line, members) ->
                    counted.put(line, IntList.from(members.build().sorted())));
            return new SourcePage(kind, text, passages, counted);
        }
    }
}
