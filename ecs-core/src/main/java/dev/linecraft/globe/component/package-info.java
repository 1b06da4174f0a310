/** The components of globes, and of the markers, routes and zones on them. */
@NullMarked
package dev.linecraft.globe.component;

import org.jspecify.annotations.NullMarked;
