package dev.lookahead.app.wiring;

import dev.lookahead.io.InputException;
import dev.lookahead.models.Models;
import dev.lookahead.models.Sample;
import dev.lookahead.models.input.FileContents;
import dev.lookahead.trace.file.TraceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Tells apart the things that a user can name: a sample, a model file, a trace file. */
public final class InputKinds {
    private InputKinds() {}

    public static boolean isTrace(String location) {
        return !location.startsWith(Sample.PREFIX) && TraceFiles.isTrace(FileContents.path(location));
    }

    /** Whether the files are one trace, which no option says to read as a model. */
    static boolean isTrace(List<String> files, Map<String, String> options) {
        return files.size() == 1 && !options.containsKey(Models.FORMAT) && isTrace(files.get(0));
    }

    public static boolean isSameFile(String location, Path file) {
        try {
            return !location.startsWith(Sample.PREFIX)
                    && Files.exists(file)
                    && Files.isSameFile(FileContents.path(location), file);
        } catch (IOException e) {
            throw InputException.of(file, "write", e);
        }
    }
}
