package dev.linecraft.scene;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector2;
import dev.linecraft.component.AutoDraw;
import dev.linecraft.component.Billboard;
import dev.linecraft.component.BodyKind;
import dev.linecraft.component.Collider;
import dev.linecraft.component.Fill;
import dev.linecraft.component.Fog;
import dev.linecraft.component.Lifetime;
import dev.linecraft.component.Line;
import dev.linecraft.component.Lit;
import dev.linecraft.component.Morph;
import dev.linecraft.component.Name;
import dev.linecraft.component.Placement;
import dev.linecraft.component.Points;
import dev.linecraft.component.RigidBody;
import dev.linecraft.component.Selectable;
import dev.linecraft.component.Stroke;
import dev.linecraft.component.Trail;
import dev.linecraft.component.Transform;
import dev.linecraft.component.Tweens;
import dev.linecraft.component.Visibility;
import dev.linecraft.component.WaypointFollower;
import dev.linecraft.geometry.EditableLine;
import dev.linecraft.geometry.EditablePoints;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.Space;
import dev.linecraft.placement.Depth;
import dev.linecraft.placement.LineMask;
import dev.linecraft.region.FillRule;
import dev.linecraft.selection.SelectionSystem;
import java.util.Collections;
import java.util.List;

/** Lists the writers of Linecraft's own components, and holds the short ones. */
final class ComponentWriters {
  private ComponentWriters() {}

  static void addTo(List<ComponentKey<?>> keys) {
    Collections.addAll(
        keys,
        new ComponentKey<>("name", Name.class, (name, out) -> out.set(name.value)),
        new ComponentKey<>("transform", Transform.class, PoseKeys::write),
        new ComponentKey<>("line", Line.class, ComponentWriters::geometry),
        new ComponentKey<>("points", Points.class, ComponentWriters::geometry),
        new ComponentKey<>("stroke", Stroke.class, StrokeWriter::write),
        new ComponentKey<>("fill", Fill.class, ComponentWriters::fill),
        new ComponentKey<>("placement", Placement.class, ComponentWriters::placement),
        new ComponentKey<>("lit", Lit.class, LitKeys::write),
        new ComponentKey<>("follower", WaypointFollower.class, FollowerKeys::write),
        new ComponentKey<>("collider", Collider.class, ComponentWriters::collider),
        new ComponentKey<>("body", RigidBody.class, ComponentWriters::body),
        new ComponentKey<>("lifetime", Lifetime.class, AnimationWriters::lifetime),
        new ComponentKey<>("trail", Trail.class, AnimationWriters::trail),
        new ComponentKey<>("morph", Morph.class, AnimationWriters::morph),
        new ComponentKey<>("tween", Tweens.class, AnimationWriters::tweens),
        new ComponentKey<>(
            "billboard",
            Billboard.class,
            (billboard, out) -> out.put("pixelsPerUnit", billboard.pixelsPerUnit(), 0)),
        new ComponentKey<>("selectable", Selectable.class, ComponentWriters::selectable),
        new ComponentKey<>(
            "visibility", Visibility.class, (visibility, out) -> out.set(visibility.mode())),
        new ComponentKey<>(
            "autoDraw", AutoDraw.class, (autoDraw, out) -> out.set(autoDraw.running)),
        new ComponentKey<>(
            "fog",
            Fog.class,
            (fog, out) ->
                out.put("smooth", fog.isSmooth(), false).put("brightness", fog.brightness(), 1)));
  }

  /** Writes the keys of a line or of points, whichever it is. */
  static SceneOutput geometry(EditablePoints<?> shape, SceneOutput out) {
    PointList points = shape.points();
    if (shape instanceof EditableLine<?> line) {
      out.put("points", points)
          .put("type", line.type(), LineType.CONTINUOUS)
          .put("closed", line.isClosed(), false)
          .put(
              "drawFraction",
              new float[] {line.drawFractionStart(), line.drawFractionEnd()},
              new float[] {0, 1});
    } else {
      out.put("at", points);
    }
    return out.put("space", points.space(), Space.WORLD)
        .put("drawStart", points.requestedDrawStart(), 0)
        .put("drawEnd", points.requestedDrawEnd(), EditablePoints.LAST_POINT);
  }

  private static void fill(Fill fill, SceneOutput out) {
    if (fill.rule() == FillRule.NON_ZERO && fill.isSmooth()) {
      out.set(fill.getColor(new Color()));
    } else {
      out.put("color", fill.getColor(new Color()), Color.WHITE)
          .put("rule", fill.rule(), FillRule.NON_ZERO)
          .put("smooth", fill.isSmooth(), true);
    }
  }

  private static void placement(Placement placement, SceneOutput out) {
    LineMask mask = placement.mask();
    out.put("active", placement.isActive(), true)
        .put("opacity", placement.opacity(), 1)
        .put("layer", placement.layer(), 0)
        .put("order", placement.order(), 0)
        .put("depth", placement.depth(), Depth.OVERLAY)
        .put("depthBias", placement.depthBias(), Placement.DEFAULT_BIAS)
        .put("mask", mask == null ? null : out.writer.shared.mask(mask, out));
  }

  private static void collider(Collider collider, SceneOutput out) {
    Collider plain = new Collider();
    out.put("sensor", collider.isSensor(), false)
        .put("friction", collider.friction(), plain.friction())
        .put("restitution", collider.restitution(), plain.restitution())
        .put("density", collider.density(), plain.density())
        .put("category", collider.category(), plain.category())
        .put("mask", collider.mask(), plain.mask());
  }

  private static void body(RigidBody body, SceneOutput out) {
    out.put("kind", body.kind(), BodyKind.DYNAMIC)
        .put("radius", body.radius(), 0)
        .put("velocity", body.getVelocity(new Vector2()), Vector2.Zero)
        .put("angularVelocity", body.angularVelocity(), 0)
        .put("linearDamping", body.linearDamping(), 0)
        .put("angularDamping", body.angularDamping(), 0)
        .put("gravityScale", body.gravityScale(), 1)
        .put("fixedRotation", body.isFixedRotation(), false)
        .put("bullet", body.isBullet(), false)
        .put("force", body.getForce(new Vector2()), Vector2.Zero)
        .put("impulse", body.getImpulse(new Vector2()), Vector2.Zero)
        .put("torque", body.torque(), 0)
        .put("collider", out.entity().getComponent(Collider.class) != null, true);
  }

  private static void selectable(Selectable selectable, SceneOutput out) {
    out.put("drag", selectable.drag, Selectable.DragMode.ENTITY)
        .put("enabled", selectable.enabled, true)
        .put(
            "selected",
            out.writer.world.getSystem(SelectionSystem.class).isSelected(out.entity().getId()),
            false);
  }
}
