package dev.linecraft.format;

import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Writes lines and dots as a Wavefront OBJ file in UTF-8. */
public final class ObjWriter {
  private final Writer text;
  private long vertices;

  private ObjWriter(OutputStream out) {
    text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
  }

  /**
   * Writes an object for each name, of {@code l} or {@code p} elements. The stream is left open.
   */
  public static void write(
      Map<String, LinePath> lines, Map<String, PointList> dots, OutputStream out)
      throws IOException {
    ObjWriter obj = new ObjWriter(out);
    for (Map.Entry<String, LinePath> line : lines.entrySet()) {
      obj.segments(line.getValue(), obj.object(line.getKey(), line.getValue().points()));
    }
    for (Map.Entry<String, PointList> list : dots.entrySet()) {
      for (long i = obj.object(list.getKey(), list.getValue()); i <= obj.vertices; i++) {
        obj.text.write("p " + i + "\n");
      }
    }
    obj.text.flush();
  }

  /** Writes a name and vertices, and returns the number of the first. */
  private long object(String name, PointList points) throws IOException {
    String word = name.replaceAll("[\\p{Cntrl}#\\\\]", "_").trim();
    text.write("o " + (word.isEmpty() ? "unnamed" : word) + "\n");
    for (int i = 0; i < points.pointCount(); i++) {
      text.write(
          "v "
              + Numbers.text(points.x(i))
              + " "
              + Numbers.text(points.y(i))
              + " "
              + Numbers.text(points.z(i))
              + "\n");
    }
    long first = vertices + 1;
    vertices += points.pointCount();
    return first;
  }

  /**
   * An element for each segment, as modellers write them: some read only two vertices of an {@code
   * l}.
   */
  private void segments(LinePath line, long first) throws IOException {
    for (int i = 0; i < line.segmentCount(); i++) {
      text.write("l " + (first + line.startOf(i)) + " " + (first + line.endOf(i)) + "\n");
    }
  }
}
