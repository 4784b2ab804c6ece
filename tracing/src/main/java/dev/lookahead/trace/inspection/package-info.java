/** What a second model can tell about a trace, as plain records that need no solver. Internal. */
@NullMarked
package dev.lookahead.trace.inspection;

import org.jspecify.annotations.NullMarked;
