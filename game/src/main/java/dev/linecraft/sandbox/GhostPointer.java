package dev.linecraft.sandbox;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.InputProcessor;
import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.LinePath;
import java.util.ArrayList;
import java.util.List;

/** A pointer that works a scene through its input processor, round and round a script. */
final class GhostPointer {
  private final List<Step> steps = new ArrayList<>();
  private final InputProcessor input;
  private final Viewport viewport;
  private final Transform arrow;
  private final Vector2 from = new Vector2();
  private final Vector2 at = new Vector2();
  private final Vector3 scratch = new Vector3();
  private int current;
  private float elapsed;
  private boolean isDown;
  private int screenX;
  private int screenY;

  /** A move along a line in the world, and what is done at its end. */
  private record Step(LinePath way, float seconds, Runnable action) {}

  GhostPointer(InputProcessor input, Viewport viewport, Transform arrow) {
    this.input = input;
    this.viewport = viewport;
    this.arrow = arrow;
  }

  /** Moves in a straight line. */
  GhostPointer to(float x, float y, float seconds) {
    return along(LinePath.of2D(from.x, from.y, x, y), seconds);
  }

  /** Moves along a line, which starts where the pointer is. */
  GhostPointer along(LinePath way, float seconds) {
    steps.add(new Step(way, seconds, () -> {}));
    from.set(way.x(way.pointCount() - 1), way.y(way.pointCount() - 1));
    return this;
  }

  GhostPointer press() {
    return then(
        () -> {
          isDown = true;
          input.touchDown(screenX, screenY, 0, Input.Buttons.LEFT);
        });
  }

  GhostPointer release() {
    return then(
        () -> {
          isDown = false;
          input.touchUp(screenX, screenY, 0, Input.Buttons.LEFT);
        });
  }

  /** Pauses for a moment, and then acts. */
  GhostPointer then(Runnable action) {
    steps.add(new Step(LinePath.of2D(from.x, from.y), 0.15f, action));
    return this;
  }

  void update(float delta) {
    Step step = steps.get(current);
    elapsed += delta;
    step.way.pointAtFraction(
        Interpolation.smooth.apply(Math.min(1, elapsed / step.seconds)), scratch);
    arrow.position(scratch);
    viewport.project(at.set(scratch.x, scratch.y));
    screenX = (int) at.x;
    screenY = Gdx.graphics.getHeight() - 1 - (int) at.y;
    if (isDown) {
      input.touchDragged(screenX, screenY, 0);
    } else {
      input.mouseMoved(screenX, screenY);
    }
    if (elapsed >= step.seconds) {
      elapsed = 0;
      current = (current + 1) % steps.size();
      step.action.run();
    }
  }
}
