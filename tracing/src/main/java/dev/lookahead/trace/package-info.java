/** What happened in a search: the records, and the in-memory store that holds them. Internal. */
@NullMarked
package dev.lookahead.trace;

import org.jspecify.annotations.NullMarked;
