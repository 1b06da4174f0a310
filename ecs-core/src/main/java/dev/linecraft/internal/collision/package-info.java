/** The area that a drawn line covers, as convex pieces for a physics engine. It is not API. */
@NullMarked
package dev.linecraft.internal.collision;

import org.jspecify.annotations.NullMarked;
