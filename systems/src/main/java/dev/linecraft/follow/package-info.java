/** Moves entities along lines. */
@NullMarked
package dev.linecraft.follow;

import org.jspecify.annotations.NullMarked;
