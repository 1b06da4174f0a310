/** Turns the model into records, indices and table entries, for what is in view. Not API. */
@NullMarked
package dev.linecraft.internal.render.geometry;

import org.jspecify.annotations.NullMarked;
