/** The window's shell: menus, toolbar, keys and the layout of panes. It knows no pane by name. Internal. */
@NullMarked
package dev.lookahead.visualizer.workbench;

import org.jspecify.annotations.NullMarked;
