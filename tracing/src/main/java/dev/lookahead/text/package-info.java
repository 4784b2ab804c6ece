/** Wording that the commands, the window and the experiments share. Internal. */
@NullMarked
package dev.lookahead.text;

import org.jspecify.annotations.NullMarked;
