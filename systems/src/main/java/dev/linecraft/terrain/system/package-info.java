/** The plugin and the systems that draw terrains and scatter entities on them. */
@NullMarked
package dev.linecraft.terrain.system;

import org.jspecify.annotations.NullMarked;
