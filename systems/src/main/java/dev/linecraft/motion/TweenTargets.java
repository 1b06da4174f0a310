package dev.linecraft.motion;

import static java.util.Objects.requireNonNull;

import com.artemis.ComponentMapper;
import com.artemis.World;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.component.Fill;
import dev.linecraft.component.Lifetime;
import dev.linecraft.component.Line;
import dev.linecraft.component.Placement;
import dev.linecraft.component.Points;
import dev.linecraft.component.Stroke;
import dev.linecraft.component.Transform;
import dev.linecraft.component.Tween;
import dev.linecraft.geometry.EditablePoints;

/** Reads and writes the values that tweens change. A component that is missing is added. */
final class TweenTargets {
  private final ComponentMapper<Transform> transforms;
  private final ComponentMapper<Stroke> strokes;
  private final ComponentMapper<Fill> fills;
  private final ComponentMapper<Placement> placements;
  private final ComponentMapper<Line> lines;
  private final ComponentMapper<Points> dots;
  private final ComponentMapper<Lifetime> lifetimes;
  private final float[] mixed = new float[4];
  private final Vector3 vector = new Vector3();
  private final Quaternion start = new Quaternion();
  private final Quaternion turn = new Quaternion();
  private final Transform goal = new Transform();
  private final Color color = new Color();

  TweenTargets(World world) {
    transforms = world.getMapper(Transform.class);
    strokes = world.getMapper(Stroke.class);
    fills = world.getMapper(Fill.class);
    placements = world.getMapper(Placement.class);
    lines = world.getMapper(Line.class);
    dots = world.getMapper(Points.class);
    lifetimes = world.getMapper(Lifetime.class);
  }

  float[] read(int entity, Tween.Kind kind) {
    return switch (kind) {
      case MOVE_TO, MOVE_BY -> numbers(transforms.create(entity).getPosition(vector));
      case TURN_TO, TURN_BY -> {
        transforms.create(entity).getRotation(start);
        yield new float[] {start.x, start.y, start.z, start.w};
      }
      case SCALE_TO -> numbers(transforms.create(entity).getScale(vector));
      case COLOR_TO -> numbers(strokes.create(entity).getColor(color));
      case FILL_TO -> numbers(fills.create(entity).getColor(color));
      case WIDTH_TO -> new float[] {strokes.create(entity).width()};
      case OPACITY_TO -> new float[] {placements.create(entity).opacity() / faded(entity)};
      case DRAW_TO -> drawn(entity);
    };
  }

  /** Sets the value a share of the way. An overshoot stops at the limits of what has any. */
  void write(int entity, Tween tween, float share) {
    float[] from = requireNonNull(tween.from());
    float[] to = tween.target();
    for (int i = 0; i < to.length; i++) {
      mixed[i] =
          tween.kind() == Tween.Kind.MOVE_BY
              ? from[i] + to[i] * share
              : share == 1 ? to[i] : MathUtils.lerp(from[i], to[i], share);
    }
    switch (tween.kind()) {
      case MOVE_TO, MOVE_BY -> {
        Transform transform = transforms.create(entity);
        transform.position(
            mixed[0], mixed[1], to.length == 2 ? transform.getPosition(vector).z : mixed[2]);
      }
      case TURN_TO -> turnTo(transforms.create(entity), from, to, share);
      case TURN_BY ->
          turnBy(transforms.create(entity), from, vector.set(to), Math.toRadians(to[3]) * share);
      case SCALE_TO -> transforms.create(entity).scale(mixed[0], mixed[1], mixed[2]);
      case COLOR_TO ->
          strokes.create(entity).color(color.set(mixed[0], mixed[1], mixed[2], mixed[3]));
      case FILL_TO -> fills.create(entity).color(color.set(mixed[0], mixed[1], mixed[2], mixed[3]));
      case WIDTH_TO -> strokes.create(entity).width(Math.max(0, mixed[0]));
      case OPACITY_TO ->
          placements.create(entity).opacity(MathUtils.clamp(mixed[0], 0f, 1f) * faded(entity));
      case DRAW_TO -> draw(entity, mixed[0], mixed[1]);
    }
  }

  private void turnTo(Transform transform, float[] from, float[] angles, float share) {
    if (share == 1) {
      transform.rotation(angles[0], angles[1], angles[2]);
      return;
    }
    goal.rotation(angles[0], angles[1], angles[2])
        .getRotation(turn)
        .mul(-from[0], -from[1], -from[2], from[3]);
    vector.set(turn.x, turn.y, turn.z).scl(turn.w < 0 ? -1 : 1);
    turnBy(transform, from, vector, 2 * Math.atan2(vector.len(), Math.abs(turn.w)) * share);
  }

  private void turnBy(Transform transform, float[] from, Vector3 axis, double radians) {
    axis.nor().scl((float) Math.sin(radians / 2));
    transform.rotation(
        turn.set(axis.x, axis.y, axis.z, (float) Math.cos(radians / 2))
            .mul(from[0], from[1], from[2], from[3]));
  }

  private float[] drawn(int entity) {
    Line line = lines.get(entity);
    if (line != null) {
      return new float[] {line.drawFractionStart(), line.drawFractionEnd()};
    }
    Points points = dots.get(entity);
    if (points == null || points.pointCount() == 0) {
      return new float[] {0, 1};
    }
    float count = points.pointCount();
    return new float[] {points.drawStart() / count, (points.drawEnd() + 1) / count};
  }

  private void draw(int entity, float from, float to) {
    if (lines.has(entity)) {
      lines.get(entity).drawFraction(from, to);
    }
    Points points = dots.get(entity);
    if (points != null) {
      int first = Math.max(0, Math.round(from * points.pointCount()));
      int last = to >= 1 ? EditablePoints.LAST_POINT : Math.round(to * points.pointCount()) - 1;
      boolean none = last < first || first >= points.pointCount();
      points.drawRange(none ? 1 : first, none ? 0 : last);
    }
  }

  /** The factor that a lifetime's fade has on the opacity. */
  private float faded(int entity) {
    return lifetimes.has(entity) ? lifetimes.get(entity).faded : 1;
  }

  private static float[] numbers(Vector3 v) {
    return new float[] {v.x, v.y, v.z};
  }

  private static float[] numbers(Color c) {
    return new float[] {c.r, c.g, c.b, c.a};
  }
}
