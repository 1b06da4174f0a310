package dev.linecraft.physics;

import dev.linecraft.component.BodyKind;
import org.locationtech.jts.geom.Geometry;

/**
 * What a solid collider or a ball covers at one moment.
 *
 * @param entity whose it is
 * @param area polygons on the XY plane, in world units
 * @param kind how it moves
 * @param category its collider's category bits
 * @param mask its collider's mask bits
 */
public record Obstacle(int entity, Geometry area, BodyKind kind, int category, int mask) {}
