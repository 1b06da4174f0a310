/** Loading through libGDX's {@code AssetManager}. */
@NullMarked
package dev.linecraft.assets;

import org.jspecify.annotations.NullMarked;
