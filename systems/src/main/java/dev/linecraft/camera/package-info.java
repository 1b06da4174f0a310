/** The world's camera, and pointer controls for any camera. */
@NullMarked
package dev.linecraft.camera;

import org.jspecify.annotations.NullMarked;
