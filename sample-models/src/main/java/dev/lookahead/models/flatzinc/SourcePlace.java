package dev.lookahead.models.flatzinc;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A line of one of the user's MiniZinc files. */
record SourcePlace(String file, long line) {
    private static final Pattern PATH = Pattern.compile("mzn_path\\(\"((?:[^\"\\\\]++|\\\\.)*+)\"\\)");
    private static final Pattern STEP = Pattern.compile("(?:^|;)([^|;]+)\\|(\\d{1,9})\\|\\d+\\|\\d+\\|\\d+\\|");
    private static final Pattern LIBRARY = Pattern.compile("[/\\\\](std|lookahead-minizinc\\d*[/\\\\]+library)[/\\\\]");

    /** Where an item of FlatZinc that was compiled with {@code --keep-paths} came from: the innermost step outside the libraries. */
    static Optional<SourcePlace> of(String item) {
        Matcher path = PATH.matcher(item);
        if (!path.find()) {
            return Optional.empty();
        }
        return STEP.matcher(path.group(1))
                .results()
                .map(step -> new SourcePlace(step.group(1).replaceAll("\\\\(.)", "$1"), Long.parseLong(step.group(2))))
                .filter(place ->
                        place.line() > 0 && !LIBRARY.matcher(place.file()).find())
                .reduce((outer, inner) -> inner);
    }
}
