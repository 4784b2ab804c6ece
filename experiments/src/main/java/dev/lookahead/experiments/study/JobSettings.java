package dev.lookahead.experiments.study;

import dev.lookahead.experiments.tuning.TuneSettings;
import dev.lookahead.settings.RunSettings;

/** What a job's flags mean. Only a contestant that tunes uses {@code tuning}. */
public record JobSettings(RunSettings search, TuneSettings tuning) {}
