package dev.linecraft.sandbox;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.InputAdapter;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What the user has asked of the sandbox, by key or by button. */
final class Switches extends InputAdapter {
  final List<String> sceneNames;

  /** The index of the scene to show. */
  int scene;

  private final Set<Action> on = EnumSet.noneOf(Action.class);

  Switches(List<String> sceneNames) {
    this.sceneNames = sceneNames;
  }

  boolean isOn(Action action) {
    return on.contains(action);
  }

  /** Whether something that happens once was asked for since the last call. */
  boolean take(Action action) {
    return on.remove(action);
  }

  void press(Action action) {
    boolean happensOnce =
        action == Action.STEP || action == Action.RESET || action == Action.SCREENSHOT;
    if (!on.add(action) && !happensOnce) {
      on.remove(action);
    }
    if (action == Action.STEP) {
      on.add(Action.PAUSE);
    }
  }

  @Override
  public boolean keyDown(int key) {
    for (Action action : Action.values()) {
      if (action.key == key) {
        press(action);
        return true;
      }
    }
    int turn =
        switch (key) {
          case Input.Keys.RIGHT, Input.Keys.DOWN -> 1;
          case Input.Keys.LEFT, Input.Keys.UP -> -1;
          default -> 0;
        };
    scene = Math.floorMod(scene + turn, sceneNames.size());
    return turn != 0;
  }
}
