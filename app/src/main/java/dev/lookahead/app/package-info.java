/** The entry point. Internal. */
@NullMarked
package dev.lookahead.app;

import org.jspecify.annotations.NullMarked;
