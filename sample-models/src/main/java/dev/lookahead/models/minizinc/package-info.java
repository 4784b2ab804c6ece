/** What a MiniZinc model's source says that its FlatZinc does not: origins, enums and index sets. Internal. */
@NullMarked
package dev.lookahead.models.minizinc;

import org.jspecify.annotations.NullMarked;
