/** Keeps planets in step with the camera. */
@NullMarked
package dev.linecraft.planet.system;

import org.jspecify.annotations.NullMarked;
