/** Races a run against others with different settings, to tell whether RF's misses matter and what to run. Internal. */
@NullMarked
package dev.lookahead.race;

import org.jspecify.annotations.NullMarked;
