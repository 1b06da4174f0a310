/**
 * Measures and triangulates flat outlines, with no allocation once its arrays have grown. Not API.
 */
@NullMarked
package dev.linecraft.internal.outline;

import org.jspecify.annotations.NullMarked;
