package dev.linecraft.internal.collision;

/** The area of some pieces, its centre and its polar moment, in metres. */
public final class Inertia {
  private double area;
  private double sumX;
  private double sumY;
  private double moment;

  /** Square metres. */
  public double area() {
    return area;
  }

  /** The x of the centre. */
  public double x() {
    return area > 0 ? sumX / area : 0;
  }

  /** The y of the centre. */
  public double y() {
    return area > 0 ? sumY / area : 0;
  }

  /** The moment of inertia about the centre, for a mass of 1. */
  public double gyration() {
    return area > 0 ? Math.max(0, moment / area - x() * x() - y() * y()) : 0;
  }

  /** Counts nothing any more. */
  public void clear() {
    area = 0;
    sumX = 0;
    sumY = 0;
    moment = 0;
  }

  /** Counts another's area some times over. With a density for that, the area is a mass. */
  public void add(Inertia other, double times) {
    add(other.area * times, other.x(), other.y(), other.gyration());
  }

  /** Counts one more piece. */
  public void add(ConvexPiece piece) {
    double squared = piece.radius() * piece.radius();
    add(Math.PI * squared, piece.x(0), piece.y(0), squared / 2);
    addRing(piece.xy, 0, piece.size());
  }

  /** Counts an area with a centre and a {@link #gyration}. */
  public void add(double part, double x, double y, double gyration) {
    area += part;
    sumX += part * x;
    sumY += part * y;
    moment += part * (gyration + x * x + y * y);
  }

  /** Counts what lies to the left of some rings. */
  void add(Rings rings) {
    for (int ring = 0, first = 0; ring < rings.ends.size; first = rings.ends.get(ring++)) {
      addRing(rings.xy, first, rings.ends.get(ring));
    }
  }

  private void addRing(double[] xy, int first, int end) {
    double x = xy[2 * first];
    double y = xy[2 * first + 1];
    for (int i = first + 1; i + 1 < end; i++) {
      double ax = xy[2 * i] - x;
      double ay = xy[2 * i + 1] - y;
      double bx = xy[2 * i + 2] - x;
      double by = xy[2 * i + 3] - y;
      add(
          (ax * by - ay * bx) / 2,
          x + (ax + bx) / 3,
          y + (ay + by) / 3,
          (ax * ax + ay * ay + bx * bx + by * by - ax * bx - ay * by) / 18);
    }
  }
}
