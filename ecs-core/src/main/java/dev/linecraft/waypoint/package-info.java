/** How a follower moves along a path: riding, steering and turning. It knows no entity. */
@NullMarked
package dev.linecraft.waypoint;

import org.jspecify.annotations.NullMarked;
