/** Height maps: their lines, their editing, and scattering on them. */
@NullMarked
package dev.linecraft.terrain;

import org.jspecify.annotations.NullMarked;
