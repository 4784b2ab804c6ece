package dev.lookahead.experiments.study;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A model in a study.
 *
 * @param name unique in its plan: the file's name, with as many of its folders as that takes
 * @param files the model's location, and then those of its data files
 * @param options how to read it, such as its format
 * @param digest of the files' contents
 */
public record Instance(String name, List<String> files, Map<String, String> options, String digest) {
    public Instance {
        files = List.copyOf(files);
        options = Collections.unmodifiableMap(new TreeMap<>(options));
    }

    /** The last file's name without its folders, which differ between machines. */
    String fileName() {
        String last = files.get(files.size() - 1);
        return last.substring(Math.max(last.lastIndexOf('/'), last.lastIndexOf('\\')) + 1);
    }

    /** Equal for the same model, wherever its files lie. */
    public List<String> identity() {
        return List.of(fileName(), options.toString(), digest);
    }
}
