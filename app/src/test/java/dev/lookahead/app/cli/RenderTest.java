package dev.lookahead.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import dev.lookahead.app.Invocation;
import dev.lookahead.app.wiring.ChocoBackend;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code render}, with names that look like markup and formulas. */
class RenderTest {
    private static final String NAME = "=a<b>&\"'\\</script>";

    @TempDir
    private Path folder;

    private Path trace;

    @BeforeEach
    void renameAVariable() throws IOException {
        trace = folder.resolve("run.jsonl");
        Invocation.json("solve", "sample:four-cities", "--trace", trace);
        Files.writeString(trace, Files.readString(trace).replace("\"S0\"", new Gson().toJson(NAME)));
    }

    private Path render(Object model, String name, String... flags) {
        Path out = folder.resolve(name);
        Invocation.json(Stream.concat(Stream.of("render", model, "--out", out), Stream.of(flags))
                .toArray());
        return out;
    }

    private static String textOf(Path svg) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(svg.toFile())
                .getDocumentElement()
                .getTextContent();
    }

    @Test
    void anSvgIsWellFormedAndHoldsTheNameAsText() throws Exception {
        assertThat(textOf(render(
                        trace, "all.svg", "--view", "graph,paths,tree,look-ahead,problem,algorithm,overview,timeline")))
                .contains(NAME, "element0", "δ = 1");
    }

    @Test
    void aPngIsAPicture() throws IOException {
        BufferedImage light =
                ImageIO.read(render(trace, "light.png", "--view", "tree").toFile());
        BufferedImage dark = ImageIO.read(
                render(trace, "dark.png", "--view", "tree", "--dark").toFile());
        assertThat(light.getRGB(4, 200) & 0xff).isGreaterThan(200);
        assertThat(dark.getRGB(4, 200) & 0xff).isLessThan(80);
    }

    @Test
    void aCsvCellIsNoFormula() {
        assertThat(render(trace, "a.csv"))
                .content(UTF_8)
                .contains("0,\"'=a<b>&\"\"'\\</script>\",2,,1,48,48,false,48,");
        assertThat(render("sample:four-cities", "b.csv", "--view", "findings"))
                .content(UTF_8)
                .contains("\"circuit element2\"");
    }

    @Test
    void dotQuotesTheName() {
        for (String view : List.of("graph", "tree")) {
            assertThat(render(trace, view + ".dot", "--view", view))
                    .content(UTF_8)
                    .contains("\\\"'\\\\</script>")
                    .doesNotContain(NAME);
        }
    }

    @Test
    void aPageStandsAloneAndTheNameOpensNoTag() throws IOException {
        String page = Files.readString(render(trace, "steps.html", "--to", "99"));
        assertThat(page)
                .doesNotContain("<b>", " src=", "<link")
                .contains("=a&lt;b&gt;&amp;")
                .containsOnlyOnce("</script>");
    }

    @Test
    void everySampleHasAPictureOfItsProblem() throws Exception {
        for (String sample : new ChocoBackend().samples().keySet()) {
            Path picture = render(sample, "problem.svg", "--view", "problem", "--node", "1", "--node-limit", "5");
            assertThat(textOf(picture)).as(sample).containsPattern("\\d");
        }
    }

    @Test
    void aPngHoldsAnArrayOfThousandsOfCells() throws IOException {
        Path model = Files.writeString(folder.resolve("large.xml"), """
                <instance format="XCSP3" type="CSP">
                  <variables><array id="m" size="[50][50]"> 0 1 </array></variables>
                  <constraints><sum><list> m[][] </list><condition> (ge,1) </condition></sum></constraints>
                </instance>""");
        Path picture = render(model, "large.png", "--view", "problem", "--node-limit", "1");
        assertThat(ImageIO.read(picture.toFile()).getWidth()).isPositive();
    }

    @Test
    void aWrongRequestIsRefusedInOneLine() {
        assertThat(Invocation.run("render", trace, "--out", folder.resolve("a.gif"))
                        .err())
                .contains("a.gif", ".svg")
                .hasLineCount(1);
        assertThat(Invocation.run("render", trace, "--out", folder.resolve("a.svg"), "--look-ahead", 9)
                        .err())
                .contains("node 0 has no look-ahead 9");
    }
}
