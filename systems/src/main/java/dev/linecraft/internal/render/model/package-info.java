/** What a renderer draws, what has changed in it, and its bounds. Not API. */
@NullMarked
package dev.linecraft.internal.render.model;

import org.jspecify.annotations.NullMarked;
