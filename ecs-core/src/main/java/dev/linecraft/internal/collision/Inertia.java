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

  /** Counts one more piece. */
  public void add(ConvexPiece piece) {
    double x = piece.x(0);
    double y = piece.y(0);
    double squared = piece.radius() * piece.radius();
    add(piece.share * Math.PI * squared, x, y, squared / 2);
    for (int i = 1; i + 1 < piece.size(); i++) {
      double ax = piece.x(i) - x;
      double ay = piece.y(i) - y;
      double bx = piece.x(i + 1) - x;
      double by = piece.y(i + 1) - y;
      add(
          piece.share * Math.abs(ax * by - ay * bx) / 2,
          x + (ax + bx) / 3,
          y + (ay + by) / 3,
          (ax * ax + ay * ay + bx * bx + by * by - ax * bx - ay * by) / 18);
    }
  }

  private void add(double part, double x, double y, double gyration) {
    area += part;
    sumX += part * x;
    sumY += part * y;
    moment += part * (gyration + x * x + y * y);
  }
}
