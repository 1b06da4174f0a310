package dev.linecraft.cli;

import com.artemis.World;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.component.Line;
import dev.linecraft.component.Points;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.EditablePoints;
import dev.linecraft.scene.Scene;
import java.io.File;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Prints what a file holds. */
@Command(
    name = "info",
    description = "Print counts, length and bounds as JSON.",
    footer = "%nExample: linecraft info track.csv")
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class InfoCommand extends ReadingTask {
  @Parameters(paramLabel = "FILE", description = FILE_KINDS)
  File file;

  private final Bounds bounds = new Bounds();
  private long points;
  private long segments;
  private double length;

  @Override
  public Integer call() throws IOException {
    Scene scene = read(file, null);
    try (SceneWorld loaded = new SceneWorld(scene, new LinecraftPlugin())) {
      loaded.clock().run(0, 1);
      for (int entity : loaded.instance.entities()) {
        count(loaded.world, entity);
      }
    }
    if (bounds.isEmpty()) {
      bounds.include(0, 0, 0);
    }
    printJson(
        json -> {
          json.writeStartObject();
          json.writeNumberField("entities", scene.entities.size());
          json.writeNumberField("points", points);
          json.writeNumberField("segments", segments);
          json.writeNumberField("length", length);
          json.writeArrayFieldStart("bounds");
          writeVector(json, bounds.minX, bounds.minY, bounds.minZ);
          writeVector(json, bounds.maxX, bounds.maxY, bounds.maxZ);
          json.writeEndArray();
          json.writeEndObject();
        });
    return 0;
  }

  private void count(World world, int entity) {
    Transform transform = world.getMapper(Transform.class).get(entity);
    Affine3 matrix = transform == null ? new Affine3() : transform.worldMatrix();
    Line line = world.getMapper(Line.class).get(entity);
    Points dots = world.getMapper(Points.class).get(entity);
    if (line != null) {
      count(line, matrix);
      segments += line.segmentCount();
      for (int i = 0; i < line.segmentCount(); i++) {
        length += line.path().segmentLength(i, matrix);
      }
    }
    if (dots != null) {
      count(dots, matrix);
    }
  }

  private void count(EditablePoints<?> list, Affine3 matrix) {
    Vector3 point = new Vector3();
    points += list.pointCount();
    for (int i = 0; i < list.pointCount(); i++) {
      matrix.applyTo(list.point(i, point));
      bounds.include(point.x, point.y, point.z);
    }
  }
}
