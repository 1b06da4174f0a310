/** Indices of boxes and of segments, and the part of a view that they are searched through. */
@NullMarked
package dev.linecraft.internal.spatial;

import org.jspecify.annotations.NullMarked;
