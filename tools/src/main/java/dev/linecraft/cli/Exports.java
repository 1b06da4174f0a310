package dev.linecraft.cli;

import com.badlogic.gdx.files.FileHandle;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.component.Line;
import dev.linecraft.component.Stroke;
import dev.linecraft.component.Transform;
import dev.linecraft.format.RawPoints;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.scene.Scene;
import dev.linecraft.shape.LineFilters;
import dev.linecraft.svgout.SvgWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes a scene in the format that a file's extension names, keeping coordinates and lengths. */
final class Exports {
  /** How far, in world units, a simplified line may stray; null keeps every point. */
  @Nullable Float tolerance;

  /** For raw points: 2, 3, or {@link RawPoints#BY_SIZE} for the fewest that hold them. */
  int dimensions = RawPoints.BY_SIZE;

  /** Whether someone chose the strokes and the camera, so that their loss deserves a warning. */
  boolean hasLook = true;

  private int writtenDimensions;
  private final Path target;
  private final Consumer<String> warn;

  /**
   * Prepares to write a file.
   *
   * @param warn hears of what the format cannot hold, before the file is replaced, and may throw to
   *     prevent that
   */
  Exports(Path target, Consumer<String> warn) {
    this.target = target;
    this.warn = message -> warn.accept(target + ": " + message);
  }

  /**
   * Writes every point of a scene. A failure leaves the old file whole.
   *
   * @throws IllegalArgumentException if the extension is not known, or the format cannot hold the
   *     scene at all
   * @throws UncheckedIOException if the file cannot be written
   */
  static void write(Scene scene, Path target, Consumer<String> warn) {
    new Exports(target, warn).write(scene);
  }

  void write(Scene scene) {
    Target kind = Target.of(target);
    if (!kind.holdsPoints()) {
      throw new IllegalArgumentException(
          target + ": its extension is not known; it must be " + Target.DATA_KINDS);
    }
    try (SceneWorld loaded = new SceneWorld(scene, new LinecraftPlugin())) {
      loaded.clock().run(0, 1);
      if (kind == Target.SCENE) {
        simplify(loaded);
        OutputFiles.write(
            target, out -> out.write(sceneText(loaded, scene).getBytes(StandardCharsets.UTF_8)));
      } else if (kind == Target.SVG) {
        simplify(loaded);
        OutputFiles.write(target, out -> SvgWriter.geometry(loaded.world, scene, out, warn));
      } else {
        writeBare(loaded, kind);
      }
    }
  }

  private String sceneText(SceneWorld loaded, Scene scene) {
    return Formats.scenes().write(loaded.world, scene, new FileHandle(target.toFile()));
  }

  private void writeBare(SceneWorld loaded, Target kind) {
    Set<String> leftOut = new TreeSet<>();
    BareGeometry geometry = new BareGeometry(loaded, leftOut);
    if (geometry.isEmpty()) {
      throw new IllegalArgumentException(target + ": there are no points to write");
    }
    if (tolerance != null) {
      geometry.simplify(tolerance);
    }
    if (hasLook) {
      leftOut.add("strokes and the camera");
    }
    OutputFiles.write(
        target,
        out -> {
          switch (kind) {
            case OBJ -> geometry.writeObj(out);
            case RAW -> writtenDimensions = geometry.writeRaw(out, dimensions);
            default -> geometry.writeTable(out, kind == Target.TAB_TABLE);
          }
          if (!leftOut.isEmpty()) {
            warn.accept("left out: " + String.join(", ", leftOut));
          }
        });
    // Pairs and triples both fit a multiple of 24 bytes.
    if (kind == Target.RAW
        && dimensions == RawPoints.BY_SIZE
        && target.toFile().length() % 24 == 0) {
      warn.accept("read it with --dimensions " + writtenDimensions);
    }
  }

  private void simplify(SceneWorld loaded) {
    if (tolerance == null) {
      return;
    }
    int kept = 0;
    for (int entity : loaded.instance.entities()) {
      Line line = loaded.world.getMapper(Line.class).get(entity);
      Stroke stroke = loaded.world.getMapper(Stroke.class).get(entity);
      Transform transform = loaded.world.getMapper(Transform.class).get(entity);
      if (line == null) {
        continue;
      }
      if (line.path().hasDrawRange()
          || (stroke != null && (stroke.hasSegmentColors() || stroke.hasSegmentWidths()))) {
        kept++;
      } else {
        double stretch = transform == null ? 1 : Math.max(1e-30, stretch(transform.worldMatrix()));
        line.setAll(
            LineFilters.simplify(line, (float) Math.min(Float.MAX_VALUE, tolerance / stretch)));
      }
    }
    if (kept > 0) {
      warn.accept(
          "lines with a draw range, or a colour or width for each segment, are not simplified: "
              + kept);
    }
  }

  /** The most that a matrix can lengthen a vector by: exact without shear, and else a bound. */
  private static double stretch(Affine3 matrix) {
    float[] m = matrix.val;
    double most = 0;
    for (int i = 0; i < 3; i++) {
      double sum = 0;
      for (int j = 0; j < 3; j++) {
        sum +=
            Math.abs(
                (double) m[i] * m[j] + (double) m[4 + i] * m[4 + j] + (double) m[8 + i] * m[8 + j]);
      }
      most = Math.max(most, sum);
    }
    return Math.sqrt(most);
  }
}
