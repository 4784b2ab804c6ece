/** Opens Lookahead's window from your own program. Part of the stable Java API. */
@NullMarked
package dev.lookahead.api.window;

import org.jspecify.annotations.NullMarked;
