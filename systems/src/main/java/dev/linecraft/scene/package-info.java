/** Scenes: entities described apart from any world, and the files that hold them. */
@NullMarked
package dev.linecraft.scene;

import org.jspecify.annotations.NullMarked;
