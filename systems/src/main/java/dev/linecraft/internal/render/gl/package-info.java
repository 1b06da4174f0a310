/** Buffers, programs, state and passes: the renderer's only calls of GL. Not API. */
@NullMarked
package dev.linecraft.internal.render.gl;

import org.jspecify.annotations.NullMarked;
