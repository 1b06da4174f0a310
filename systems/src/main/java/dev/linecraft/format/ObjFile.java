package dev.linecraft.format;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.mesh.PolygonMesh;
import dev.linecraft.shape.Wireframes;
import java.nio.charset.Charset;

/**
 * The geometry of a Wavefront OBJ file. Materials and texture coordinates are passed over. It is
 * read here because the OBJ libraries drop {@code l} and {@code p} elements.
 */
public final class ObjFile {

  private final PolygonMesh mesh = new PolygonMesh();
  private final LinePath polylines = new LinePath().type(LineType.DISCRETE);
  private final PointList points = new PointList();
  private final PointList normals = new PointList();

  /**
   * For each vertex, the normal that faces give it, counted from 1; 0 for none, and -1 if they
   * disagree.
   */
  private final IntArray normalOf = new IntArray();

  private final Vector3 vertex = new Vector3();
  private final FileHandle file;
  private boolean hasElements;

  private ObjFile(FileHandle file) {
    this.file = file;
  }

  /**
   * Reads a file.
   *
   * @throws InputException if it is missing or malformed
   */
  public static ObjFile read(FileHandle file) {
    ObjFile obj = new ObjFile(file);
    Charset charset = InputFiles.charset(file);
    checkLimits(file, charset);
    try (ObjWords words = new ObjWords(file, charset)) {
      for (String keyword = words.keyword(); !keyword.isEmpty(); keyword = words.keyword()) {
        obj.add(keyword, words);
      }
    }
    if (obj.mesh.vertices().pointCount() == 0) {
      throw new InputException(file, "it has no vertices; an OBJ file lists them as \"v x y z\"");
    }
    obj.assignNormals();
    return obj;
  }

  /** The vertices and the polygons. */
  public PolygonMesh mesh() {
    return mesh;
  }

  /**
   * Each polygon edge once, and then the segments of the {@code l} elements, as a discrete line.
   */
  public LinePath wireframe() {
    return withPolylines(Wireframes.of(mesh));
  }

  /**
   * Like {@link #wireframe}, with only the {@linkplain Wireframes#creases creases} past an angle in
   * degrees.
   */
  public LinePath creases(float degrees) {
    return withPolylines(Wireframes.creases(mesh, degrees));
  }

  /** The {@code p} elements; or every vertex, if the file has nothing but vertices. */
  public PointList points() {
    return hasElements ? points : mesh.vertices();
  }

  private LinePath withPolylines(LinePath edges) {
    Limits.checkPoints(file, edges.append(polylines).pointCount());
    return edges;
  }

  /** Counting first refuses a file before its points fill the heap. */
  private static void checkLimits(FileHandle file, Charset charset) {
    long vertices = 0;
    long normals = 0;
    long corners = 0;
    try (ObjWords words = new ObjWords(file, charset)) {
      for (String keyword = words.keyword(); !keyword.isEmpty(); keyword = words.keyword()) {
        switch (keyword) {
          case "v" -> vertices++;
          case "vn" -> normals++;
          case "f", "fo", "p" -> corners += countWords(words);
          case "l" -> corners += 2 * Math.max(0, countWords(words) - 1);
          default -> {}
        }
        Limits.checkPoints(file, Math.max(corners, Math.max(vertices, normals)));
      }
    }
  }

  private static long countWords(ObjWords words) {
    long count = 0;
    while (count <= Limits.POINTS && !words.next().isEmpty()) {
      count++;
    }
    return count;
  }

  private void add(String keyword, ObjWords words) {
    switch (keyword) {
      case "v" -> {
        mesh.vertices().add(coordinate(words, 0), coordinate(words, 1), coordinate(words, 2));
        normalOf.add(0);
      }
      case "vn" -> addNormal(words);
      case "f", "fo" -> mesh.addPolygon(indices(keyword, words, 3));
      case "l" -> addPolyline(indices(keyword, words, 2));
      case "p" -> {
        for (int index : indices(keyword, words, 1)) {
          points.add(mesh.vertices().point(index, vertex));
        }
      }
      default -> requireKeyword(keyword, words);
    }
  }

