package dev.linecraft.visibility;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.camera.CameraSystem;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.Space;
import dev.linecraft.geometry.View;
import dev.linecraft.placement.Layers;
import dev.linecraft.style.StrokeStyle;

/** What each of a world's cameras sees, and whether that has changed. */
final class Views {
  private final Array<View> views = new Array<>();
  private final IntArray layers = new IntArray();
  private final View extra = new View();
  private int version;

  /** Differs after any camera has moved, or one has come or gone. */
  int version() {
    return version;
  }

  void update(CameraSystem cameras) {
    int count = 1 + cameras.extraCount();
    version += count == views.size ? 0 : 1;
    views.truncate(count);
    layers.setSize(count);
    note(0, cameras.view(), cameras.layers());
    for (int i = 1; i < count; i++) {
      Viewport viewport = cameras.extra(i - 1);
      note(
          i,
          extra.set(viewport.getCamera(), viewport.getScreenWidth(), viewport.getScreenHeight()),
          cameras.extraLayers(i - 1));
    }
  }

  boolean see(Bounds box, Space space, StrokeStyle style, int layer) {
    for (int i = 0; i < views.size; i++) {
      if (Layers.contains(layers.get(i), layer)
          && views.get(i).projection(space).sees(box, style.pixelReach(), style.worldReach())) {
        return true;
      }
    }
    return false;
  }

  private void note(int index, View view, int set) {
    if (index == views.size) {
      views.add(new View());
    }
    if (!views.get(index).isSameAs(view) || layers.get(index) != set) {
      views.get(index).set(view);
      layers.set(index, set);
      version++;
    }
  }
}
