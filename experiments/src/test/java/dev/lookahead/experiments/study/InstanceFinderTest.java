package dev.lookahead.experiments.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstanceFinderTest {
    @TempDir
    Path folder;

    @Test
    void aFolderGivesItsModelsEachOnceAndByADistinctName() throws IOException {
        write("a/x.tsp", "1");
        write("b/x.tsp", "2");
        write("c/x.tsp", "2");
        write("b/x.opt.tour", "");
        write("README.md", "");
        write(".git/config", "");
        write("study/plan.json", "");
        write("study/jobs.txt", "");
        write("z/one.dzn", "1");
        write("z/queens.mzn", "");
        write("z/two.dzn", "2");
        assertThat(InstanceFinder.find(List.of(folder.toString()), Map.of()))
                .extracting(Instance::name)
                .containsExactly("a/x.tsp", "b/x.tsp", "queens.mzn + one.dzn", "queens.mzn + two.dzn");
    }

    @Test
    void aChangeToAnIncludedFileChangesTheModel() throws IOException {
        Path model = write("m.mzn", "include \"globals.mzn\"; include \"part.mzn\";");
        write("part.mzn", "include \"m.mzn\"; int: n = 1;");
        Instance planned =
                InstanceFinder.find(List.of(model.toString()), Map.of()).get(0);
        InstanceFinder.requireUnchanged(planned);
        write("part.mzn", "int: n = 2;");
        assertThatThrownBy(() -> InstanceFinder.requireUnchanged(planned)).hasMessageContaining("changed since");
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }
}
