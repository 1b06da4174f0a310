/** Reads points from files: tables and OBJ meshes. */
@NullMarked
package dev.linecraft.format;

import org.jspecify.annotations.NullMarked;
