package dev.linecraft.sandbox;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.InputProcessor;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.viewport.FitViewport;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.LineBuilder;
import dev.linecraft.camera.CameraControls;
import dev.linecraft.component.Morph;
import dev.linecraft.component.Timed;
import dev.linecraft.component.Tween;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.gui.Palette;
import dev.linecraft.shape.LineFilters;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.text.HorizontalAlign;
import dev.linecraft.text.StrokeFont;
import dev.linecraft.text.VerticalAlign;
import java.util.List;

/**
 * A wire cube becomes a sphere and back, among flat shapes of different counts. Its corners have
 * labels that face the camera.
 */
final class MorphScene extends SandboxScene {
  private static final int CELLS = 6;
  private static final int PARTS = 24;
  private static final float HALF = 135;

  @Override
  String caption() {
    return "Morphs between any two sets of points, tweens, and labels that face the camera. Drag to orbit.";
  }

  @Override
  void build() {
    LinePath cube = cube();
    LinePath sphere = cube.copy();
    Vector3 point = new Vector3();
    for (int i = 0; i < sphere.pointCount(); i++) {
      sphere.point(i, point).setLength(1.45f * HALF);
      sphere.set(i, point.x, point.y, point.z);
    }
    int tilt = lines.create().id();
    lines.transform(tilt).rotation(22, 0, 0);
    int solid =
        lines
            .create(cube)
            .width(1.4f)
            .color(Palette.CYAN)
            .parent(tilt)
            .morph(toAndFro(new Morph().to(sphere)))
            .tween(toAndFro(Tween.colorTo(Palette.PINK)))
            .tween(Tween.turnBy(Vector3.Y, 360).seconds(24).repeat(Timed.FOREVER))
            .id();
    for (int corner = 0; corner < 8; corner++) {
      point.set(corner % 2, corner >> 1 & 1, corner >> 2).scl(2).sub(1).scl(1.14f * HALF);
      lines
          .create()
          .label(String.valueOf((char) ('A' + corner)))
          .color(Palette.INK)
          .parent(solid)
          .at(point.x, point.y, point.z);
    }
    flat(0, Shapes.polygon(70, 3), Shapes.circle(70), "3 corners to a circle");
    flat(1, Shapes.rectangle(120, 120), Shapes.spiral(4, 75, 3), "closed to open");
    StrokeFont font =
        new StrokeFont().size(50).align(HorizontalAlign.CENTER).align(VerticalAlign.MIDDLE);
    flat(2, font.path("line"), font.path("craft"), "text to text");
    LineBuilder dots = lines.createPoints(Shapes.polygon(60, 6)).width(7).cap(Cap.ROUND);
    place(3, dots.morph(toAndFro(new Morph().to(Shapes.polygon(72, 36).points()))), "6 dots to 36");
  }

  @Override
  Viewport createViewport() {
    PerspectiveCamera camera = new PerspectiveCamera();
    camera.fieldOfView = 30;
    camera.position.set(0, 0, HEIGHT / 2 / MathUtils.tanDeg(15));
    camera.near = 10;
    camera.far = 10_000;
    return new FitViewport(WIDTH, HEIGHT, camera);
  }

  @Override
  InputProcessor createInput(Viewport viewport) {
    return new CameraControls(viewport).orbitButton(Input.Buttons.LEFT).zoomLimits(0.3f, 3);
  }

  private void flat(int slot, LinePath from, LinePath to, String text) {
    place(
        slot,
        lines
            .create(from)
            .width(3)
            .cap(Cap.ROUND)
            .join(Join.ROUND)
            .morph(toAndFro(new Morph().to(to))),
        text);
  }

  private void place(int slot, LineBuilder shape, String text) {
    float x = slot < 2 ? -460 : 460;
    float y = slot % 2 == 0 ? 180 : -110;
    shape.at(x, y).color(Palette.accent(slot == 0 ? 0 : slot + 2));
    label(text, 0, 0, 12, HorizontalAlign.CENTER).at(x, y - 120);
  }

  private static <T extends Timed<T>> T toAndFro(T change) {
    return change.seconds(2.8f).interpolation(Interpolation.pow3).repeat(Timed.FOREVER).yoyo(true);
  }

  /** Square hoops round each axis, cut finely enough to bend. */
  private static LinePath cube() {
    LinePath hoop = LineFilters.subdivide(Shapes.rectangle(2 * HALF, 2 * HALF), PARTS);
    LinePath cube = new LinePath().type(LineType.DISCRETE);
    for (Vector3 axis : List.of(Vector3.X, Vector3.Y, Vector3.Z)) {
      for (int i = 0; i <= CELLS; i++) {
        cube.append(hoop.copy().translate(0, 0, HALF * (2f * i / CELLS - 1)).inPlane(axis));
      }
    }
    return cube;
  }
}
