/** Components that put lines on meshes. */
@NullMarked
package dev.linecraft.surface.component;

import org.jspecify.annotations.NullMarked;
