package dev.lookahead.visualizer.source;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.graph.SourceFile;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;

class SourceTextTest {
    private static List<String> coloured(SourceFile.Language language, String content) {
        SourceText text = new SourceText(new SourceFile("f", language, content));
        return IntStream.rangeClosed(1, text.lineCount())
                .boxed()
                .flatMap(line -> text.tokens(line).stream()
                        .filter(token -> token.kind() != Syntax.Kind.PLAIN)
                        .map(token -> token.kind() + " " + text.line(line).substring(token.from(), token.to())))
                .toList();
    }

    @Test
    void miniZincCommentsSpanLinesButDoNotStartInStrings() {
        assertThat(coloured(SourceFile.Language.MINIZINC, """
                var 1..n2: 'in'; /* if
                then */ output ["100% \\" /*"]; % solve
                """))
                .containsExactly(
                        "TYPE var",
                        "NUMBER 1",
                        "COMMENT /* if",
                        "COMMENT then */",
                        "KEYWORD output",
                        "STRING \"100% \\\" /*\"",
                        "COMMENT % solve");
    }

    @Test
    void anXmlTagMaySpanLines() {
        assertThat(coloured(SourceFile.Language.XML, """
                <group
                  note="a > b"> lt(%0,7) <!-- <x> --></group>
                """))
                .containsExactly(
                        "KEYWORD <group",
                        "TYPE note",
                        "STRING \"a > b\"",
                        "KEYWORD >",
                        "PARAMETER %0",
                        "NUMBER 7",
                        "COMMENT <!-- <x> -->",
                        "KEYWORD </group>");
    }

    @Property(tries = 200)
    void tokensCoverAnyLine(
            @ForAll SourceFile.Language language,
            @ForAll Syntax.State start,
            @ForAll @Chars({'"', '\'', '\\', '/', '*', '%', '<', '>', '!', '-', 'a', '1', ' '}) String line) {
        assertThat(new Syntax(language, line, start)
                        .tokens().stream()
                                .map(token -> line.substring(token.from(), token.to()))
                                .collect(joining()))
                .isEqualTo(line);
    }

    @Test
    void tabsAndWideCharactersTakeSeveralCells() {
        Cells cells = new Cells("a\t日b");
        assertThat(IntStream.rangeClosed(0, 4).map(cells::of)).containsExactly(0, 1, 4, 6, 7);
        assertThat(IntStream.of(0, 3, 5, 6, 99).map(cells::indexAt)).containsExactly(0, 1, 2, 3, 4);
    }
}
