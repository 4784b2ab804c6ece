/** Reads search flags, from a command line or from a study's plan. Internal. */
@NullMarked
package dev.lookahead.app.flags;

import org.jspecify.annotations.NullMarked;
