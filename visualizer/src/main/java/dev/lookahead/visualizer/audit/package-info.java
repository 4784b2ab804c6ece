/** What RF missed: findings, their culprits, and the remedy. Internal. */
@NullMarked
package dev.lookahead.visualizer.audit;

import org.jspecify.annotations.NullMarked;
