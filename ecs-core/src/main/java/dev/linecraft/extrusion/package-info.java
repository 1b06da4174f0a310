/** A line as a surface of triangles that can be lit. */
@NullMarked
package dev.linecraft.extrusion;

import org.jspecify.annotations.NullMarked;
