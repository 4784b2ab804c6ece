package dev.lookahead.app.flags;

import static dev.lookahead.settings.GivenSettings.PRESET;

import dev.lookahead.heuristic.learned.TrainedNetwork;
import dev.lookahead.io.Keywords;
import dev.lookahead.settings.GivenSettings;
import dev.lookahead.settings.NamedHeuristic;
import dev.lookahead.settings.Preset;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.Setting;
import dev.lookahead.settings.SettingType;
import dev.lookahead.settings.SettingType.Arity;
import dev.lookahead.settings.Settings;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The flags of every command that searches: one for each of the {@link Settings}, and {@code --preset}. */
public final class SearchFlags {
    @Mixin
    private final CommandSpec options = CommandSpec.create();

    public SearchFlags() {
        this(Preset.PAPER);
    }

    public SearchFlags(Preset byDefault) {
        String presets = Stream.of(Preset.values())
                .map(preset -> Keywords.of(preset) + (preset == byDefault ? " (default)" : ""))
                .collect(Collectors.joining(" or "));
        for (Setting<?> setting : Settings.ALL) {
            options.addOption(option(setting));
            if (setting.equals(Settings.VARIABLE)) {
                options.addOption(OptionSpec.builder(PRESET)
                        .paramLabel("NAME")
                        .type(Preset.class)
                        .converters(Converters.keyword(Preset.class))
                        .initialValue(byDefault)
                        .description(presets + ": heuristics and tactics that other flags can override.")
                        .build());
            }
        }
    }

    static boolean isSearchFlag(String name) {
        return name.equals(PRESET) || setting(name).isPresent();
    }

    static Optional<Setting<?>> setting(String flag) {
        return Settings.ALL.stream()
                .filter(each -> each.flag().name().equals(flag))
                .findFirst();
    }

    /** What no flags give. */
    public static RunSettings usualSettings() {
        return Preset.PAPER.applyTo(RunSettings.DEFAULT).withValues(Map.of());
    }

    /** The preset, overridden by the other flags that were given. Throws if a rule that they name does not compile. */
    public RunSettings settings() {
        RunSettings settings = uncompiled();
        settings.rules().forEach(NamedHeuristic::compile);
        return settings;
    }

    /** The same, for the window, which shows a compile error itself. */
    public RunSettings uncompiled() {
        Map<Setting<?>, Object> given = new HashMap<>();
        for (Setting<?> setting : Settings.ALL) {
            Object value = options.findOption(setting.flag().name()).getValue();
            if (value != null) {
                given.put(setting, settingValue(setting, value));
            }
        }
        return new GivenSettings(options.findOption(PRESET).getValue(), given).resolved();
    }

    private static OptionSpec option(Setting<?> setting) {
        Setting.Flag flag = setting.flag();
        SettingType<?> type = setting.type();
        OptionSpec.Builder option =
                OptionSpec.builder(flag.name()).description(flag.help()).initialValue(null);
        switch (type.arity()) {
            case SWITCH, NEGATABLE -> option.type(type.argument()).negatable(type.arity() == Arity.NEGATABLE);
            case ONE -> option.type(type.argument()).paramLabel(flag.label());
            case REPEATED, COMMA_LIST ->
                option.type(List.class)
                        .auxiliaryTypes(type.argument())
                        .paramLabel(flag.label())
                        .splitRegex(type.arity() == Arity.COMMA_LIST ? "," : "");
        }
        return option.converters(Converters.of(type.parser())).build();
    }

    private static Object settingValue(Setting<?> setting, Object parsed) {
        if (parsed instanceof Path weights) {
            return TrainedNetwork.load(weights);
        }
        if (parsed instanceof List<?> words && setting.type().arity() == Arity.COMMA_LIST) {
            return Keywords.nonBlank(words.stream().map(String::valueOf));
        }
        return parsed;
    }
}
