package dev.linecraft.format;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.mesh.PolygonMesh;
import dev.linecraft.shape.Wireframes;
import java.util.regex.Pattern;

/**
 * The geometry of a Wavefront OBJ file. Materials and texture coordinates are passed over. It is
 * read here because the OBJ libraries drop {@code l} and {@code p} elements.
 */
public final class ObjFile {
  private static final Pattern BLANKS = Pattern.compile("[\\s\u00a0]+");

  private final PolygonMesh mesh = new PolygonMesh();
  private final LinePath polylines = new LinePath().type(LineType.DISCRETE);
  private final PointList points = new PointList();
  private final PointList normals = new PointList();

  /**
   * For each vertex, the normal that faces give it, counted from 1; 0 for none, and -1 if they
   * disagree.
   */
  private final IntArray normalOf = new IntArray();

  private final FileHandle file;
  private int lineNumber;
  private long elementPoints;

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
    String text = InputFiles.text(file);
    StringBuilder statement = new StringBuilder();
    for (int start = 0; start <= text.length(); ) {
      int end = text.indexOf('\n', start);
      end = end < 0 ? text.length() : end;
      String line = text.substring(start, end);
      line = (line.indexOf('#') < 0 ? line : line.substring(0, line.indexOf('#'))).trim();
      start = end + 1;
      obj.lineNumber++;
      if (line.endsWith("\\") && start <= text.length()) {
        statement.append(line, 0, line.length() - 1).append(' ');
      } else {
        obj.add(BLANKS.split(statement.append(line).toString().trim(), -1));
        statement.setLength(0);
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
    return elementPoints == 0 ? mesh.vertices() : points;
  }

  private LinePath withPolylines(LinePath edges) {
    Limits.checkPoints(file, edges.append(polylines).pointCount());
    return edges;
  }

  private void add(String[] words) {
    switch (words[0]) {
      case "v" -> {
        requireWords(words, 3, "coordinates");
        mesh.vertices().add(coordinate(words[1]), coordinate(words[2]), coordinate(words[3]));
        normalOf.add(0);
        Limits.checkPoints(file, mesh.vertices().pointCount());
      }
      case "vn" -> addNormal(words);
      case "f" -> addFace(words);
      case "l" -> polylines.append(new LinePath().setAll(vertices(indices(words, 2))));
      case "p" -> points.addAll(vertices(indices(words, 1)).toArray(3), 3);
      default -> {}
    }
  }

  /**
   * Exporters write NaN for the normal of a sliver. Such a normal counts as not known, and is no
   * error.
   */
  private void addNormal(String[] words) {
    float[] xyz = new float[3];
    for (int i = 0; i < 3 && words.length > 3; i++) {
      xyz[i] = (float) Numbers.parse(words[i + 1].replace(',', '.'));
    }
    normals.addAll(Float.isFinite(xyz[0] + xyz[1] + xyz[2]) ? xyz : new float[3], 3);
    Limits.checkPoints(file, normals.pointCount());
  }

  private void addFace(String[] words) {
    int[] indices = indices(words, 3);
    mesh.addPolygon(indices);
    for (int i = 0; i < indices.length; i++) {
      String word = words[i + 1];
      int slash = word.lastIndexOf('/');
      double number = slash > word.indexOf('/') ? Numbers.parse(word.substring(slash + 1)) : 0;
      int normal =
          Math.abs(number) <= normals.pointCount()
              ? (int) (number < 0 ? normals.pointCount() + number + 1 : number)
              : 0;
      int before = normalOf.get(indices[i]);
      normalOf.set(indices[i], normal > 0 && (before == 0 || before == normal) ? normal : -1);
    }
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

  private PointList vertices(int[] indices) {
    PointList list = new PointList();
    Vector3 point = new Vector3();
    for (int index : indices) {
      list.add(mesh.vertices().point(index, point));
    }
    return list;
  }

  private int[] indices(String[] words, int least) {
    requireWords(words, least, "vertices");
    int count = mesh.vertices().pointCount();
    int[] indices = new int[words.length - 1];
    for (int i = 0; i < indices.length; i++) {
      String word = words[i + 1];
      double number =
          Numbers.parse(word.indexOf('/') < 0 ? word : word.substring(0, word.indexOf('/')));
      if (number != Math.rint(number) || number == 0 || Math.abs(number) > count) {
        throw fault(
            InputException.quote(word)
                + " is not a vertex; there are "
                + count
                + " so far, counted from 1");
      }
      indices[i] = (int) (number > 0 ? number - 1 : count + number);
    }
    elementPoints += indices.length;
    Limits.checkPoints(file, elementPoints);
    return indices;
  }

  private float coordinate(String word) {
    double value = Numbers.parse(word.replace(',', '.'));
    if (!Float.isFinite((float) value)) {
      throw fault(Numbers.fault(word, value));
    }
    return (float) value;
  }

  private void requireWords(String[] words, int least, String what) {
    if (words.length <= least) {
      throw fault(
          InputException.quote(words[0])
              + " needs at least "
              + least
              + " "
              + what
              + ", and has "
              + (words.length - 1));
    }
  }

  private InputException fault(String cause) {
    return new InputException(file, "line " + lineNumber, cause);
  }
}
