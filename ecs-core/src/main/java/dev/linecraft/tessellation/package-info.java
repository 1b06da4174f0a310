/** Turns lines into the records that the renderer's shaders read. Not API. */
@NullMarked
package dev.linecraft.tessellation;

import org.jspecify.annotations.NullMarked;
