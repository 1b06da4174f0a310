/** The plugin and systems that keep lines on meshes. */
@NullMarked
package dev.linecraft.surface.system;

import org.jspecify.annotations.NullMarked;
