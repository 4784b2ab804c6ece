package dev.lookahead.app.flags;

import dev.lookahead.experiments.study.Digest;
import dev.lookahead.experiments.tuning.ProbeSelection;
import dev.lookahead.heuristic.learned.PropagationReward;
import dev.lookahead.io.InputException;
import dev.lookahead.models.dimacs.BarabasiAlbert;
import dev.lookahead.models.input.FileContents;
import dev.lookahead.rule.RuleSource;
import dev.lookahead.settings.NamedHeuristic;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;

/** Search flags as words, in one spelling and order, so that the same search always makes the same job. */
public final class FlagSpelling {
    private static final Pattern WORD = Pattern.compile("(?:[^\\s'\"]++|'[^']*+'|\"[^\"]*+\")++");
    private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"]*)\"");

    /** The words of each option that was given, by its name. */
    private final Map<String, List<String>> words = new TreeMap<>();

    private final Map<String, List<Path>> files = new TreeMap<>();

    private FlagSpelling() {}

    /** Sets a parser up, for the command line and for a contestant's flags. */
    public static CommandLine configure(CommandLine commands) {
        return commands.setExpandAtFiles(false)
                .registerConverter(ValueSelection.class, Converters.of(ValueSelection::parseOrRead))
                .registerConverter(PropagationReward.class, Converters.keyword(PropagationReward.class))
                .registerConverter(BarabasiAlbert.Start.class, Converters.keyword(BarabasiAlbert.Start.class))
                .registerConverter(ProbeSelection.class, Converters.keyword(ProbeSelection.class))
                .registerConverter(VariableOrder.class, Converters.of(VariableOrder::parseOrRead));
    }

    /** The search flags among those that a command was given. */
    public static FlagSpelling of(CommandLine.ParseResult parsed) {

        FlagSpelling flags = new FlagSpelling();
        parsed.matchedOptionsSet().stream()
                .filter(option -> SearchFlags.isSearchFlag(option.longestName()))
                .forEach(flags::add);
        return flags;
    }

    /** Throws an {@link InputException}, which names the contestant, unless {@code solve} would take the words. */
    public static FlagSpelling parse(String contestant, List<String> words) {
        return of(parse(contestant, words, new CommandLine(new SearchFlags())));
    }

    public static SearchFlags read(String contestant, List<String> words) {
        SearchFlags flags = new SearchFlags();
        parse(contestant, words, new CommandLine(flags));
        return flags;
    }

    /** Splits at spaces, except within single or double quotes. */
    public static List<String> split(String contestant, String line) {
        if (!WORD.matcher(line).replaceAll("").isBlank()) {
            throw new InputException("contestant " + contestant, "a quote in its flags is not closed");
        }
        return WORD.matcher(line)
                .results()
                .map(word -> QUOTED.matcher(word.group()).replaceAll("$1$2"))
                .toList();
    }

    /** The long names of the options that were given. */
    public List<String> names() {
        return List.copyOf(words.keySet());
    }

    public boolean has(String option) {
        return words.containsKey(option);
    }

    /** These flags over the shared ones, without some options. */
    FlagSpelling over(FlagSpelling shared, List<String> without) {
        FlagSpelling both = new FlagSpelling();
        for (FlagSpelling each : List.of(shared, this)) {
            both.words.putAll(each.words);
            both.files.putAll(each.files);
        }
        without.forEach(both.words::remove);
        return both;
    }

    public List<String> words() {
        return words.values().stream().flatMap(List::stream).toList();
    }

    static List<Path> filesOf(NamedHeuristic heuristic) {
        return heuristic.rule().flatMap(RuleSource::file).map(Path::toAbsolutePath).stream()
                .toList();
    }

    /** The digest of the files that the flags name, and of some more. All must exist. */
    String digest(List<Path> more) {
        List<String> digests = Stream.concat(files.values().stream().flatMap(List::stream), more.stream())
                .map(Digest::ofFile)
                .toList();
        return digests.isEmpty() ? "" : Digest.ofWords(digests);
    }

    static CommandLine.ParseResult parse(String contestant, List<String> words, CommandLine parser) {
        try {
            return configure(parser).parseArgs(words.toArray(String[]::new));
        } catch (CommandLine.ParameterException e) {
            throw new InputException("contestant " + contestant, String.valueOf(e.getMessage()));
        }
    }

    private void add(CommandLine.Model.OptionSpec option) {
        String name = option.longestName();
        Object value = option.getValue();
        List<String> values = option.originalStringValues();
        if (value instanceof Boolean on) {
            words.put(name, List.of(on ? name : name + "=false"));
            return;
        }
        files.put(name, List.of());
        if (value instanceof NamedHeuristic heuristic && heuristic.rule().isPresent()) {
            files.put(name, filesOf(heuristic));
            values = List.of(heuristic.absoluteKeyword());
        } else if (List.of(option.auxiliaryTypes()).contains(Path.class)) {
            // A job has another working directory.
            List<Path> paths = option.stringValues().stream()
                    .map(file -> FileContents.path(file).toAbsolutePath())
                    .toList();
            files.put(name, paths);
            values = paths.stream().map(Path::toString).toList();
        }
        words.put(name, values.stream().map(each -> name + "=" + each).toList());
    }
}
