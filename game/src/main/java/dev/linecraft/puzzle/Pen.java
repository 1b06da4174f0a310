package dev.linecraft.puzzle;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.selection.SelectionInput;
import dev.linecraft.selection.SelectionSystem;
import dev.linecraft.shape.LineFilters;
import java.util.function.Supplier;

/**
 * The left button, while lines are drawn or erased. Moving them is left to a {@link SelectionInput}
 * after it.
 */
final class Pen extends InputAdapter {
  /** What the left button does. */
  enum Mode {
    DRAW,
    MOVE,
    ERASE
  }

  private static final float SPACING = 8;

  Mode mode = Mode.DRAW;
  InkKind kind = InkKind.PLAIN;

  /** The line that is being drawn. */
  final LinePath wet = new LinePath();

  private final Supplier<Attempt> attempts;
  private final Viewport viewport;
  private final Vector2 place = new Vector2();
  private boolean isDown;

  Pen(Supplier<Attempt> attempts, Viewport viewport) {
    this.attempts = attempts;
    this.viewport = viewport;
  }

  @Override
  public boolean touchDown(int x, int y, int finger, int button) {
    isDown = button == Input.Buttons.LEFT && mode != Mode.MOVE && !attempts.get().isReleased();
    wet.clear();
    return touchDragged(x, y, finger)
        || (button == Input.Buttons.LEFT && attempts.get().isReleased());
  }

  @Override
  public boolean touchDragged(int x, int y, int finger) {
    if (isDown && mode == Mode.ERASE) {
      int under =
          attempts
              .get()
              .world
              .getSystem(SelectionSystem.class)
              .picker()
              .entityAt(x, Gdx.graphics.getHeight() - y);
      attempts.get().ink.erase(entity -> entity == under);
    } else if (isDown) {
      viewport.unproject(place.set(x, y));
      int last = wet.pointCount() - 1;
      if (last < 0 || place.dst(wet.x(last), wet.y(last)) >= SPACING) {
        wet.add(place);
      }
      wet.drawFraction(0, Math.min(1, attempts.get().ink.left() / Math.max(1, wet.length())));
    }
    return isDown;
  }

  @Override
  public boolean touchUp(int x, int y, int finger, int button) {
    if (!isDown || button != Input.Buttons.LEFT) {
      return false;
    }
    touchDragged(x, y, finger);
    if (wet.pointCount() > 1 && !attempts.get().isReleased()) {
      attempts.get().ink.add(kind, LineFilters.simplify(wet, 1));
    }
    wet.clear();
    isDown = false;
    return true;
  }
}
