/** What a run is asked to do: its heuristics, restarts and limits. Internal. */
@NullMarked
package dev.lookahead.settings;

import org.jspecify.annotations.NullMarked;
