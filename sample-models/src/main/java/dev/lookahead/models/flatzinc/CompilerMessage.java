package dev.lookahead.models.flatzinc;

import static java.util.stream.Collectors.joining;

import dev.lookahead.io.InputException;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the error output of {@code minizinc} into one line about the user's own file. */
final class CompilerMessage {
    private static final Pattern PLACE =
            Pattern.compile("(?m)^\\s*(\\S.*?):(\\d{1,9})(?:\\.\\d+)?(?:-[\\d.]+)?:?\\s*$");
    private static final Pattern ERROR = Pattern.compile("(?m)^(?:MiniZinc: |Error: )");
    private static final Pattern CRASH = Pattern.compile(
            "(?im)^(?!.*ssertion failed).*(internal error|segmentation fault|memory violation|stack overflow|bad_alloc|terminate called|RuntimeError|RangeError)");
    /** A process killed by a signal exits with 128 plus the signal's number. */
    private static final int LAST_ORDINARY_STATUS = 128;

    private static final int LONGEST = 600;

    private CompilerMessage() {}

    /** Where and why the compiler found the model inconsistent, if it did. */
    static Optional<String> inconsistency(String output, Map<String, String> originals) {
        int warning = output.indexOf("Warning: model inconsistency detected");
        Matcher place = PLACE.matcher(output);
        if (warning < 0 || !place.find(warning)) {
            return Optional.empty();
        }
        String file = originals.getOrDefault(place.group(1), place.group(1)).replaceFirst(".*[/\\\\]", "");
        Matcher cause = Pattern.compile("Boolean context\\s+(\\(.*\\))\\R\\s*"
                        + Pattern.quote(place.group().strip()))
                .matcher(output);
        return Optional.of("MiniZinc finds that line " + place.group(2) + " of " + file + " cannot hold"
                + (cause.find() ? " " + cause.group(1) : ""));
    }

    static InputException of(String model, String output, Map<String, String> originals, int status) {
        String text = output.replaceAll("(?m)^Warning:.*\\R(?:.+\\R)*+\\R", "");
        for (Map.Entry<String, String> file : originals.entrySet()) {
            text = text.replace(file.getKey(), file.getValue());
        }
        if (status > LAST_ORDINARY_STATUS || status < 0 || CRASH.matcher(text).find()) {
            return new InputException(
                    model,
                    "the MiniZinc compiler crashed on this model"
                            + (text.contains("tack overflow")
                                    ? ", out of stack: look for a function that calls itself without end"
                                    : text.contains("bad_alloc") || text.contains("ut of memory")
                                            ? ", out of memory"
                                            : " (exit status " + status
                                                    + "); another version of MiniZinc may compile it"));
        }
        Matcher error = ERROR.matcher(text);
        String cause = (error.find() ? text.substring(error.end()) : text)
                .lines()
                .takeWhile(line -> !PLACE.matcher(line).matches())
                .map(String::strip)
                .collect(joining(" "))
                .strip();
        if (cause.isEmpty()) {
            cause = "minizinc failed with status " + status;
        } else if (cause.length() > LONGEST) {
            cause = cause.substring(0, LONGEST) + "...";
        }
        // The first place is the outermost, so it is in the user's file even if the error is in a library.
        Matcher place = PLACE.matcher(text);
        return place.find()
                ? new InputException(place.group(1), Long.parseLong(place.group(2)), cause)
                : new InputException(model, cause);
    }
}
