/** Triangle surfaces, and the lines that lie on them. */
@NullMarked
package dev.linecraft.surface;

import org.jspecify.annotations.NullMarked;
