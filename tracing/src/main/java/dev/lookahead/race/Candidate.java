package dev.lookahead.race;

import dev.lookahead.settings.RunSettings;
import java.util.List;

/**
 * Settings that take part in the races.
 *
 * @param name what people read, such as "RLA+RF, slack 1"
 * @param flags what {@code solve} needs for these settings
 */
public record Candidate(String name, RunSettings settings, List<String> flags) {}
