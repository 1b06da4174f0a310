/** Lines as libGDX meshes, for {@code ModelBatch} to light and shade. */
@NullMarked
package dev.linecraft.model;

import org.jspecify.annotations.NullMarked;
