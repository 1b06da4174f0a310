/** Shortest routes round obstacles in the XY plane. */
@NullMarked
package dev.linecraft.route;

import org.jspecify.annotations.NullMarked;
