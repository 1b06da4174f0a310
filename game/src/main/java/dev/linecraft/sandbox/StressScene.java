package dev.linecraft.sandbox;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.gui.Gui;
import dev.linecraft.gui.Palette;
import dev.linecraft.style.Overlap;

/**
 * Up to a million segments, in rings that turn. Only their transforms change, so no vertex is sent
 * twice.
 */
final class StressScene extends SandboxScene {
  private static final int RING_SEGMENTS = 1000;
  private static final int MOST_RINGS = 1000;
  private static final float GOLDEN_RATIO = 0.618034f;
  private final IntArray rings = new IntArray();
  private int wanted = 50;

  @Override
  String caption() {
    return "Up to a million segments: drag the slider. Drag to pan, and scroll to zoom in and see rings culled.";
  }

  @Override
  void build() {
    update(0);
  }

  @Override
  void showControls(Gui gui, int left, int top) {
    int height = Gui.ROW + 2 * Gui.PADDING;
    gui.area(left, top - height, 240, height);
    // The slider is logarithmic: each third of it is a factor of ten.
    float share =
        gui.slider(
            "Segments",
            Integer.toString(wanted * RING_SEGMENTS),
            MathUtils.log(MOST_RINGS, wanted));
    wanted = share > 0.98f ? MOST_RINGS : (int) Math.round(Math.pow(MOST_RINGS, share));
  }

  @Override
  void update(float time) {
    while (rings.size > wanted) {
      world.delete(rings.pop());
    }
    while (rings.size < wanted) {
      rings.add(ring(rings.size));
    }
    for (int i = 0; i < rings.size; i++) {
      // The rings lie as a sunflower's seeds do, and shrink as they grow in number.
      float distance = 315 * (float) Math.sqrt((double) i / rings.size);
      float degrees = 360 * (GOLDEN_RATIO * i % 1) + 2 * time;
      lines
          .transform(rings.get(i))
          .position(
              1.7f * distance * MathUtils.cosDeg(degrees),
              0.92f * distance * MathUtils.sinDeg(degrees))
          .scale(290 / (float) Math.sqrt(rings.size))
          .rotation((i % 2 == 0 ? 12 : -12) * time);
    }
  }

  /** A spirograph's curve of radius 1. */
  private int ring(int index) {
    LinePath path = new LinePath().closed(true);
    int lobes = 11 + 6 * (index % 4);
    float depth = 0.2f + 0.05f * (index % 5);
    for (int i = 0; i < RING_SEGMENTS; i++) {
      double angle = 2 * Math.PI * i / RING_SEGMENTS;
      path.add(
          (float) ((1 - depth) * Math.cos(3 * angle) + depth * Math.cos(lobes * angle)),
          (float) ((1 - depth) * Math.sin(3 * angle) - depth * Math.sin(lobes * angle)));
    }
    return lines.create(path).width(1).overlap(Overlap.PLAIN).color(Palette.accent(index)).id();
  }
}
