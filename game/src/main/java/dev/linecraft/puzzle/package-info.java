/** A physics puzzle: draw lines with a little ink, so that balls roll to the goal. */
@NullMarked
package dev.linecraft.puzzle;

import org.jspecify.annotations.NullMarked;
