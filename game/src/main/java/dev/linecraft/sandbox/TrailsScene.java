package dev.linecraft.sandbox;

import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.InputProcessor;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.GeometryUtils;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.RandomXS128;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.component.Transform;
import dev.linecraft.component.Tween;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.gui.Palette;
import dev.linecraft.region.FillRule;
import dev.linecraft.region.RegionCutter;
import dev.linecraft.selection.Pick;
import dev.linecraft.selection.SelectionSystem;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import java.util.List;

/**
 * Shapes are tossed up, and a blade with a trail cuts them. The blade swings by itself while the
 * pointer is left alone.
 */
final class TrailsScene extends SandboxScene {
  private static final float GRAVITY = 420;
  private static final float TOSS_EVERY = 0.4f;
  private static final float IDLE_SECONDS = 2;

  /** How long a new piece is safe from the swipe that made it. */
  private static final float SAFE_SECONDS = 0.35f;

  private final RandomXS128 random = new RandomXS128(7);
  private final Array<Piece> pieces = new Array<>();
  private final Vector2 from = new Vector2();
  private final Vector2 to = new Vector2();

  private final IntArray hits = new IntArray();
  private int blade;
  private int tossed;
  private float idle = IDLE_SECONDS;
  private boolean wasCutting;

  @Override
  String caption() {
    return "Swipe to cut the shapes in two. Left alone, it plays itself.";
  }

  @Override
  void build() {
    blade = lines.create().id();
    lines
        .create()
        .trail(blade, 0.45f, 3)
        .width(26)
        .color(Palette.CYAN)
        .opacity(0.35f)
        .cap(Cap.ROUND)
        .join(Join.ROUND)
        .order(1);
    lines
        .create()
        .trail(blade, 0.4f, 3)
        .width(9)
        .color(Palette.INK)
        .cap(Cap.ROUND)
        .join(Join.ROUND)
        .order(1);
  }

  @Override
  InputProcessor createInput(Viewport viewport) {
    return new InputAdapter();
  }

  @Override
  void update(float time) {
    float delta = Math.min(world.getDelta(), 0.1f);
    if (time >= tossed * TOSS_EVERY) {
      toss();
    }
    hits.clear();
    if (swing(time, delta)) {
      findHits();
    }
    for (int i = pieces.size - 1; i >= 0; i--) {
      Piece piece = pieces.get(i);
      piece.fly(delta);
      if (piece.place.y < -HEIGHT
          || (hits.contains(piece.entity) && piece.age > SAFE_SECONDS && cut(piece))) {
        world.delete(pieces.removeIndex(i).entity);
      }
    }
  }

  /**
   * Moves the blade, and returns whether it went in one stroke from {@link #from} to {@link #to}.
   */
  private boolean swing(float time, float delta) {
    boolean touched = isPressed();
    boolean takesOver = touched && idle > 0;
    idle = touched ? 0 : idle + delta;
    from.set(to);
    if (touched) {
      pointerInWorld(to);
    } else if (idle >= IDLE_SECONDS) {
      to.set(470 * MathUtils.sin(2.3f * time + 0.9f), 50 + 210 * MathUtils.sin(3.7f * time + 2.6f));
    }
    boolean continues = wasCutting && !takesOver;
    wasCutting = touched || idle >= IDLE_SECONDS;
    Transform transform = lines.transform(blade).position(to.x, to.y);
    if (!continues) {
      transform.jump();
    }
    return continues && from.dst(to) > 1;
  }

  private void toss() {
    float radius = between(50, 80);
    int sides = 3 + tossed % 5;
    LinePath shape = sides == 7 ? Shapes.circle(radius) : Shapes.polygon(radius, sides);
    Piece piece = new Piece(shape, Palette.accent(tossed++));
    piece.place.set(between(-480, 480), -HEIGHT / 2 - radius);
    piece.velocity.set(between(-60, 60) - piece.place.x / 12, between(600, 750));
    piece.fly(0);
    lines.create().trail(piece.entity, 0.8f, 4).width(3).color(piece.color).opacity(0.5f).order(-1);
  }

  private void findHits() {
    Viewport viewport = viewport();
    Vector2 start = viewport.project(new Vector2(from));
    Vector2 end = viewport.project(new Vector2(to));
    for (Pick crossing :
        world.getSystem(SelectionSystem.class).picker().swipe(start.x, start.y, end.x, end.y)) {
      hits.add(crossing.entity);
    }
  }

  /** Returns whether the shape fell apart. */
  private boolean cut(Piece whole) {
    List<LinePath> parts =
        RegionCutter.cut(
            lines.line(whole.entity), FillRule.NON_ZERO, local(whole, from), local(whole, to));
    if (parts.size() < 2) {
      return false;
    }
    Vector2 apart = new Vector2(to).sub(from).rotate90(1).setLength(110);
    for (LinePath part : parts) {
      float[] outline = part.toArray(2);
      Vector2 middle = GeometryUtils.polygonCentroid(outline, 0, outline.length, new Vector2());
      Piece piece = new Piece(part.translate(-middle.x, -middle.y), whole.color);
      piece.place.set(middle.rotateDeg(whole.angle)).add(whole.place);
      piece.velocity.set(whole.velocity).add(apart);
      piece.angle = whole.angle;
      piece.fly(0);
      lines.edit(piece.entity).color(Palette.INK).tween(Tween.colorTo(whole.color).seconds(0.5f));
      apart.scl(-1);
    }
    return true;
  }

  private Vector2 local(Piece piece, Vector2 inWorld) {
    return new Vector2(inWorld).sub(piece.place).rotateDeg(-piece.angle);
  }

  private float between(float least, float most) {
    return MathUtils.lerp(least, most, random.nextFloat());
  }

  /** A shape in flight. */
  private final class Piece {
    final int entity;
    final Color color;
    final Vector2 place = new Vector2();
    final Vector2 velocity = new Vector2();
    final float spin = between(-70, 70);
    float angle;
    float age;

    Piece(LinePath shape, Color color) {
      this.color = color;
      entity =
          lines
              .create(shape)
              .width(3)
              .join(Join.ROUND)
              .color(color)
              .fill(color.cpy().lerp(Palette.BACKGROUND, 0.75f))
              .selectable()
              .id();
      pieces.add(this);
    }

    void fly(float seconds) {
      age += seconds;
      angle += spin * seconds;
      velocity.y -= GRAVITY * seconds;
      place.mulAdd(velocity, seconds);
      lines.transform(entity).position(place.x, place.y).rotation(angle);
    }
  }
}
