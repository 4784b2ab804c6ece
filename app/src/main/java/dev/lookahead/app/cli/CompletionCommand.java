package dev.lookahead.app.cli;

import static java.util.Objects.requireNonNull;

import dev.lookahead.io.Keyword;
import dev.lookahead.io.Keywords;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Spec;

/** {@code lookahead completion}. */
@Command(name = "completion", description = "Prints a completion script for bash and zsh.")
final class CompletionCommand implements Runnable {
    @Spec
    private @Nullable CommandSpec spec;

    @Override
    public void run() {
        CommandSpec root = requireNonNull(spec).root();
        spec.commandLine().getOut().print(AutoComplete.bash(root.name(), new CommandLine(asTyped(root))));
    }

    /** The command as a user types it. Picocli would offer Java's names for an enum, and no files for a string. */
    private static CommandSpec asTyped(CommandSpec command) {
        CommandSpec typed = CommandSpec.create().name(command.name());
        command.options().forEach(option -> typed.addOption(asTyped(option)));
        if (!command.positionalParameters().isEmpty()) {
            typed.addPositional(PositionalParamSpec.builder()
                    .index("0..*")
                    .paramLabel("FILE")
                    .type(Path.class)
                    .build());
        }
        command.subcommands().forEach((name, sub) -> typed.addSubcommand(name, asTyped(sub.getCommandSpec())));
        return typed;
    }

    private static OptionSpec asTyped(OptionSpec option) {
        // The script names its lists of candidates after the labels, so these must differ.
        OptionSpec.Builder typed = OptionSpec.builder(option.names())
                .paramLabel(option.longestName())
                .hidden(option.hidden())
                .type(option.type());
        if (option.type() == ValueSelection.class || option.type() == VariableOrder.class) {
            Keyword[] heuristics =
                    option.type() == ValueSelection.class ? ValueSelection.values() : VariableOrder.values();
            typed.completionCandidates(
                    Stream.of(heuristics).map(Keyword::keyword).toList());
        } else if (option.type().isEnum()) {
            typed.completionCandidates(Stream.of(option.type().getEnumConstants())
                    .map(constant -> Keywords.of((Enum<?>) constant))
                    .toList());
        }
        return typed.build();
    }
}
