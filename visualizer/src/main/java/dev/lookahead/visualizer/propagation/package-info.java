/** The Propagation, Domains and Removed panes: fixpoints step by step, and the domains that they leave. Internal. */
@NullMarked
package dev.lookahead.visualizer.propagation;

import org.jspecify.annotations.NullMarked;
