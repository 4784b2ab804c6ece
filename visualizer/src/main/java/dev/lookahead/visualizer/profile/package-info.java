/** The profile: which constraints did the work, and what looking ahead gave. Internal. */
@NullMarked
package dev.lookahead.visualizer.profile;

import org.jspecify.annotations.NullMarked;
