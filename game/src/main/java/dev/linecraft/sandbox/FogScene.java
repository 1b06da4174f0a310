package dev.linecraft.sandbox;

import com.artemis.annotations.Wire;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.InputProcessor;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.viewport.ScreenViewport;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.component.Fog;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.gui.Palette;
import dev.linecraft.loop.EventType;
import dev.linecraft.loop.Events;
import dev.linecraft.placement.VisibilityMode;
import dev.linecraft.shape.Detail;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.WidthUnit;
import dev.linecraft.text.StrokeFont;
import dev.linecraft.visibility.BrightnessSystem;
import java.util.List;
import java.util.Random;

/**
 * A flight through thousands of wireframes, which fade with distance and are culled out of view.
 */
final class FogScene extends SandboxScene {
  private static final int SHAPES = 4000;
  private static final float COURSE = 520;

  private final PerspectiveCamera camera = new PerspectiveCamera(60, WIDTH, HEIGHT);
  private final StrokeFont font = font(14);
  private final StringBuilder text = new StringBuilder();
  private final Vector2 glance = new Vector2();

  @Wire private BrightnessSystem brightness;
  @Wire private Events events;
  private int counter;
  private int inView;

  @Override
  String caption() {
    return "Wireframes fade with distance and are culled out of view. Drag to look around.";
  }

  @Override
  Viewport createViewport() {
    camera.near = 1;
    camera.far = 420;
    return new ScreenViewport(camera);
  }

  @Override
  InputProcessor createInput(Viewport viewport) {
    return new InputAdapter() {
      @Override
      public boolean touchDragged(int x, int y, int pointer) {
        glance.add(-0.2f * Gdx.input.getDeltaX(), -0.2f * Gdx.input.getDeltaY()).limit(70);
        return true;
      }
    };
  }

  @Override
  void build() {
    brightness.settings().range(60, 400).interval(0.05f).color(Color.CLEAR);
    List<LinePath> shapes = List.of(Shapes.cube(9), pyramid(), globe());
    Random random = new Random(4);
    Vector3 place = new Vector3();
    for (int i = 0; i < SHAPES; i++) {
      // They keep clear of the course, in a tube round it.
      place
          .set(random.nextFloat(30, 190), 0, 0)
          .rotate(Vector3.Z, random.nextFloat(360))
          .add(COURSE, 0, 0)
          .rotate(Vector3.Y, random.nextFloat(360));
      int shape =
          lines
              .create(shapes.get(i % 3))
              .width(1.5f)
              .join(Join.ROUND)
              .color(Palette.accent(i / 3))
              .fog()
              .visibility(VisibilityMode.STATIC)
              .id();
      lines
          .transform(shape)
          .position(place)
          .rotation(random.nextFloat(360), random.nextFloat(360), 0)
          .scale(random.nextFloat(0.6f, 1.3f));
    }
    // Lines this long need a brightness for each pixel.
    for (int side = -1; side <= 1; side += 2) {
      LinePath rail = Shapes.circle(COURSE + 6 * side, Detail.segments(240));
      int id =
          lines
              .create(rail)
              .width(0.35f)
              .unit(WidthUnit.WORLD)
              .dash(9, 4)
              .color(Palette.INK)
              .smoothFog()
              .visibility(VisibilityMode.NONE)
              .id();
      lines.transform(id).rotation(90, 0, 0).position(0, -9, 0);
    }
    events.on(
        EventType.VIEW_ENTER,
        event -> inView += world.getMapper(Fog.class).has(event.entity()) ? 1 : 0);
    events.on(
        EventType.VIEW_EXIT,
        event -> inView -= world.getMapper(Fog.class).has(event.entity()) ? 1 : 0);
    counter =
        label(font, "", 0, 0)
            .color(Palette.INK)
            .materials(StrokeMaterial.outline(5, Palette.BACKGROUND), StrokeMaterial.ALPHA)
            .id();
  }

  @Override
  void update(float time) {
    float degrees = 5 * time;
    glance.scl(isPressed() ? 1 : (float) Math.exp(-2 * world.getDelta()));
    camera.position.set(COURSE, 0, 0).rotate(Vector3.Y, degrees);
    camera
        .direction
        .set(0, 0, -1)
        .rotate(Vector3.X, glance.y)
        .rotate(Vector3.Y, degrees + 8 + glance.x);
    camera.up.set(Vector3.Y);
    camera.update();
    text.setLength(0);
    text.append(inView).append(" in view, ").append(SHAPES - inView).append(" culled");
    writeReadout(font, counter, text);
  }

  private static LinePath pyramid() {
    LinePath base = Shapes.polygon(7, 4);
    LinePath edges = base.copy().convertTo(LineType.DISCRETE);
    for (int i = 0; i < base.pointCount(); i++) {
      edges.add(base.x(i), base.y(i)).add(0, 0, 10);
    }
    return edges;
  }

  private static LinePath globe() {
    LinePath ring = Shapes.circle(6, Detail.segments(16));
    return new LinePath()
        .type(LineType.DISCRETE)
        .append(ring)
        .append(ring.copy().inPlane(Vector3.X))
        .append(ring.copy().inPlane(Vector3.Y));
  }
}
