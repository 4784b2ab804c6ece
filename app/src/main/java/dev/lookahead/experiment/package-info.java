/** Finds a study's instances, and runs its jobs or writes them out, each a process of its own. Internal. */
@NullMarked
package dev.lookahead.experiment;

import org.jspecify.annotations.NullMarked;
