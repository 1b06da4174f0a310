package dev.linecraft.sandbox;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.InputProcessor;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.LineBuilder;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.component.BodyKind;
import dev.linecraft.component.Line;
import dev.linecraft.component.RigidBody;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.gui.Palette;
import dev.linecraft.loop.Event;
import dev.linecraft.loop.EventType;
import dev.linecraft.loop.Events;
import dev.linecraft.shape.Curves;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.WidthUnit;
import dev.linecraft.waypoint.PathMode;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Balls run down ramps, through a wheel and pegs, and over whatever is drawn in their way. */
final class PhysicsScene extends SandboxScene {
  private static final float SECONDS_A_BALL = 0.16f;
  private static final float BALL_LIFE = 16;
  private static final int BALLS_A_BLOCK = 14;
  private static final float INK_SPACING = 5;
  private final Random random = new Random(7);
  private final IntArray drawn = new IntArray();
  private final StrokeStyle pen =
      new StrokeStyle().unit(WidthUnit.WORLD).width(7).cap(Cap.ROUND).join(Join.ROUND);
  private int balls;
  private int drain;

  @Override
  String caption() {
    return "Drag to draw a line, right-click to drop a ball, C to clear.";
  }

  @Override
  LinecraftPlugin createPlugin() {
    return new LinecraftPlugin().unitsPerMeter(50).physics(new Vector2(0, -800));
  }

  @Override
  void build() {
    solid(Curves.through(PointList.of2D(-600, 300, -520, 225, -400, 170, -300, 160, -235, 175)));
    solid(Curves.through(PointList.of2D(600, 300, 500, 240, 380, 205, 250, 190)));
    solid(Curves.through(PointList.of2D(-600, 20, -520, -110, -350, -215, -70, -275)));
    solid(Curves.through(PointList.of2D(600, 20, 520, -110, 350, -215, 70, -275)));
    PointList pegs = new PointList();
    for (int row = 0; row < 4; row++) {
      for (int column = row % 2; column < 11; column += 2) {
        pegs.add(-190 + 30 * column, 50 - 52 * row);
      }
    }
    lines.createPoints(pegs).style(pen).width(12).color(Palette.INK).restitution(0.5f);
    LinePath spokes = new LinePath().type(LineType.DISCRETE);
    for (int i = 0; i < 3; i++) {
      Vector2 arm = new Vector2(90, 0).rotateDeg(60 * i);
      spokes.add(-arm.x, -arm.y).add(arm);
    }
    solid(spokes)
        .color(Palette.CYAN)
        .at(250, 40)
        .body(new RigidBody().kind(BodyKind.KINEMATIC).angularVelocity(-50));
    int rail =
        lines
            .create(LinePath.of2D(-400, -30, -270, -30))
            .width(1.5f)
            .dash(4)
            .color(Palette.SLATE)
            .id();
    solid(Shapes.arc(55, 100, 260)).color(Palette.ORANGE).follow(rail, 70, PathMode.PINGPONG);

    drain =
        lines
            .create(LinePath.of2D(-70, -300, 70, -300))
            .width(3)
            .dash(8)
            .color(Palette.GREEN)
            .sensor()
            .id();
    world.getSystem(Events.class).on(EventType.SENSOR_ENTER, this::sink);
  }

  @Override
  void update(float time) {
    while (balls * SECONDS_A_BALL <= time) {
      drop(
          (balls % 2 == 0 ? -1 : 1) * (470 + 100 * random.nextFloat()),
          345,
          Palette.accent(balls++));
      if (balls % BALLS_A_BLOCK == 1) {
        solid(Shapes.polygon(20, 3 + random.nextInt(4)))
            .width(4)
            .color(Palette.INK)
            .at(-400, 110)
            .body()
            .friction(0.02f)
            .lifetime(BALL_LIFE, 1);
      }
    }
  }

  @Override
  InputProcessor createInput(Viewport viewport) {
    return new Pencil(viewport);
  }

  private LineBuilder solid(LinePath path) {
    return lines.create(path).style(pen).color(Palette.MUTED).collider();
  }

  private void drop(float x, float y, Color color) {
    float radius = 7 + 6 * random.nextFloat();
    LinePath rimAndSpoke =
        Shapes.arc(radius - 1.25f, 0, 360).closed(false).add(0, radius - 1.25f).add(0, 0);
    lines
        .create(rimAndSpoke)
        .style(pen)
        .width(2.5f)
        .color(color)
        .at(x, y)
        .ball(radius)
        .restitution(0.3f)
        .lifetime(BALL_LIFE, 1);
  }

  private void sink(Event event) {
    if (event.other() == drain && lines.isAlive(event.entity())) {
      world.delete(event.entity());
    }
  }

  /** Draws ink that is solid at once. */
  private final class Pencil extends InputAdapter {
    private final Viewport viewport;
    private final Vector2 point = new Vector2();
    private final Vector2 last = new Vector2();
    private @Nullable Line ink;

    Pencil(Viewport viewport) {
      this.viewport = viewport;
    }

    @Override
    public boolean touchDown(int x, int y, int pointer, int button) {
      viewport.unproject(last.set(x, y));
      if (button == Input.Buttons.LEFT) {
        drawn.add(solid(new LinePath().add(last).add(last)).color(Palette.PINK).id());
        ink = lines.line(drawn.peek());
      } else {
        drop(last.x, last.y, Palette.INK);
      }
      return true;
    }

    @Override
    public boolean touchDragged(int x, int y, int pointer) {
      if (ink != null && viewport.unproject(point.set(x, y)).dst(last) >= INK_SPACING) {
        ink.add(last.set(point));
      }
      return true;
    }

    @Override
    public boolean touchUp(int x, int y, int pointer, int button) {
      if (button == Input.Buttons.LEFT) {
        ink = null;
      }
      return true;
    }

    @Override
    public boolean keyDown(int key) {
      while (key == Input.Keys.C && drawn.notEmpty()) {
        world.delete(drawn.pop());
      }
      return key == Input.Keys.C;
    }
  }
}
