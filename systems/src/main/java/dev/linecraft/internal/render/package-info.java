/**
 * The inside of the renderer, in four layers that each know only those before them: {@code model},
 * {@code geometry}, {@code plan} and {@code gl}. Not API.
 */
@NullMarked
package dev.linecraft.internal.render;

import org.jspecify.annotations.NullMarked;
