package dev.lookahead.visualizer.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.graph.IntList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ModelOutlineTest {
    private final Graphs model = new Graphs();

    private static List<String> labels(List<Cluster> clusters) {
        return clusters.stream().map(Cluster::label).toList();
    }

    @Test
    void introducedVariablesStayInsideTheirStatementUnlessTheyLinkTwo() {
        int x = model.declared("x[1]");
        int y = model.declared("x[2]");
        int own = model.introduced(Graphs.at(3, "small", "x[1] < 2"));
        int shared = model.introduced(Graphs.at(3, "small", "x[2] * x[2]"));
        int objective = model.introduced(Graphs.at(4, "minimize", "1 + x[2] * x[2]"));
        model.post("plus", Graphs.at(4, "minimize", "1 + x[2] * x[2]"), shared, objective);
        model.post("less", Graphs.at(3, "small", "x[1] < 2"), x, own);
        model.post("times", Graphs.at(3, "small", "x[2] * x[2]"), y, shared);
        model.post("or", Graphs.at(3, "small", "either"), own, shared);

        ModelOutline outline = new ModelOutline(model.minimising(objective), null);
        assertThat(outline.arrays())
                .extracting(Cluster::members)
                .containsExactly(IntList.of(x, y), IntList.of(shared), IntList.of(objective));
        assertThat(labels(outline.statements()))
                .as("the objective's comes last")
                .containsExactly("small", "minimize");
    }

    @Test
    void eachOfThousandsOfMembersIsAFewExpansionsAway() {
        int objective = model.declared("z");
        for (int i = 1; i <= 60; i++) {
            for (int j = 1; j <= 50; j++) {
                model.post(
                        "less",
                        Graphs.at(2, "bounds", "x[i,j] < z", Graphs.loop("i", i), Graphs.loop("j", j)),
                        model.declared("x[" + i + "," + j + "]"),
                        objective);
            }
        }
        ModelOutline outline = new ModelOutline(model.minimising(objective), null);
        Cluster statement = outline.statements().get(0);
        assertThat(outline.parts().of(statement))
                .hasSize(6)
                .first()
                .extracting(Cluster::label, Cluster::note)
                .containsExactly("x[i,j] < z", "i = 1 to 10");
        assertThat(leaves(outline, statement, 4))
                .hasSize(3000)
                .doesNotHaveDuplicates()
                .contains("x[17,42] < z");
        Cluster array = outline.arrays().get(1);
        assertThat(labels(outline.parts().of(array))).startsWith("x[1..10,1..50]");
        assertThat(leaves(outline, array, 4))
                .hasSize(3000)
                .doesNotHaveDuplicates()
                .contains("x[17,42]");
    }

    @Test
    void partsGoByLoopValueWhateverOrderTheyWerePostedIn() {
        int x = model.declared("x");
        for (int i = 0; i < 25; i++) {
            model.post("less", Graphs.at(2, "bounds", "x != i", Graphs.loop("i", 1 + i * 7 % 25)), x);
        }
        ModelOutline outline = new ModelOutline(model.minimising(x), null);
        assertThat(outline.parts().of(outline.statements().get(0)))
                .extracting(Cluster::note)
                .containsExactly("i = 1 to 10", "i = 11 to 20", "i = 21 to 25");
    }

    private static List<String> leaves(ModelOutline outline, Cluster cluster, int expansionsLeft) {
        if (!cluster.isExpandable()) {
            return List.of(cluster.label());
        }
        assertThat(expansionsLeft).isPositive();
        List<Cluster> parts = outline.parts().of(cluster);
        assertThat(parts).hasSizeBetween(2, 12);
        return parts.stream()
                .flatMap(part -> leaves(outline, part, expansionsLeft - 1).stream())
                .toList();
    }

    @Test
    void manyStatementsAndScalarsAreBundledAndNoneIsLost() {
        int objective = model.declared("total");
        for (int i = 0; i < 26; i++) {
            int letter = model.declared(Character.toString('a' + i));
            model.post("less", Graphs.at(i + 1, "limit " + i, "limit " + i), letter, objective);
        }
        ModelOutline outline = new ModelOutline(model.minimising(objective), null);
        assertThat(outline.arrays())
                .extracting(cluster -> cluster.members().size())
                .containsExactly(1, 26);
        assertThat(outline.statements()).hasSize(1);
        assertThat(leaves(outline, outline.statements().get(0), 2))
                .hasSize(26)
                .startsWith("limit 0")
                .endsWith("limit 25");
    }
}
