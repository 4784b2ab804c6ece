/** What happens on the UI thread: change signals, answers from background work, and notices. No SWT. Internal. */
@NullMarked
package dev.lookahead.visualizer.events;

import org.jspecify.annotations.NullMarked;
