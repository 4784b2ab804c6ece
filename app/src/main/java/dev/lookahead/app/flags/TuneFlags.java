package dev.lookahead.app.flags;

import static java.util.stream.Collectors.joining;

import dev.lookahead.experiments.tuning.CandidateFile;
import dev.lookahead.experiments.tuning.Candidates;
import dev.lookahead.experiments.tuning.ProbeSelection;
import dev.lookahead.experiments.tuning.TuneSettings;
import dev.lookahead.io.Keywords;
import dev.lookahead.settings.NamedHeuristic;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The flags that {@code tune} has besides the search flags. */
public final class TuneFlags {
    @Option(
            names = "--candidates",
            paramLabel = "FILE",
            description = "A JSON file that lists the heuristics to probe.")
    private @Nullable Path file;

    @Option(
            names = "--probe-variables",
            paramLabel = "NAME",
            split = ",",
            description = "The variable heuristics to probe.")
    private List<VariableOrder> variables = new ArrayList<>();

    @Option(names = "--probe-values", paramLabel = "NAME", split = ",", description = "The value heuristics to probe.")
    private List<ValueSelection> values = new ArrayList<>();

    @Option(
            names = "--probing",
            paramLabel = "NAME",
            description = "How the next pair is chosen: bayesian (default) or random.")
    private ProbeSelection probing = TuneSettings.DEFAULT.probing();

    @Option(
            names = "--probing-share",
            paramLabel = "PERCENT",
            converter = Percent.class,
            description = "How much of the time limit goes to probing (default: 20).")
    private int percent = TuneSettings.DEFAULT.percent();

    /** Whether the flags list both kinds of heuristic, so that a file of candidates has no effect. */
    public boolean listsBothKinds() {
        return !variables.isEmpty() && !values.isEmpty();
    }

    public TuneSettings settings(long longMillis) {
        listed().forEach(NamedHeuristic::compile);
        Candidates listed = file == null ? Candidates.UNSPECIFIED : CandidateFile.read(file);
        return new TuneSettings(
                new Candidates(
                        variables.isEmpty() ? listed.variables() : variables,
                        values.isEmpty() ? listed.values() : values),
                probing,
                percent,
                longMillis);
    }

    /** The files of the users' rules that are to be probed. */
    List<Path> ruleFiles() {
        return listed().flatMap(each -> FlagSpelling.filesOf(each).stream()).toList();
    }

    private Stream<NamedHeuristic> listed() {
        return Stream.concat(variables.stream(), values.stream());
    }

    /** In one spelling and order, and with the file's lists written out, so that a job needs no file. */
    List<String> words() {
        Candidates candidates = settings(0).candidates();
        return Stream.of(
                        "--probing=" + Keywords.of(probing),
                        "--probing-share=" + percent,
                        "--probe-variables="
                                + candidates.variables().stream()
                                        .map(NamedHeuristic::absoluteKeyword)
                                        .collect(joining(",")),
                        "--probe-values="
                                + candidates.values().stream()
                                        .map(NamedHeuristic::absoluteKeyword)
                                        .collect(joining(",")))
                .filter(word -> !word.endsWith("="))
                .toList();
    }

    static final class Percent implements CommandLine.ITypeConverter<Integer> {
        @Override
        public Integer convert(String word) {
            if (!word.matches("([1-9]\\d?|100)%?")) {
                throw new CommandLine.TypeConversionException("'" + word + "' is not a whole percentage from 1 to 100");
            }
            return Integer.valueOf(word.replace("%", ""));
        }
    }
}
