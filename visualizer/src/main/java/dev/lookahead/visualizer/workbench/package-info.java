/** The windows and dialogs: their frames, menus, toolbars and keys. Internal. */
@NullMarked
package dev.lookahead.visualizer.workbench;

import org.jspecify.annotations.NullMarked;
