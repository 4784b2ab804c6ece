/** Which constraints did the work in a search, as plain records that need no solver. Internal. */
@NullMarked
package dev.lookahead.trace.profile;

import org.jspecify.annotations.NullMarked;
