/** The plugin and the entry point: start with {@link dev.linecraft.LinecraftPlugin}. */
@NullMarked
package dev.linecraft;

import org.jspecify.annotations.NullMarked;
