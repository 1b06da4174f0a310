/** The editor: its logic, which needs no window, and the window. */
@NullMarked
package dev.linecraft.editor;

import org.jspecify.annotations.NullMarked;
