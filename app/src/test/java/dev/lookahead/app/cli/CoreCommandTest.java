package dev.lookahead.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.lookahead.app.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoreCommandTest {
    /** Each becomes several Choco constraints, or needs variables of its own. */
    private static final List<String> FORMS = List.of(
            "<intension ID>or(eq(add(A,B),K),gt(mul(A,C),6))</intension>",
            "<intension ID>eq(div(A,B),C)</intension>",
            "<allDifferent ID>A B add(C,1)</allDifferent>",
            "<extension ID><list>A B</list><supports>(0,K)(K,1)(2,*)</supports></extension>",
            "<element ID><list>A B 2</list><index>C</index><value>K</value></element>",
            "<cumulative ID><origins>A B</origins><lengths>C 2</lengths><heights>1 1</heights><condition>(le,1)</condition></cumulative>",
            "<count ID><list>A B C</list><values>K</values><condition>(eq,2)</condition></count>",
            "<instantiation ID><list>A</list><values>K</values></instantiation>");

    @TempDir
    Path folder;

    private static List<String> names(JsonObject json, String key) {
        return json.getAsJsonArray(key).asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path instance(Collection<String> constraints) throws IOException {
        return file(
                "m.xml",
                "<instance format='XCSP3' type='COP'><variables><array id='x' size='[5]'>0..3</array></variables><constraints>"
                        + String.join("", constraints)
                        + "</constraints><objectives><minimize type='sum'>x[]</minimize></objectives></instance>");
    }

    private boolean isSatisfiable(Map<String, String> constraints, Stream<String> ids) throws IOException {
        return Invocation.json("solve", instance(ids.map(constraints::get).toList()), "--solution-limit", 1)
                        .get("solutions")
                        .getAsInt()
                > 0;
    }

    @Test
    void aCoreWrittenOutAndReadAfreshIsUnsatisfiableAndMinimal() throws IOException {
        Random random = new Random(1);
        int cores = 0;
        for (int round = 0; round < 12; round++) {
            Map<String, String> constraints = new LinkedHashMap<>();
            for (int i = 0; i < 9; i++) {
                int[] x = random.ints(0, 5).distinct().limit(3).toArray();
                constraints.put(
                        "r" + i,
                        FORMS.get(random.nextInt(FORMS.size()))
                                .replace("ID", "id='r" + i + "'")
                                .replaceAll("\\bA\\b", "x[" + x[0] + "]")
                                .replaceAll("\\bB\\b", "x[" + x[1] + "]")
                                .replaceAll("\\bC\\b", "x[" + x[2] + "]")
                                .replace("K", "" + random.nextInt(4)));
            }
            List<String> core = names(Invocation.json("core", instance(constraints.values())), "constraints");
            assertThat(isSatisfiable(constraints, core.isEmpty() ? constraints.keySet().stream() : core.stream()))
                    .isEqualTo(core.isEmpty());
            for (String member : core) {
                assertThat(isSatisfiable(constraints, core.stream().filter(id -> !id.equals(member))))
                        .isTrue();
            }
            cores += core.size() > 1 ? 1 : 0;
        }
        assertThat(cores).isGreaterThan(4);
    }

    /** Each variable is in two parity constraints, whose sum is odd; without any one of them the rest can be met. */
    @Test
    void anOddLadderOfParitiesNeedsAllItsConstraints() throws IOException {
        int rungs = 6;
        assertAllAreNeeded(
                "<array id='x' size='[%d]'>0 1</array>".formatted(3 * rungs),
                IntStream.range(0, 2 * rungs)
                        .mapToObj(i -> "eq(mod(add(x[%d],x[%d],x[%d]),2),%d)"
                                .formatted(i, (i + 1) % (2 * rungs), 2 * rungs + i % rungs, i == 0 ? 1 : 0))
                        .toList());
    }

    /** Two pigeons that may share a hole make room for all. */
    @Test
    void sixPigeonsInFiveHolesNeedAllFifteenPairs() throws IOException {
        assertAllAreNeeded(
                "<array id='p' size='[6]'>1..5</array>",
                IntStream.range(0, 36)
                        .filter(pair -> pair / 6 < pair % 6)
                        .mapToObj(pair -> "ne(p[%d],p[%d])".formatted(pair / 6, pair % 6))
                        .toList());
    }

    private void assertAllAreNeeded(String variables, List<String> predicates) throws IOException {
        JsonObject json = Invocation.json(
                "core",
                file(
                        "m.xml",
                        "<instance format='XCSP3' type='CSP'><variables>" + variables
                                + "</variables><constraints><intension>"
                                + String.join("</intension><intension>", predicates)
                                + "</intension></constraints></instance>"));
        assertThat(names(json, "constraints")).hasSameSizeAs(predicates);
        assertThat(json.get("minimal").getAsBoolean()).isTrue();
    }

    /** Two days apart from algebra, biology and chemistry can only be on the same day or on neighbouring ones. */
    @Test
    void theSampleIsExplainedByItsOwnIds() {
        assertThat(names(Invocation.json("core", "sample:exams"), "constraints"))
                .containsExactly("maths", "physics", "lab", "rest");
    }

    @Test
    void aSatisfiableModelGetsAPlainAnswer() {
        Invocation core = Invocation.run("core", "sample:four-cities");
        assertThat(core.status()).isZero();
        assertThat(core.out()).startsWith("The model has a solution");
    }

    @Test
    void anEmptyDomainIsNoConstraintsFault() throws IOException {
        JsonObject json = Invocation.json(
                "core", file("m.fzn", "var 1..0: x; var 1..3: y; var int: z; constraint int_lt(x,y); solve satisfy;"));
        assertThat(names(json, "constraints")).isEmpty();
        assertThat(names(json, "premises")).containsExactly("domain of x");
    }

    @Test
    void theTimeLimitHoldsInsideOneFixpoint() throws IOException {
        Path slow = file(
                "m.fzn",
                "var 0..1000000000: x; var 0..1000000000: y; constraint int_lt(x,y); constraint int_lt(y,x); solve satisfy;");
        JsonObject json = Invocation.json("core", slow, "--time-limit", "100ms");
        assertThat(json.get("status").getAsString()).isEqualTo("UNKNOWN");
        assertThat(json.get("minimal").getAsBoolean()).isFalse();
    }
}
