package dev.linecraft.internal.saving;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Json;
import com.badlogic.gdx.utils.JsonValue;
import dev.linecraft.extrusion.CrossSection;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.Space;
import dev.linecraft.internal.Require;
import dev.linecraft.mesh.PolygonMesh;
import dev.linecraft.placement.LineMask;
import dev.linecraft.placement.MaskMode;
import dev.linecraft.waypoint.CursorState;
import dev.linecraft.waypoint.Facing;
import dev.linecraft.waypoint.PathCursor;
import java.util.Arrays;

/** How points, paths, masks and places on paths are saved. */
final class GeometryCodecs {
  private GeometryCodecs() {}

  static void addTo(Codecs codecs, Json json) {
    codecs.addShared(PointList.class, points -> write(points, json), data -> points(data, codecs));
    codecs.addShared(
        LinePath.class, json::writeFields, data -> Codecs.fill(new LinePath(), data, json));
    codecs.addShared(
        Facing.class, json::writeFields, data -> Codecs.fill(new Facing(), data, json));
    codecs.addShared(LineMask.class, mask -> write(mask, codecs), data -> mask(data, codecs));
    codecs.add(PathCursor.class, cursor -> write(cursor, json), data -> cursor(data, codecs));
    codecs.add(
        CrossSection.class,
        section -> json.writeValue("sides", section.sides()),
        data ->
            data.getInt("sides") == 0
                ? CrossSection.RIBBON
                : CrossSection.tube(data.getInt("sides")));
  }

  private static void write(PointList points, Json json) {
    json.writeValue("xyz", Arrays.copyOf(points.items(), 3 * points.pointCount()));
    json.writeValue("size", points.pointCount());
    json.writeValue("space", points.space());
    json.writeValue("drawStart", points.requestedDrawStart());
    json.writeValue("drawEnd", points.requestedDrawEnd());
    json.writeValue("rank", points.rank());
  }

  /** The names and defaults are those of the fields, which is how release 0.1.0 wrote them. */
  private static PointList points(JsonValue data, Codecs codecs) {
    float[] xyz = data.has("xyz") ? data.get("xyz").asFloatArray() : new float[0];
    int size = data.getInt("size", 0);
    Require.range("point", 0, size, xyz.length / 3);
    PointList points =
        PointList.of3D(Arrays.copyOf(xyz, 3 * size))
            .space(Space.valueOf(data.getString("space", Space.WORLD.name())))
            .drawRange(data.getInt("drawStart", 0), data.getInt("drawEnd", PointList.LAST_POINT));
    long rank = data.getLong("rank", 0);
    points.rank(rank == 0 ? 0 : codecs.rank(rank));
    return points;
  }

  private static void write(LineMask mask, Codecs codecs) {
    codecs.put("path", mask.path(), LinePath.class);
    codecs.put("mesh", mask.mesh(), PolygonMesh.class);
    codecs.put("matrix", mask.matrix(), Affine3.class);
    codecs.put("mode", mask.mode(), MaskMode.class);
  }

  private static LineMask mask(JsonValue data, Codecs codecs) {
    LineMask mask =
        data.has("path")
            ? LineMask.of(codecs.get(data, "path", LinePath.class))
            : LineMask.of(codecs.get(data, "mesh", PolygonMesh.class));
    mask.matrix().set(codecs.get(data, "matrix", Affine3.class));
    return mask.mode(codecs.get(data, "mode", MaskMode.class));
  }

  private static void write(PathCursor cursor, Json json) {
    CursorState state = cursor.state();
    if (state != null) {
      json.writeObjectStart("state");
      json.writeFields(state);
      json.writeObjectEnd();
    }
  }

  private static PathCursor cursor(JsonValue data, Codecs codecs) {
    PathCursor cursor = new PathCursor();
    JsonValue state = data.get("state");
    if (state != null) {
      cursor.restore(
          new CursorState(
              state.getInt("segment"),
              state.getDouble("fraction"),
              state.getDouble("pause"),
              state.getBoolean("announced"),
              state.getBoolean("returning"),
              state.getBoolean("reversed"),
              state.getBoolean("arrived"),
              codecs.optional(state, "aside", Vector3.class)));
    }
    return cursor;
  }
}
