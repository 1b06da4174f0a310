/** The components that put a height map, and what grows on it, in a world. */
@NullMarked
package dev.linecraft.terrain.component;

import org.jspecify.annotations.NullMarked;
