package dev.linecraft;

import static java.util.Objects.requireNonNull;

import dev.linecraft.component.Line;
import dev.linecraft.component.Name;
import dev.linecraft.component.Points;
import dev.linecraft.component.Transform;
import dev.linecraft.component.WaypointFollower;
import dev.linecraft.geometry.EditableLine;
import dev.linecraft.geometry.EditablePoints;
import dev.linecraft.geometry.PathMode;
import dev.linecraft.internal.Require;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.Styled;

/**
 * Adds and sets an entity's components. Each call takes effect at once, and all of it can be
 * changed later through the components. The calls of {@link Styled} set the entity's {@link
 * Stroke}.
 */
public final class LineBuilder implements Styled<LineBuilder> {
  private final Lines lines;
  private final int entity;

  LineBuilder(Lines lines, int entity) {
    this.lines = lines;
    this.entity = entity;
  }

  /** The entity. */
  public int id() {
    return entity;
  }

  @Override
  public StrokeStyle style() {
    return lines.stroke(entity).style();
  }

  /** Gives the entity a {@link Line} that is a copy of a path. */
  public LineBuilder line(EditableLine<?> path) {
    lines.obtain(entity, Line.class).path().set(path);
    return this;
  }

  /** Gives the entity {@link Points} that are a copy of a list. */
  public LineBuilder points(EditablePoints<?> points) {
    lines.obtain(entity, Points.class).setAll(points).space(points.space());
    return this;
  }

  /** Gives the entity a {@link Name}. */
  public LineBuilder name(String name) {
    requireNonNull(name, "name");
    lines.obtain(entity, Name.class).value = name;
    return this;
  }

  /** Sets the position of the entity's {@link Transform}. */
  public LineBuilder at(float x, float y) {
    return at(x, y, 0);
  }

  /** Sets the position of the entity's {@link Transform}. */
  public LineBuilder at(float x, float y, float z) {
    lines.transform(entity).position(x, y, z);
    return this;
  }

  /** Sets the rotation of the entity's {@link Transform}, in degrees about z. */
  public LineBuilder rotation(float degrees) {
    lines.transform(entity).rotation(degrees);
    return this;
  }

  /** Sets the scale of the entity's {@link Transform}. */
  public LineBuilder scale(float factor) {
    lines.transform(entity).scale(factor);
    return this;
  }

  /** Places the entity relative to another, with which it is also deleted. */
  public LineBuilder parent(int parent) {
    lines.transform(entity).parent(lines.transform(parent));
    return this;
  }

  /** Rides another entity's line to its end, at world units a second. */
  public LineBuilder follow(int path, float speed) {
    return follow(path, speed, PathMode.ONCE);
  }

  /** Rides another entity's line at world units a second. */
  public LineBuilder follow(int path, float speed, PathMode mode) {
    Require.finite("speed", speed);
    requireNonNull(mode, "mode");
    lines.line(path);
    if (path == entity) {
      throw new IllegalArgumentException(
          "entity " + entity + " cannot follow its own line, which moves with it");
    }
    WaypointFollower follower = lines.obtain(entity, WaypointFollower.class);
    follower.path = path;
    follower.speed = speed;
    follower.mode = mode;
    lines.transform(entity);
    return this;
  }
}
