package dev.lookahead.trace;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A model's file, kept inside its trace so that the trace alone can rebuild it. */
public final class ModelSource {
    /** The option that says which problem a file is read as, where its format offers several. */
    public static final String PROBLEM = "problem";

    /** The option that holds a warning about the file, in words for the user. */
    public static final String CAVEAT = "caveat";

    /**
     * The revision of the readers. It goes up whenever one of them builds a different model from the same file, and
     * the reader keeps the old way for traces that were recorded with it. It also goes up when a shipped network is
     * replaced, since a trace does not hold that network.
     */
    public static final int LATEST_REVISION = 3;

    private final String name;
    private final String format;
    private final Map<String, String> options;
    private final byte[] content;
    private final int revision;
    private final @Nullable SolutionPrinter printer;

    /** The options are whatever else the format's reader needs. The content is the file, compressed or not. */
    public ModelSource(String name, String format, Map<String, String> options, byte[] content) {
        this(name, format, options, content, LATEST_REVISION);
    }

    public ModelSource(String name, String format, Map<String, String> options, byte[] content, int revision) {
        this(name, format, options, content, revision, null);
    }

    private ModelSource(
            String name,
            String format,
            Map<String, String> options,
            byte[] content,
            int revision,
            @Nullable SolutionPrinter printer) {
        this.printer = printer;
        this.revision = revision;
        this.name = name;
        this.format = format;
        this.options = Collections.unmodifiableMap(new TreeMap<>(options));
        this.content = content.clone();
    }

    /** For a model built in code, which no trace can rebuild. */
    public static ModelSource none(String name) {
        return new ModelSource(name, "", Map.of(), new byte[0]);
    }

    public String name() {
        return name;
    }

    /** The name, with the problem if the name does not say it. */
    public String title() {
        String problem = options.get(PROBLEM);
        return problem == null || name.contains(problem) ? name : name + " (" + problem + ")";
    }

    public Optional<String> caveat() {
        return Optional.ofNullable(options.get(CAVEAT)).map(text -> name + ": " + text + ".");
    }

    public ModelSource with(String option, String value) {
        Map<String, String> changed = new HashMap<>(options);
        changed.put(option, value);
        return new ModelSource(name, format, changed, content, revision, printer);
    }

    public ModelSource withPrinter(SolutionPrinter given) {
        return new ModelSource(name, format, options, content, revision, given);
    }

    /** Only a model that was read from its files has one. It is never stored, so a trace cannot make a program run. */
    public Optional<SolutionPrinter> printer() {
        return Optional.ofNullable(printer);
    }

    public String format() {
        return format;
    }

    public Map<String, String> options() {
        return options;
    }

    /** The revision of the readers that must build the model; see {@link #LATEST_REVISION}. */
    public int revision() {
        return revision;
    }

    public byte[] content() {
        return content.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ModelSource that
                && name.equals(that.name)
                && format.equals(that.format)
                && revision == that.revision
                && options.equals(that.options)
                && Arrays.equals(content, that.content);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, format, revision, options, Arrays.hashCode(content));
    }
}
