package dev.linecraft.bench;

import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.utils.Disposable;

/** One way of drawing a workload. */
interface Subject extends Disposable {
  String name();

  /** Does all of a frame's work, as a game would. */
  void frame(OrthographicCamera camera);

  /** Whether its GL calls go through libGDX, where they can be counted and skipped. */
  default boolean usesGdxGl() {
    return true;
  }

  /** Whether it draws the workload without the effect being measured, and so a dimmer picture. */
  default boolean isBaseline() {
    return false;
  }
}