  /** Passing over a mistyped vertex would shift every index after it. */
  private void requireKeyword(String keyword, ObjWords words) {
    boolean isMistyped =
        keyword.length() == 1
            ? "VFLP".contains(keyword)
            : "vflp".indexOf(keyword.charAt(0)) >= 0 && !Character.isLetter(keyword.charAt(1));
    if (isMistyped || "+-.0123456789".indexOf(keyword.charAt(0)) >= 0) {
      throw fault(
          words,
          InputException.quote(keyword)
              + " is not a statement; a line starts with a word such as v, f, l or p, and a blank");
    }
  }

  /**
   * Exporters write NaN for the normal of a sliver. Such a normal counts as not known, and is no
   * error.
   */
  private void addNormal(ObjWords words) {
    float[] xyz = new float[3];
    for (int i = 0; i < 3; i++) {
      xyz[i] = (float) Numbers.parse(words.next().replace(',', '.'));
    }
    normals.addAll(Float.isFinite(xyz[0] + xyz[1] + xyz[2]) ? xyz : new float[3], 3);
  }

  private void addPolyline(int[] indices) {
    for (int i = 1; i < indices.length; i++) {
      polylines.add(mesh.vertices().point(indices[i - 1], vertex));
      polylines.add(mesh.vertices().point(indices[i], vertex));
    }
  }

  private void noteNormal(int index, String corner) {
    int slash = corner.lastIndexOf('/');
    double number = slash > corner.indexOf('/') ? Numbers.parse(corner.substring(slash + 1)) : 0;
    int normal =
        Math.abs(number) <= normals.pointCount()
            ? (int) (number < 0 ? normals.pointCount() + number + 1 : number)
            : 0;
    int before = normalOf.get(index);
    normalOf.set(index, normal > 0 && (before == 0 || before == normal) ? normal : -1);
  }

  private void assignNormals() {
    if (mesh.polygonCount() == 0 && normals.pointCount() == normalOf.size) {
      // A scanned cloud has no faces, and lists a normal for each vertex.
      mesh.normals().setAll(normals);
    } else if (normals.pointCount() > 0) {
      Vector3 normal = new Vector3();
      for (int i = 0; i < normalOf.size; i++) {
        mesh.normals()
            .add(normalOf.get(i) > 0 ? normals.point(normalOf.get(i) - 1, normal) : Vector3.Zero);
      }
    }
  }

  private int[] indices(String keyword, ObjWords words, int least) {
    int count = mesh.vertices().pointCount();
    IntArray indices = new IntArray();
    for (String word = words.next(); !word.isEmpty(); word = words.next()) {
      double number =
          Numbers.parse(word.indexOf('/') < 0 ? word : word.substring(0, word.indexOf('/')));
      if (number != Math.rint(number) || number == 0 || Math.abs(number) > count) {
        throw fault(
            words,
            InputException.quote(word)
                + " is not a vertex; there are "
                + count
                + " so far, counted from 1");
      }
      indices.add((int) (number > 0 ? number - 1 : count + number));
      if (keyword.startsWith("f")) {
        noteNormal(indices.peek(), word);
      }
    }
    if (indices.size < least) {
      throw fault(
          words,
          InputException.quote(keyword)
              + " needs at least "
              + least
              + " vertices, and has "
              + indices.size);
    }
    hasElements = true;
    return indices.toArray();
  }

  private float coordinate(ObjWords words, int axis) {
    String word = words.next();
    if (word.isEmpty()) {
      throw fault(words, "\"v\" needs at least 3 coordinates, and has " + axis);
    }
    double value = Numbers.parse(word.replace(',', '.'));
    if (!Float.isFinite((float) value)) {
      throw fault(words, Numbers.fault(word, value));
    }
    return (float) value;
  }

  private InputException fault(ObjWords words, String cause) {
    return new InputException(file, "line " + words.line(), cause);
  }
}
