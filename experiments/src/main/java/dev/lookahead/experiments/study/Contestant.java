package dev.lookahead.experiments.study;

import java.util.List;
import java.util.stream.Stream;

/**
 * One of the configurations that a study compares. Its flags are kept as text, since parsing them is up to the app.
 *
 * @param command {@link #SOLVE} or {@link #TUNE}
 * @param flags search flags, without the seed and the limits, which are the plan's
 * @param digest of the files that the flags name; empty if they name none
 */
public record Contestant(String name, String command, List<String> flags, String digest) {
    public static final String SOLVE = "solve";
    public static final String TUNE = "tune";

    public Contestant {
        flags = List.copyOf(flags);
    }

    public Contestant(String name, List<String> flags) {
        this(name, SOLVE, flags, "");
    }

    /** Equal for the same contestant, wherever the files in its flags lie. */
    public List<String> identity() {
        return Stream.concat(
                        Stream.of(name, command, digest),
                        flags.stream().map(flag -> digest.isEmpty() ? flag : flag.replaceFirst("=.*[/\\\\]", "=")))
                .toList();
    }
}
