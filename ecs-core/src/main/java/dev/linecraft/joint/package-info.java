/** Hinges, sliders, wheels, rods, ropes and welds between bodies. */
@NullMarked
package dev.linecraft.joint;

import org.jspecify.annotations.NullMarked;
