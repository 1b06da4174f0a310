package dev.linecraft;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.component.Line;
import dev.linecraft.component.Name;
import dev.linecraft.component.Placement;
import dev.linecraft.component.Points;
import dev.linecraft.component.Stroke;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.EditableLine;
import dev.linecraft.geometry.EditablePoints;
import dev.linecraft.internal.Require;
import dev.linecraft.loop.EntityRegistry;
import dev.linecraft.placement.Depth;
import dev.linecraft.placement.LineMask;
import dev.linecraft.region.FillRule;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.Styled;

/**
 * Adds and sets an entity's components. Each call takes effect at once, and all of it can be
 * changed later through the components. The calls of {@link Styled} set the entity's {@link
 * Stroke}. A builder may be kept, and throws once its entity is deleted.
 */
public final class LineBuilder
    implements Styled<LineBuilder>,
        FollowerBuilder,
        MotionBuilder,
        PhysicsBuilder,
        SelectionBuilder,
        VisibilityBuilder {
  private final Lines lines;
  private final EntityRegistry registry;
  private final int entity;

  /** Tells the entity from a later one with its id. */
  private final long rank;

  LineBuilder(Lines lines, EntityRegistry registry, int entity) {
    this.lines = lines;
    this.registry = registry;
    rank = registry.rankOf(entity);
    this.entity = entity;
  }

  @Override
  public int id() {
    return entity;
  }

  @Override
  public Lines lines() {
    registry.requireRank(entity, rank);
    return lines;
  }

  @Override
  public LineBuilder builder() {
    return this;
  }

  @Override
  public StrokeStyle style() {
    return lines().stroke(entity).style();
  }

  /** Gives the entity a {@link Line} that is a copy of a path. */
  public LineBuilder line(EditableLine<?> path) {
    requireListsFit(path.segmentCount());
    lines().obtain(entity, Line.class).path().set(path);
    return this;
  }

  /** Gives the entity {@link Points} that are a copy of a list. */
  public LineBuilder points(EditablePoints<?> points) {
    requireListsFit(points.pointCount());
    lines().obtain(entity, Points.class).points().set(points);
    return this;
  }

  /** Gives the entity's stroke one of the world's named {@link Lines#endCaps}. */
  public LineBuilder endCap(String name) {
    return endCap(lines().endCaps().get(name));
  }

  /** Paints the inside of the entity's line. With {@code width(0)} that is all that is drawn. */
  public LineBuilder fill(Color color) {
    return fill(color, FillRule.NON_ZERO);
  }

  /** Like {@link #fill(Color)}, by a rule. */
  public LineBuilder fill(Color color, FillRule rule) {
    requireNonNull(rule, "rule");
    Require.finite("a part of the colour", color.r + color.g + color.b + color.a);
    lines().fill(entity).color(color).rule(rule);
    return this;
  }

  /** Shows or hides the entity, through its {@link Placement}. Its children keep their own. */
  public LineBuilder active(boolean active) {
    lines().placement(entity).active(active);
    return this;
  }

  /** Sets the layer of the entity's {@link Placement}, from 0 to 31. */
  public LineBuilder layer(int layer) {
    lines().placement(entity).layer(layer);
    return this;
  }

  /** Sets the entity's order within its layer. */
  public LineBuilder order(int order) {
    lines().placement(entity).order(order);
    return this;
  }

  /** Multiplies the alpha of the entity's stroke and fill, by a factor from 0 to 1. */
  public LineBuilder opacity(float opacity) {
    lines().placement(entity).opacity(opacity);
    return this;
  }

  /** Draws the entity as an overlay or in the scene. */
  public LineBuilder depth(Depth depth) {
    lines().placement(entity).depth(depth);
    return this;
  }

  /** Hides or reveals part of the entity. */
  public LineBuilder mask(LineMask mask) {
    lines().placement(entity).mask(mask);
    return this;
  }

  /** Gives the entity a {@link Name}. */
  public LineBuilder name(String name) {
    requireNonNull(name, "name");
    lines().obtain(entity, Name.class).value = name;
    return this;
  }

  /** Sets the position of the entity's {@link Transform}. */
  public LineBuilder at(float x, float y) {
    return at(x, y, 0);
  }

  /** Sets the position of the entity's {@link Transform}. */
  public LineBuilder at(float x, float y, float z) {
    lines().transform(entity).position(x, y, z);
    return this;
  }

  /** Sets the rotation of the entity's {@link Transform}, in degrees about z. */
  public LineBuilder rotation(float degrees) {
    lines().transform(entity).rotation(degrees);
    return this;
  }

  /** Sets the scale of the entity's {@link Transform}. */
  public LineBuilder scale(float factor) {
    lines().transform(entity).scale(factor);
    return this;
  }

  /** Places the entity relative to another, with which it is also deleted. */
  public LineBuilder parent(int parent) {
    lines().transform(entity).parent(lines().transform(parent));
    return this;
  }

  /** Lists of colours and widths that came before any points could not be checked then. */
  private void requireListsFit(int segments) {
    Stroke stroke = lines().world().getMapper(Stroke.class).get(entity);
    if (stroke != null && new EntitySubject(lines().world(), entity).segmentCount() < 0) {
      stroke.style().requireFit(segments);
    }
  }
}
