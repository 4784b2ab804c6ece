package dev.lookahead.visualizer.run;

import dev.lookahead.graph.SourceFile;
import dev.lookahead.io.InputException;
import dev.lookahead.settings.RunSettings;
import java.util.Optional;

/**
 * Why a model's files could not be loaded, with all that it takes to try again once they are mended.
 *
 * @param text the file that the cause is in, if that has a line
 */
public record LoadError(ModelFiles files, RunSettings settings, InputException cause, Optional<SourceFile> text) {}
