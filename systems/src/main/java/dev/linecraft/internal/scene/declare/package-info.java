/**
 * The words in which a scene key is declared, and the reading and writing that follow from them.
 */
@NullMarked
package dev.linecraft.internal.scene.declare;

import org.jspecify.annotations.NullMarked;
