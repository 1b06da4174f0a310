package dev.linecraft.physics;

import dev.linecraft.camera.CameraSystem;
import dev.linecraft.component.Collider;
import dev.linecraft.geometry.Projection;
import dev.linecraft.geometry.Space;
import dev.linecraft.geometry.View;
import dev.linecraft.internal.Certainty;

/** The view that a solid's pixels are converted through. It does not follow the camera. */
final class Sight {
  final View view = new View();

  /** Whether the view has been taken, and not been given up since. */
  boolean isTaken;

  private Certainty certainty = Certainty.NONE;

  /** Takes the view that a collider was saved with, or else the camera's. */
  void take(CameraSystem cameras, Collider collider) {
    View saved = collider.savedView();
    collider.savedView(null);
    view.set(saved == null ? cameras.view() : saved);
    certainty = saved == null ? cameras.certainty() : Certainty.KNOWN;
    isTaken = true;
  }

  void set(Sight other) {
    view.set(other.view);
    certainty = other.certainty;
    isTaken = true;
  }

  /** Whether it only stood in for a view that the camera now has. */
  boolean isSuperseded(CameraSystem cameras) {
    return certainty.isBelow(cameras.certainty());
  }

  /**
   * Whether it is a real view that gives other results than the camera's.
   *
   * @param isOnScreen whether points go through it, and not only widths
   */
  boolean differsFrom(CameraSystem cameras, boolean isOnScreen) {
    if (!isTaken || certainty == Certainty.NONE || isSuperseded(cameras)) {
      return false;
    }
    View now = cameras.view();
    Projection own = view.projection(Space.WORLD);
    Projection other = now.projection(Space.WORLD);
    boolean hasOneScale = !isOnScreen && !own.isPerspective() && !other.isPerspective();
    return hasOneScale ? own.pixelsPerUnit() != other.pixelsPerUnit() : !view.isSameAs(now);
  }
}
