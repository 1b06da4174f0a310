package dev.linecraft.physics;

import com.badlogic.gdx.math.Vector2;

/** Where a ray or a line first meets a collider, in world units. A query fills it in. */
public final class RayHit {
  /** The place on the collider's surface. */
  public final Vector2 point = new Vector2();

  /** The unit normal of the surface there. */
  public final Vector2 normal = new Vector2();

  /** The entity, or -1 if nothing was met. */
  public int entity = -1;

  /** Its segment or dot; -1 for a fill or a ball. */
  public int segment = -1;

  /** How far the place is from the start. */
  public float distance;
}
