/**
 * Finds a study's instances, and runs its jobs or writes them out, each a process of its own. Also gives tuning its
 * solver and training its instances. Internal.
 */
@NullMarked
package dev.lookahead.experiment;

import org.jspecify.annotations.NullMarked;
