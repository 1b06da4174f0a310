/** Plain geometry: lists of points, paths and their measures, matrices, bounds and views. */
@NullMarked
package dev.linecraft.geometry;

import org.jspecify.annotations.NullMarked;
