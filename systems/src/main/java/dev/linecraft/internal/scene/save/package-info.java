/** What a world is while it is saved: its entities, their labels and the paths of its files. */
@NullMarked
package dev.linecraft.internal.scene.save;

import org.jspecify.annotations.NullMarked;
