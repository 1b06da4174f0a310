/** The inside of closed lines, as triangles and an outline. */
@NullMarked
package dev.linecraft.region;

import org.jspecify.annotations.NullMarked;
