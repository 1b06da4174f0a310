/** Makes lines: curves, figures, wireframes and text. */
@NullMarked
package dev.linecraft.shape;

import org.jspecify.annotations.NullMarked;
