/** Turns lines into the records that the renderer's shaders read. Not API. */
@NullMarked
package dev.linecraft.internal.tessellation;

import org.jspecify.annotations.NullMarked;
