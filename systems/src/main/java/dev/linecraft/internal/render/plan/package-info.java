/** Culls, orders and batches, to a list of plain commands. It calls no GL. Not API. */
@NullMarked
package dev.linecraft.internal.render.plan;

import org.jspecify.annotations.NullMarked;
