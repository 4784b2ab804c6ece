/** Why a model has no solution: its unsatisfiable core. Internal. */
@NullMarked
package dev.lookahead.visualizer.core;

import org.jspecify.annotations.NullMarked;
