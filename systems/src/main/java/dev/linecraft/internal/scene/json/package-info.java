/** The text of scene files: parsing it into values that know their place, and laying it out. */
@NullMarked
package dev.linecraft.internal.scene.json;

import org.jspecify.annotations.NullMarked;
