package dev.lookahead.visualizer.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelFilesTest {
    @TempDir
    Path folder;

    @Test
    void onlyDifferentContentIsAChangeHoweverItIsSaved() throws IOException {
        Path model = Files.writeString(folder.resolve("m.mzn"), "one");
        ModelFiles files = new ModelFiles(List.of(model.toString()), Map.of(), List.of(model));
        Files.writeString(model, "one");
        assertThat(files.changed()).isEmpty();

        Path saved = Files.writeString(folder.resolve("m.mzn.new"), "two");
        Files.setLastModifiedTime(saved, Files.getLastModifiedTime(model));
        Files.move(model, folder.resolve("m.mzn~"));
        assertThat(files.changed()).as("between the two renames").isEmpty();
        Files.move(saved, model);
        assertThat(files.changed()).containsOnlyKeys(model);

        Files.move(folder.resolve("m.mzn~"), model, StandardCopyOption.REPLACE_EXISTING);
        assertThat(files.changed()).as("undone").isEmpty();
    }

    @Test
    void anIncludedFileThatAppearsIsAChange() throws IOException {
        Path rules = folder.resolve("rules.mzn");
        ModelFiles files = new ModelFiles(List.of("m.mzn"), Map.of(), List.of(rules));
        assertThat(files.changed()).isEmpty();
        Files.writeString(rules, "");
        assertThat(files.changed()).containsOnlyKeys(rules);
    }
}
