package dev.lookahead.models.flatzinc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.graph.GraphVariable;
import dev.lookahead.graph.SourceFile;
import dev.lookahead.models.Models;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.trace.DeclaredArray;
import dev.lookahead.trace.TraceHeader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Loads FlatZinc as minizinc hands it to the window's solver configuration: with paths, and only the printed outputs. */
class CallingMiniZincTest {
    private static final String SHIFTS = """
            enum Day;
            int: most;
            array[Day, 0..1] of var 0..most: staff;
            array[Day] of var 1..3: total;
            constraint forall(d in Day)(staff[d, 0] * staff[d, 1] = total[d]);
            solve satisfy;
            output ["\\(total)"];
            """;

    @TempDir
    Path folder = Path.of("");

    @Test
    void anArrayThatIsNotPrintedIsShownButStaysOutOfTheAnswer() throws Exception {
        List<String> arguments = List.of(write("m.mzn", SHIFTS), "-Dmost=3", "-d", write("d.dzn", "Day = {Sat, Sun};"));
        FlatZincProblem model = load(arguments, arguments);
        TracedSearch search = new TracedSearch(model.problem(), RunSettings.DEFAULT);
        assertThat(DeclaredArray.of(search.header()))
                .extracting(DeclaredArray::declaration)
                .containsExactlyInAnyOrder("staff[Sat..Sun, 0..1]", "total[Sat..Sun]");
        List<String> answers = new ArrayList<>();
        model.onSolution(() -> answers.add(model.solutions().text()));
        search.run();
        assertThat(answers).singleElement().asString().matches("total = array1d\\(1..2, \\[\\d, \\d]\\);\n");
        assertThat(model.files()).as("-D cannot be given again on reloading").isEmpty();
        assertThat(new TracedSearch(Models.build(model.problem().source()), RunSettings.DEFAULT)
                        .header()
                        .graph()
                        .variables())
                .isEqualTo(search.header().graph().variables());
    }

    @Test
    void withoutTheCommandLineThePathsStillGiveTheSource() throws Exception {
        TraceHeader header = header(load(List.of(write("m.mzn", SHIFTS), "-Dmost=3;Day={Sat,Sun}"), List.of()));
        assertThat(header.graph().files()).extracting(SourceFile::name).containsExactly("m.mzn");
        assertThat(header.graph().variables()).extracting(GraphVariable::name).contains("total[2]");
        assertThat(header.graph().constraints())
                .isNotEmpty()
                .allMatch(each -> each.origin().span().line() == 5);
    }

    @Test
    void aFileFromASearchedFolderIsTheUsersButNoLibraryIs() throws Exception {
        Files.createDirectory(folder.resolve("rules"));
        write("rules/apart.mzn", "predicate apart(var int: p, var int: q) = abs(p - q) > 1;");
        String model = write("m.mzn", """
                include "apart.mzn"; include "alldifferent.mzn";
                array[1..3] of var 1..5: x; var opt 1..2: gift;
                constraint apart(x[1], x[2]) /\\ alldifferent(x) /\\ (absent(gift) \\/ x[3] = 1);
                """);
        List<String> arguments = List.of("-I", folder.resolve("rules").toString(), model);
        TraceHeader header = header(load(arguments, arguments));
        assertThat(header.graph().files()).extracting(SourceFile::name).containsExactly("m.mzn", "apart.mzn");
        assertThat(header.graph().constraints())
                .extracting(GraphConstraint::name)
                .contains("abs(x[1] - x[2])");
        assertThat(DeclaredArray.of(header)).extracting(DeclaredArray::name).contains("gift");
    }

    @Test
    void aRefusalNamesTheUsersOwnLine() throws Exception {
        List<String> arguments = List.of(write("m.mzn", "var 1..3: a;\nconstraint sqrt(a) <= 1.5;\n"));
        assertThatThrownBy(() -> load(arguments, arguments)).hasMessageStartingWith("m.mzn, line 2: float_sqrt");
    }

    @Test
    void onlyWhatIsCompiledIsAnInput() throws Exception {
        String model = write("m.mzn", "");
        String data = write("d.json", "");
        MiniZincInputs inputs = MiniZincInputs.of(List.of(
                "--solver",
                "lookahead-window",
                "--trace",
                write("run.json", ""),
                model,
                write("m.mzc.mzn", ""),
                "--data",
                data,
                "absent.dzn",
                "-D",
                "name=\"x.mzn\"",
                "-I" + folder));
        assertThat(inputs)
                .isEqualTo(new MiniZincInputs(
                        List.of(Path.of(model)), List.of(Path.of(data)), List.of("name=\"x.mzn\""), List.of(folder)));
    }

    private static TraceHeader header(FlatZincProblem model) {
        return new TracedSearch(model.problem(), RunSettings.DEFAULT).header();
    }

    /** Compiles with the first arguments. The solver gets to see the second. */
    private FlatZincProblem load(List<String> arguments, List<String> seen) throws Exception {
        Path flat = folder.resolve("handed.fzn");
        Path solver = MiniZincLibrary.install(folder.resolve("solver"), true);
        Path globals = Files.move(folder.resolve("solver/globals"), solver.resolveSibling(MiniZincLibrary.REGISTERED));
        Files.writeString(solver, Files.readString(solver).replace("./globals", "./" + globals.getFileName()));
        minizinc(Stream.concat(
                        Stream.of("-c", "--keep-paths", "--no-output-ozn", "--solver", "" + solver, "--fzn", "" + flat),
                        arguments.stream())
                .toList());
        String library = minizinc(List.of("--config-dirs")).replaceFirst("(?s).*\"mznStdlibDir\" : \"(.*?)\".*", "$1");
        return FlatZincProblem.loadWithOrigins(
                flat, new CallingMiniZinc(MiniZinc.PROGRAM, Path.of(library), MiniZincInputs.of(seen)));
    }

    private String minizinc(List<String> arguments) throws Exception {
        Path log = folder.resolve("log.txt");
        int status = new ProcessBuilder(Stream.concat(Stream.of(MiniZinc.PROGRAM), arguments.stream())
                        .toList())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        assertThat(status).as(Files.readString(log)).isZero();
        return Files.readString(log);
    }

    private String write(String name, String text) throws Exception {
        return Files.writeString(folder.resolve(name), text).toString();
    }
}
