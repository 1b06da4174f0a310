/**
 * Places, distances and lines on a sphere whose north is +y, with longitude 0 at +z and 90 east at
 * +x.
 */
@NullMarked
package dev.linecraft.globe;

import org.jspecify.annotations.NullMarked;
