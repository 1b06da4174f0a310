/** Hands entities to the renderer, and draws them. */
@NullMarked
package dev.linecraft.draw;

import org.jspecify.annotations.NullMarked;
