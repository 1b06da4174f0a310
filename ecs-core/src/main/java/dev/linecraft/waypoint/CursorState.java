package dev.linecraft.waypoint;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.internal.Internal;
import org.jspecify.annotations.Nullable;

/**
 * All that a {@link PathCursor} needs to go on from where it was.
 *
 * @param segment the segment that it is on, or is making for
 * @param fraction how far along that it is, from 0 to 1
 * @param pause the seconds still to wait at a point
 * @param announced whether the point that it is on has been told of
 * @param returning whether it is on the way back in {@link PathMode#PINGPONG}
 * @param reversed whether its last speed was negative
 * @param arrived whether it has stopped at the end
 * @param aside how far it is from its place, if it is still on its way there
 */
@Internal
public record CursorState(
    int segment,
    double fraction,
    double pause,
    boolean announced,
    boolean returning,
    boolean reversed,
    boolean arrived,
    @Nullable Vector3 aside) {}
