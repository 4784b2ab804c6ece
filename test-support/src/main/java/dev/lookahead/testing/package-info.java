/** For tests only: how much the quick run and the exhaustive run each try. */
@NullMarked
package dev.lookahead.testing;

import org.jspecify.annotations.NullMarked;
