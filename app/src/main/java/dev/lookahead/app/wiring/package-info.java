/** Connects the window to the solver and to the files. Internal. */
@NullMarked
package dev.lookahead.app.wiring;

import org.jspecify.annotations.NullMarked;
