/** The plugin, the entry point and the systems of globes. */
@NullMarked
package dev.linecraft.globe.system;

import org.jspecify.annotations.NullMarked;
