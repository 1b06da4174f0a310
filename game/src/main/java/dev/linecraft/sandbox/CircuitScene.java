package dev.linecraft.sandbox;

import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.gui.Palette;
import dev.linecraft.shape.Curves;
import dev.linecraft.shape.Detail;
import dev.linecraft.style.WidthUnit;
import dev.linecraft.waypoint.Facing;
import dev.linecraft.waypoint.PathMode;

/** Cars lap a spline track: followers, with the rest of each car parented to them. */
final class CircuitScene extends SandboxScene {
  private static final int CARS = 6;

  private final PointList corners =
      PointList.of2D(
          -250, -240, 100, -240, 400, -235, 520, -150, 450, -50, 290, -70, 215, 10, 330, 90, 480,
          130, 470, 230, 280, 245, 90, 150, 10, -30, -110, -90, -200, 0, -170, 150, -280, 240, -460,
          200, -520, 40, -430, -70, -490, -180, -410, -238);

  @Override
  String caption() {
    return "Cars ride a spline at an exact speed, facing along it. Drag to pan, scroll to zoom.";
  }

  @Override
  void build() {
    LinePath course = Curves.loopThrough(corners, Detail.tolerance(0.05f));
    lines.create(course).width(58).unit(WidthUnit.WORLD).color(Palette.MUTED);
    lines.create(course).width(54).unit(WidthUnit.WORLD).color(Palette.FAINT);
    float dash = course.length() / 200;
    int track =
        lines.create(course).width(2).unit(WidthUnit.WORLD).dash(dash).color(Palette.SLATE).id();
    for (int row = 0; row < 3; row++) {
      lines
          .create(LinePath.of2D(0, -267, 0, -213))
          .at(6 * row - 256, 0)
          .width(6)
          .unit(WidthUnit.WORLD)
          .dash(6)
          .dashOffset(6 * row)
          .color(Palette.INK);
    }
    lines
        .create(LinePath.of2D(-250, -292, -160, -292))
        .width(3)
        .unit(WidthUnit.WORLD)
        .endCap("arrow")
        .color(Palette.MUTED);

    LinePath shell = LinePath.of2D(-19, -9, 8, -9, 21, -4, 21, 4, 8, 9, -19, 9).closed(true);
    LinePath glass = LinePath.of2D(0, -6.5f, 8, -5, 8, 5, 0, 6.5f).closed(true);
    LinePath wing = LinePath.of2D(-19, -12, -19, 12);
    Facing facing = new Facing().damping(0.02f);
    for (int i = 0; i < CARS; i++) {
      int car =
          lines
              .create(shell)
              .width(0)
              .fill(Palette.accent(i))
              .follow(track, 210 + 95 * i, PathMode.LOOP)
              .startAt(-50f * (CARS - i))
              .faceAlong(facing)
              .id();
      lines.create(glass).width(0).fill(Palette.BACKGROUND).parent(car);
      lines.create(wing).width(5).unit(WidthUnit.WORLD).color(Palette.INK).parent(car);
    }
  }
}
