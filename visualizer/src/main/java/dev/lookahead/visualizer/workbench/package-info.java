/** The window: its frame, menus, toolbar and keys. Internal. */
@NullMarked
package dev.lookahead.visualizer.workbench;

import org.jspecify.annotations.NullMarked;
