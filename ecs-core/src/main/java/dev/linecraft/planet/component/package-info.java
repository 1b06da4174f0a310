/** The component that makes an entity a planet. */
@NullMarked
package dev.linecraft.planet.component;

import org.jspecify.annotations.NullMarked;
