/**
 * The rules of a stroke, written once: what is drawn, where dashes fall, and how corners and ends
 * are shaped. The shaders are their only twin. Not API.
 */
@NullMarked
package dev.linecraft.internal.stroke;

import org.jspecify.annotations.NullMarked;
