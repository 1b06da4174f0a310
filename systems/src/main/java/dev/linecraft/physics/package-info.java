/** Colliders and bodies, on Box2D. */
@NullMarked
package dev.linecraft.physics;

import org.jspecify.annotations.NullMarked;
