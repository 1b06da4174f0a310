package dev.linecraft.internal.stroke;

import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import org.jspecify.annotations.Nullable;

/**
 * One end of a stretch of ink, and its shape. It has a cap, or a join, or with neither the next
 * stretch runs straight on from it.
 */
public final class End {
  /** The most that a chord falls short of its arc, in pixels. */
  public static final double SAG = 0.02;

  private static final int MOST_CHORDS = 128;

  /** -1 at the start of a stretch, and 1 at its end. */
  public final int way;

  /** The share of the way along the segment. */
  public double along;

  /** Where it is in the gradient and the width curve. */
  public float fraction;

  /** Half the width with the border, in the width's unit. */
  public double radius;

  public @Nullable Cap cap;

  /** What a cap is moved outwards by: some of the width's unit, and some pixels. */
  public double overhang;

  public double extraPixels;

  /** A miter that is too long has become a bevel. */
  public @Nullable Join join;

  /** At a join: the other segment, and its radius there. */
  public int neighbour;

  public double otherRadius;

  /** At a join, the line's turn as it runs forwards. A turn to the left is positive. */
  public double cos;

  public double sin;

  /** The vertices of a round cap or join; 0 for a true arc. */
  public int vertices;

  End(int way) {
    this.way = way;
  }

  /** Takes the turn between its own segment's direction and its neighbour's, both of length 1. */
  public void turn(double x, double y, double otherX, double otherY) {
    cos = x * otherX + y * otherY;
    sin = way * (x * otherY - y * otherX);
  }

  /** The cosine of half the turn. A miter is as long as the radius over this. */
  public double halfCos() {
    return Math.sqrt(Math.max(0, 1 + cos) / 2);
  }

  /** The tangent of half the turn. A miter reaches past the end by the radius times this. */
  public double halfTan() {
    return cos > -1 ? Math.abs(sin) / (1 + cos) : Double.MAX_VALUE;
  }

  /** The side that a join opens on: 1 for the left, and -1 for the right. */
  public int outside() {
    return sin > 0 ? -1 : 1;
  }

  /** Whether it is a round join with a narrower neighbour, which leaves it a whole round cap. */
  public boolean bulges() {
    return join == Join.ROUND && otherRadius < 0.999 * radius;
  }

  /**
   * Goes round a cap from its left edge to its right one. Returns whether it adds any ink.
   *
   * @param size the radius in the rim's units
   * @param stem how far it is moved outwards in those
   * @param pixel the length of a pixel in those
   */
  public boolean traceCap(double size, double stem, double pixel, Rim rim) {
    boolean isRound = cap == Cap.ROUND || bulges();
    double reach = stem + (cap == Cap.SQUARE ? size : 0);
    if (reach > 0) {
      rim.add(0, size);
    }
    if (isRound) {
      int chords = chords(Math.PI, size / pixel, bulges() ? 0 : vertices);
      arc(reach, size, Math.PI / chords, chords, way, rim);
    } else {
      rim.add(way * reach, size);
      rim.add(way * reach, -size);
    }
    if (reach > 0) {
      rim.add(0, -size);
    }
    return isRound || reach > 0;
  }

  /**
   * Goes round the outside of a join, as far as its bisector, where the neighbour's half starts.
   *
   * @param size the radius in the rim's units
   * @param otherSize the neighbour's
   * @param pixel the length of a pixel in those
   */
  public void traceJoin(double size, double otherSize, double pixel, Rim rim) {
    double least = Math.min(size, otherSize);
    double left = outside() * least;
    if (join == Join.MITER) {
      rim.add(0, left);
      rim.add(way * least * halfTan(), left);
    } else if (join == Join.BEVEL && least < size) {
      traceShoulder(way * size * Math.abs(sin), outside() * size, least / size, rim);
    } else {
      double angle = Math.atan2(Math.abs(sin), cos);
      int chords = join == Join.BEVEL ? 1 : chords(angle, least / pixel, vertices);
      arc(0, left, angle / chords, chords / 2, way, rim);
      if (chords % 2 == 1) {
        double middle = Math.cos(angle / chords / 2);
        rim.add(way * least * middle * Math.sin(angle / 2), left * middle * Math.cos(angle / 2));
      }
    }
  }

  /** The chords of an arc with a radius in pixels. */
  static int chords(double angle, double pixels, int vertices) {
    double fine = angle * Math.sqrt(pixels / (8 * SAG));
    return 1 + (int) Math.min(MOST_CHORDS - 1, vertices > 0 ? vertices : fine);
  }

  /** An arc that starts on the left for a positive radius, and turns one way along the segment. */
  static void arc(double stem, double size, double step, int chords, int way, Rim rim) {
    double stepCos = Math.cos(step);
    double stepSin = Math.sin(step);
    double ahead = 0;
    double left = 1;
    for (int i = 0; i <= chords; i++) {
      rim.add(way * (stem + ahead * Math.abs(size)), left * size);
      double next = ahead * stepCos + left * stepSin;
      left = left * stepCos - ahead * stepSin;
      ahead = next;
    }
  }

  /**
   * The wider segment's half of a bevel, as far as the edges of the narrower, which has a share of
   * its width.
   */
  private void traceShoulder(double ahead, double left, double share, Rim rim) {
    double middle = (1 + cos) / 2;
    double enters = Math.max(0, (-share - cos) / (middle - cos));
    double leaves = Math.min(1, (share - cos) / (middle - cos));
    rim.add(0, left * Math.min(1, share / Math.abs(cos)));
    if (enters <= leaves) {
      rim.add(ahead / 2 * enters, left * (1 + (middle - 1) * enters));
      rim.add(ahead / 2 * leaves, left * (1 + (middle - 1) * leaves));
    }
    rim.add(ahead / 2 * Math.min(1, share / middle), left * Math.min(middle, share));
  }
}
