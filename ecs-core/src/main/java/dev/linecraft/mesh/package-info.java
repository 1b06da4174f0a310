/** Polygon meshes as plain data. */
@NullMarked
package dev.linecraft.mesh;

import org.jspecify.annotations.NullMarked;
