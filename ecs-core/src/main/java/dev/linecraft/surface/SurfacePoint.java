package dev.linecraft.surface;

import com.badlogic.gdx.math.Vector3;

/** A place on a {@link TriangleSurface}, which its searches write. */
public final class SurfacePoint {
  final Vector3 position = new Vector3();
  int triangle = -1;
  float distance;

  /** The triangle that it is on; -1 until a search has found one. */
  public int triangle() {
    return triangle;
  }

  /** Writes the place to {@code out} and returns that. */
  public Vector3 getPosition(Vector3 out) {
    return out.set(position);
  }

  /** How far it is from the ray's origin, or from the point that it is nearest to. */
  public float distance() {
    return distance;
  }

  /** Copies another. */
  public SurfacePoint set(SurfacePoint other) {
    position.set(other.position);
    triangle = other.triangle;
    distance = other.distance;
    return this;
  }
}
