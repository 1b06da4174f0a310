/** Animated GIF files. */
@NullMarked
package dev.linecraft.gif;

import org.jspecify.annotations.NullMarked;
