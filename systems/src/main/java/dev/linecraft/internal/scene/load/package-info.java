/** What a scene is while its file is read, and once it is added to a world. */
@NullMarked
package dev.linecraft.internal.scene.load;

import org.jspecify.annotations.NullMarked;
