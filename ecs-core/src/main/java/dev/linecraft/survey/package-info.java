/** Planes through three points and the angles that lines make with them, as plain geometry. */
@NullMarked
package dev.linecraft.survey;

import org.jspecify.annotations.NullMarked;
