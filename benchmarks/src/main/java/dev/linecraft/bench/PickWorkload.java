package dev.linecraft.bench;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.math.Intersector;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.selection.Picker;
import dev.linecraft.selection.SelectionSystem;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Picks at a few places among a million segments. The baseline tries every segment. */
final class PickWorkload {
  static final int PLACES = 16;

  private PickWorkload() {}

  /** Linecraft's work for all the places, and then the baseline's. */
  static List<Runnable> subjects(Polylines data) {
    World world = new World(new WorldConfigurationBuilder().with(new LinecraftPlugin()).build());
    Lines lines = world.getSystem(Lines.class);
    for (float[] xy : data.points()) {
      lines
          .create(LinePath.of2D(xy))
          .width(Workloads.PLAIN.width())
          .join(Join.ROUND)
          .cap(Cap.ROUND)
          .selectable();
    }
    world.process();
    Picker picker = world.getSystem(SelectionSystem.class).newPicker().extraWidth(4);
    int[] places = new Random(5).ints(2 * PLACES, 0, Harness.HEIGHT).toArray();
    int[] picked = new int[PLACES];
    int[] scanned = new int[PLACES];
    List<Runnable> subjects =
        List.of(
            () -> {
              for (int i = 0; i < PLACES; i++) {
                picked[i] = picker.entityAt(places[2 * i], places[2 * i + 1]);
              }
            },
            () -> {
              for (int i = 0; i < PLACES; i++) {
                scanned[i] =
                    scan(data, places[2 * i], places[2 * i + 1], Workloads.PLAIN.width() / 2 + 4);
              }
            });
    subjects.forEach(Runnable::run);
    if (!Arrays.equals(picked, scanned)) {
      throw new IllegalStateException(
          "pick: Linecraft finds "
              + Arrays.toString(picked)
              + " and the scan "
              + Arrays.toString(scanned));
    }
    return subjects;
  }

  /** The topmost line within a distance, or -1. */
  private static int scan(Polylines data, float x, float y, float reach) {
    for (int line = data.points().length - 1; line >= 0; line--) {
      float[] xy = data.points()[line];
      for (int at = 2; at < xy.length; at += 2) {
        if (Intersector.distanceSegmentPoint(xy[at - 2], xy[at - 1], xy[at], xy[at + 1], x, y)
            <= reach) {
          return line;
        }
      }
    }
    return -1;
  }
}
