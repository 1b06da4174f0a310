/** How points, styles and transforms announce their edits, so that nothing has to scan them. */
@NullMarked
package dev.linecraft.change;

import org.jspecify.annotations.NullMarked;
