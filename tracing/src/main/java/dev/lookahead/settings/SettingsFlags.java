package dev.lookahead.settings;

import dev.lookahead.io.Keyword;
import dev.lookahead.io.Keywords;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes settings as the flags of {@code solve}. */
public final class SettingsFlags {
    private SettingsFlags() {}

    /** The fewest flags that give these settings, but for the limits, the seed, learned weights, manual branches and a warm start. */
    public static List<String> of(RunSettings settings) {
        return Stream.of(Preset.values())
                .map(preset -> over(preset, settings))
                .flatMap(Optional::stream)
                .min(Comparator.comparingInt(List::size))
                .orElseThrow();
    }

    /** As they are typed in a shell. */
    public static String typed(List<String> flags) {
        return String.join(
                " ",
                flags.stream()
                        .map(word -> word.matches("[\\w,:.=+-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                        .toList());
    }

    /** Empty if the preset sets something that is to stay unset, which no flag can undo. */
    private static Optional<List<String>> over(Preset preset, RunSettings settings) {
        RunSettings base = preset.applyTo(RunSettings.DEFAULT);
        List<String> flags =
                new ArrayList<>(preset == Preset.PAPER ? List.of() : List.of("--preset", Keywords.of(preset)));
        for (Setting<?> setting : Settings.ALL) {
            Object value = settings.find(setting);
            if (isWritten(setting) && !Objects.equals(value, base.find(setting))) {
                if (value == null) {
                    return Optional.empty();
                }
                flags.addAll(words(setting.flag().name(), value));
            }
        }
        return Optional.of(List.copyOf(flags));
    }

    private static boolean isWritten(Setting<?> setting) {
        return setting.group() != Setting.Group.LIMIT
                && !List.of(Settings.SEED, Settings.WEIGHTS, Settings.MANUAL_BRANCHES, Settings.WARM_START)
                        .contains(setting);
    }

    private static List<String> words(String flag, Object value) {
        if (value instanceof Boolean on) {
            return List.of(on ? flag : flag.replaceFirst("--", "--no-"));
        }
        if (value instanceof List<?> names) {
            return List.of(
                    flag, String.join(",", names.stream().map(String::valueOf).toList()));
        }
        if (value instanceof Keyword named) {
            return List.of(flag, named.keyword());
        }
        return List.of(flag, value instanceof Enum<?> constant ? Keywords.of(constant) : value.toString());
    }
}
