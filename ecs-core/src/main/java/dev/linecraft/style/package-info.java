/** How lines look, as plain values that belong to no entity. */
@NullMarked
package dev.linecraft.style;

import org.jspecify.annotations.NullMarked;
