/** The declarations of Linecraft's own entity keys. */
@NullMarked
package dev.linecraft.internal.scene.keys;

import org.jspecify.annotations.NullMarked;
