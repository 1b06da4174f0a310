package dev.linecraft.editor;

import com.badlogic.gdx.math.Vector3;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes edited points into an entity's JSON. A shape, a text or a file that they came from gives
 * way to the points.
 */
final class PointKeys {
  private static final List<String> SOURCES =
      List.of(
          "file",
          "dimensions",
          "shape",
          "text",
          "creases",
          "normalOffset",
          "smooth",
          "simplify",
          "resample",
          "resampleEvery",
          "subdivide",
          "type",
          "closed");

  private PointKeys() {}

  /** Dots are given as the points of a line. */
  static void write(ObjectNode entity, LinePath before, LinePath after) {
    boolean isLine = entity.has("line") || !entity.has("points");
    ObjectNode key = entity.withObjectProperty(isLine ? "line" : "points").remove(SOURCES);
    ArrayNode points = key.putArray(isLine ? "points" : "at");
    for (int i = 0; i < after.pointCount(); i++) {
      points.add(Document.vector(after.x(i), after.y(i), after.z(i)));
    }
    if (after.type() == LineType.DISCRETE) {
      key.put("type", "discrete");
    }
    if (after.isClosed()) {
      key.put("closed", true);
    }
    for (String list : List.of("colors", "widths")) {
      if (entity.path("stroke").get(list) instanceof ArrayNode values) {
        refit(values, before, after, isLine ? after.segmentCount() : after.pointCount());
      }
    }
  }

  /**
   * Each segment keeps the value of the old one that started where it does, or else takes its
   * predecessor's.
   */
  private static void refit(ArrayNode values, LinePath before, LinePath after, int count) {
    if (values.size() == count || values.isEmpty()) {
      return;
    }
    Map<Vector3, JsonNode> byStart = new HashMap<>();
    for (int i = 0; i < values.size() && before.startOf(i) < before.pointCount(); i++) {
      byStart.putIfAbsent(before.point(before.startOf(i), new Vector3()), values.get(i));
    }
    JsonNode value = values.get(0);
    values.removeAll();
    for (int i = 0; i < count; i++) {
      value = byStart.getOrDefault(after.point(after.startOf(i), new Vector3()), value);
      values.add(value);
    }
  }
}
