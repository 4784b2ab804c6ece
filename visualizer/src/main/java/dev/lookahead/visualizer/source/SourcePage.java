package dev.lookahead.visualizer.source;

import dev.lookahead.graph.IntList;
import dev.lookahead.graph.SourceFile;
import dev.lookahead.graph.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** One text that the pane can show, and where in it the constraints are. */
final class SourcePage {
    /** What the text is. */
    enum Kind {
        FILE,
        /** A list of the constraints that are in no file. */
        FORMULAS,
        /** A file as it is now on disk, with an error. */
        ERROR
    }

    private final Kind kind;
    private final SourceText text;
    private final List<Passage> passages;
    private final Map<Integer, IntList> byLine;

    /** {@code byLine} has the constraints that each line's note counts. */
    SourcePage(Kind kind, SourceFile file, List<Passage> passages, Map<Integer, IntList> byLine) {
        this.kind = kind;
        text = new SourceText(file);
        this.passages = passages.stream()
                .filter(each -> each.span().line() <= text.lineCount())
                .sorted(Passage.OUTERMOST_FIRST)
                .toList();
        this.byLine = byLine;
    }

    Kind kind() {
        return kind;
    }

    String title() {
        return text.name() + (kind == Kind.ERROR ? " (does not load)" : "");
    }

    SourceText text() {
        return text;
    }

    /** The outermost first. */
    List<Passage> passages() {
        return passages;
    }

    /** Those that touch a range of lines. */
    List<Passage> passages(int first, int last) {
        return passages.stream()
                .takeWhile(each -> each.span().line() <= last)
                .filter(each -> each.span().endLine() >= first)
                .toList();
    }

    IntList constraintsOn(int line) {
        return byLine.getOrDefault(line, IntList.EMPTY);
    }

    /** The passages around a character, the innermost first. Beside all text, the line's statement. */
    List<Passage> around(int line, int column) {
        List<Passage> onLine = passages(line, line);
        boolean onText = column > text.from(Span.NONE, line) && column <= text.to(Span.NONE, line);
        List<Passage> found = new ArrayList<>(onLine.stream()
                .filter(each -> onText && each.contains(line, column))
                .toList());
        Collections.reverse(found);
        return found.isEmpty() ? onLine.stream().limit(1).toList() : found;
    }

    /** What selecting a passage selects: its own constraints, and those of the expressions inside it. */
    IntList constraintsIn(Passage passage) {
        if (passage.isStatement()) {
            return passage.constraints();
        }
        return IntList.from(passages(passage.span().line(), passage.span().endLine()).stream()
                .filter(each -> !each.isStatement() && passage.contains(each.span()))
                .flatMapToInt(each -> each.constraints().ints())
                .sorted());
    }

    /** What a click on a character selects. Each further click takes the next larger passage, and the last takes none. */
    IntList selectionAfterClick(int line, int column, IntList selected) {
        List<IntList> choices = around(line, column).stream()
                .map(this::constraintsIn)
                .distinct()
                .toList();
        int next = choices.indexOf(selected) + 1;
        return next < choices.size() ? choices.get(next) : IntList.EMPTY;
    }

    /** What a breakpoint in the margin of a line is about: all that starts there. */
    IntList startingOn(int line) {
        return passages(line, line).stream()
                .filter(each -> each.span().line() == line)
                .map(Passage::constraints)
                .reduce(IntList.EMPTY, IntList::union);
    }
}
