/** The retained line renderer. It knows libGDX and nothing of artemis-odb. */
@NullMarked
package dev.linecraft.render;

import org.jspecify.annotations.NullMarked;
