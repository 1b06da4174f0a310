/** A sphere of six quadtrees: addresses, neighbours, level of detail and lines. */
@NullMarked
package dev.linecraft.planet;

import org.jspecify.annotations.NullMarked;
