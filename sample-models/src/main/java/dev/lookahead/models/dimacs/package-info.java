/** Problems on graphs, from DIMACS files or generated. Internal. */
@NullMarked
package dev.lookahead.models.dimacs;

import org.jspecify.annotations.NullMarked;
