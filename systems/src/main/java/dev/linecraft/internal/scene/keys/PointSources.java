package dev.linecraft.internal.scene.keys;

import com.badlogic.gdx.files.FileHandle;
import dev.linecraft.format.InputException;
import dev.linecraft.format.InputFiles;
import dev.linecraft.format.ObjFile;
import dev.linecraft.format.RawPoints;
import dev.linecraft.format.TableReader;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;

/** Reads tables, meshes and raw points, by their extensions. */
public final class PointSources {
  public static final String KINDS = "points come from .csv, .tsv, .txt, .obj or .bytes files";

  private PointSources() {}

  /** A file's one line as it is, or else its segments as one discrete line. */
  static LinePath asLine(FileHandle file) {
    if (isMesh(file)) {
      return ObjFile.read(file).wireframe();
    }
    Collection<LinePath> lines = lines(file).values();
    if (lines.size() == 1) {
      return lines.iterator().next();
    }
    LinePath all = new LinePath().type(LineType.DISCRETE);
    lines.forEach(all::append);
    return all;
  }

  /** A table's rows or a mesh's vertices. */
  static PointList asPoints(FileHandle file) {
    if (isMesh(file)) {
      return ObjFile.read(file).mesh().vertices();
    }
    PointList all = new PointList();
    lines(file).values().forEach(line -> all.addAll(line.toArray(3), 3));
    return all;
  }

  static boolean isRaw(FileHandle file) {
    return InputFiles.extension(file).equals("bytes");
  }

  public static LinePath rawLine(FileHandle file, int dimensions) {
    return new LinePath().setAll(RawPoints.read(file, dimensions));
  }

  public static Map<String, LinePath> lines(FileHandle file) {
    return isRaw(file)
        ? Collections.singletonMap("", rawLine(file, RawPoints.BY_SIZE))
        : TableReader.read(file);
  }

  public static boolean isKnown(FileHandle file) {
    return InputFiles.extension(file).matches("csv|tsv|txt|obj|bytes");
  }

  public static boolean isMesh(FileHandle file) {
    if (!isKnown(file)) {
      throw new InputException(file, "its extension is not known here; " + KINDS);
    }
    return InputFiles.extension(file).equals("obj");
  }
}
