/**
 * Lookahead's heuristics and traces for your own Choco models. This package and {@code dev.lookahead.api.window} are
 * the stable Java API; start at {@link dev.lookahead.api.Lookahead}.
 */
@NullMarked
package dev.lookahead.api;

import org.jspecify.annotations.NullMarked;
