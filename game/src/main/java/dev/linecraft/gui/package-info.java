/** Panels, buttons and text, drawn with lines: the look of the sandbox, the game and the editor. */
@NullMarked
package dev.linecraft.gui;

import org.jspecify.annotations.NullMarked;
