/** Picking, hovering, selecting and dragging. */
@NullMarked
package dev.linecraft.selection;

import org.jspecify.annotations.NullMarked;
