/** FlatZinc files, and MiniZinc models by way of the {@code minizinc} compiler. Internal. */
@NullMarked
package dev.lookahead.models.flatzinc;

import org.jspecify.annotations.NullMarked;
