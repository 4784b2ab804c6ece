/** The knapsack and bin packing. Internal. */
@NullMarked
package dev.lookahead.models.packing;

import org.jspecify.annotations.NullMarked;
