package dev.linecraft.extrusion;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.ShortArray;
import dev.linecraft.internal.Require;

/**
 * Triangles, in parts that 16-bit indices can reach. A vertex is a position, a normal, a colour of
 * four parts, a tangent along the line, a binormal across it, and two texture coordinates.
 */
public final class Extrusion {
  /** The floats of one vertex. */
  public static final int STRIDE = 18;

  private static final int MOST_VERTICES = 65_535;

  private final Array<FloatArray> vertices = new Array<>();
  private final Array<ShortArray> indices = new Array<>();
  private final Vector3 side = new Vector3();
  private final Vector3 bend = new Vector3();
  private final Vector3 outward = new Vector3();
  private final Vector3 place = new Vector3();
  private final Vector3 normal = new Vector3();
  private final Vector3 tangent = new Vector3();
  private final Vector3 binormal = new Vector3();
  private int parts;
  private int sides;
  private boolean linking;
  private boolean translucent;

  Extrusion() {}

  /** The number of parts. */
  public int partCount() {
    return parts;
  }

  /** The live vertices of a part. */
  public FloatArray vertices(int part) {
    return vertices.get(Require.index("part", part, parts));
  }

  /** The live, unsigned indices of a part: three for a triangle, anticlockwise from outside. */
  public ShortArray indices(int part) {
    return indices.get(Require.index("part", part, parts));
  }

  /** Whether any vertex has an alpha below 1. */
  public boolean isTranslucent() {
    return translucent;
  }

  void clear(CrossSection section) {
    sides = section.sides();
    parts = 0;
    linking = false;
    translucent = false;
  }

  /** Leaves a gap before the next ring. */
  void lift() {
    linking = false;
  }

  /** Adds a ring, and the triangles between it and the one before. */
  void add(Ring ring) {
    int perRing = sides == 0 ? 4 : sides + 1;
    if (parts == 0 || vertices(parts - 1).size / STRIDE + perRing > MOST_VERTICES) {
      startPart(linking ? perRing : 0);
    }
    int first = vertices(parts - 1).size / STRIDE;
    translucent |= ring.color.a < 1;
    side.set(ring.up).crs(ring.forward);
    bend.set(ring.axis).crs(ring.forward);
    if (sides == 0) {
      addRibbon(ring);
    } else {
      addTube(ring);
    }
    for (int i = 0; linking && i < Math.max(1, sides); i++) {
      addTriangle(first - perRing + i, first - perRing + i + 1, first + i);
      addTriangle(first + i, first - perRing + i + 1, first + i + 1);
    }
    linking = true;
  }

  private void startPart(int carried) {
    if (parts == vertices.size) {
      vertices.add(new FloatArray());
      indices.add(new ShortArray());
    }
    vertices.get(parts).clear();
    indices.get(parts).clear();
    if (carried > 0) {
      FloatArray full = vertices.get(parts - 1);
      vertices.get(parts).addAll(full, full.size - carried * STRIDE, carried * STRIDE);
    }
    parts++;
  }

  private void addRibbon(Ring ring) {
    Ring.squareTo(tangent.set(ring.course), side);
    normal.set(tangent).crs(side);
    binormal.set(side).scl(-1);
    for (int i = 0; i < 4; i++) {
      outward.set(side).scl(i % 2 == 0 ? 1 : -1);
      if (i == 2) {
        normal.scl(-1);
      }
      addVertex(ring, i % 2);
    }
  }

  private void addTube(Ring ring) {
    float cos = (float) Math.cos(ring.lean);
    float sin = (float) Math.sin(ring.lean);
    for (int i = 0; i <= sides; i++) {
      double angle = ring.roll + 2 * Math.PI * (i % sides) / sides;
      outward.set(ring.up).scl((float) Math.cos(angle)).mulAdd(side, (float) -Math.sin(angle));
      normal.set(outward).scl(cos).mulAdd(ring.forward, sin);
      tangent.set(ring.forward).scl(cos).mulAdd(outward, -sin);
      if (ring.crease != 0) {
        Ring.rotate(normal, ring.axis, ring.crease);
        Ring.rotate(tangent, ring.axis, ring.crease);
      }
      binormal.set(tangent).crs(normal);
      addVertex(ring, (float) i / sides);
    }
  }

  private void addVertex(Ring ring, float v) {
    place
        .set(outward)
        .mulAdd(bend, outward.dot(bend) * (ring.stretch - 1))
        .scl(ring.radius)
        .add(ring.centre);
    FloatArray out = vertices(parts - 1);
    out.add(place.x, place.y, place.z);
    out.add(normal.x, normal.y, normal.z);
    out.add(ring.color.r, ring.color.g, ring.color.b, ring.color.a);
    out.add(tangent.x, tangent.y, tangent.z);
    out.add(binormal.x, binormal.y, binormal.z);
    out.add(ring.u, v);
  }

  private void addTriangle(int a, int b, int c) {
    read(a, 0, place);
    if (read(b, 0, tangent).sub(place).crs(read(c, 0, binormal).sub(place)).isZero()) {
      return;
    }
    ShortArray out = indices(parts - 1);
    // A ribbon folds over on the inside of a tight corner, where its back would show.
    boolean folded = sides == 0 && tangent.dot(read(a, 3, normal)) < 0;
    int second = folded ? c : b;
    int third = folded ? b : c;
    out.add((short) a, (short) second, (short) third);
    if (sides == 0) {
      out.add((short) (a + 2), (short) (third + 2), (short) (second + 2));
    }
  }

  private Vector3 read(int vertex, int offset, Vector3 out) {
    float[] values = vertices(parts - 1).items;
    int at = vertex * STRIDE + offset;
    return out.set(values[at], values[at + 1], values[at + 2]);
  }
}
