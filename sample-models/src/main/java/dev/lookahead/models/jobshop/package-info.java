/** The job shop, in the layouts of the OR-Library and of Taillard. Internal. */
@NullMarked
package dev.lookahead.models.jobshop;

import org.jspecify.annotations.NullMarked;
