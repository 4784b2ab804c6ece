package dev.lookahead.settings;

import com.google.gson.stream.JsonWriter;
import dev.lookahead.io.JsonFields;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads and writes the settings in a trace header. One that is unset has no key, and a missing key means the default. */
public final class SettingsJson {
    /** The order that traces have always had. A new setting need not be listed: it follows these. */
    private static final List<Setting<?>> ORDER = Settings.startingWith(
            Settings.VALUE,
            Settings.VARIABLE,
            Settings.SEED,
            Settings.BIVS_LIMIT,
            Settings.ALL_SOLUTIONS,
            Settings.RF_KEEP,
            Settings.RF_SLACK,
            Settings.LAST_CONFLICT,
            Settings.RESTARTS,
            Settings.CUTOFF,
            Settings.PHASE_SAVING,
            Settings.OPTIMIZER,
            Settings.SAC,
            Settings.BETTER_THAN,
            Settings.WEIGHTS,
            Settings.MANUAL_BRANCHES,
            Settings.TIME_LIMIT,
            Settings.NODE_LIMIT,
            Settings.SOLUTION_LIMIT);

    private SettingsJson() {}

    public static void write(RunSettings settings, JsonWriter out) throws IOException {
        out.beginObject();
        for (Setting<?> setting : ORDER) {
            write(setting, settings, out);
        }
        out.endObject();
    }

    public static RunSettings read(JsonFields json) {
        Map<Setting<?>, Object> values = new HashMap<>();
        for (Setting<?> setting : ORDER) {
            if (setting.isInEveryTrace() || json.has(setting.key())) {
                values.put(setting, setting.type().reader().apply(json, setting.key()));
            }
        }
        return RunSettings.DEFAULT.withValues(values);
    }

    private static <T> void write(Setting<T> setting, RunSettings settings, JsonWriter out) throws IOException {
        T value = setting.isInEveryTrace() ? settings.get(setting) : settings.find(setting);
        if (value != null) {
            setting.type().writer().write(out.name(setting.key()), value);
        }
    }
}
