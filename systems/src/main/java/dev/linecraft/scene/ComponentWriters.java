package dev.linecraft.scene;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.component.Line;
import dev.linecraft.component.Name;
import dev.linecraft.component.Points;
import dev.linecraft.component.Stroke;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.Space;
import java.util.List;

/** Writes Linecraft's own components. */
final class ComponentWriters {
  private ComponentWriters() {}

  static void addTo(List<ComponentKey<?>> keys) {
    keys.add(new ComponentKey<>("name", Name.class, (name, out) -> out.set(name.value)));
    keys.add(
        new ComponentKey<>(
            "transform",
            Transform.class,
            (transform, out) -> {
              out.put("position", transform.getPosition(new Vector3()), Vector3.Zero)
                  .put("scale", transform.getScale(new Vector3()), new Vector3(1, 1, 1));
              Transform parent = transform.parent();
              if (parent != null) {
                out.putEntity("parent", out.writer.owner(parent));
              }
            }));
    keys.add(
        new ComponentKey<>(
            "line",
            Line.class,
            (line, out) ->
                out.put("points", line.points())
                    .put("type", line.type())
                    .put("closed", line.isClosed(), false)
                    .put("space", line.space(), Space.WORLD)));
    keys.add(
        new ComponentKey<>(
            "points",
            Points.class,
            (points, out) ->
                out.put("at", points.points()).put("space", points.space(), Space.WORLD)));
    keys.add(
        new ComponentKey<>(
            "stroke", Stroke.class, (stroke, out) -> out.put("width", stroke.width())));
  }
}
