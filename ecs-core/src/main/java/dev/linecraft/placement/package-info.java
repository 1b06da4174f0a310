/** Where a line is drawn among others: layers, depth and masks. */
@NullMarked
package dev.linecraft.placement;

import org.jspecify.annotations.NullMarked;
