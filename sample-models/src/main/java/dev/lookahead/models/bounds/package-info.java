/** Infers bounds for integer variables before a model is built, with no limit on their size. Internal. */
@NullMarked
package dev.lookahead.models.bounds;

import org.jspecify.annotations.NullMarked;
