/** Writes a world as SVG: a picture of it, or its points with their own coordinates. */
@NullMarked
package dev.linecraft.svgout;

import org.jspecify.annotations.NullMarked;
