/** What a line covers on screen, worked out with no GL and no entities. */
@NullMarked
package dev.linecraft.picking;

import org.jspecify.annotations.NullMarked;
