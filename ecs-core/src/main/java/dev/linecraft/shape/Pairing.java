package dev.linecraft.shape;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;

/** Gives two shapes the same number of points, without changing how either looks. */
final class Pairing {
  /** The starts that are tried round a loop. */
  private static final int STARTS = 72;

  /** Fractions of a length that are closer than this count as one. */
  private static final double SAME = 1e-7;

  final LinePath from = new LinePath();
  final LinePath to = new LinePath();
  private final Vector3 point = new Vector3();

  private Pairing() {}

  /** Repeats points of the shorter list. An empty one stands for the middle of the other. */
  static Pairing ofPoints(PointList one, PointList other) {
    Pairing pairs = new Pairing();
    int count = Math.max(one.pointCount(), other.pointCount());
    pairs.repeat(one.pointCount() == 0 ? middleOf(other) : one, count, pairs.from);
    pairs.repeat(other.pointCount() == 0 ? middleOf(one) : other, count, pairs.to);
    return pairs;
  }

  /** The type of {@link #from}, and whether it is closed, are those of the shapes between. */
  static Pairing ofLines(LinePath one, LinePath other) {
    boolean alike =
        one.pointCount() == other.pointCount()
            && one.type() == other.type()
            && one.isClosed() == other.isClosed();
    if (alike || one.segmentCount() == 0 || other.segmentCount() == 0) {
      Pairing pairs = ofPoints(one.points(), other.points());
      LinePath links = one.segmentCount() == 0 ? other : one;
      pairs.from.type(links.type()).closed(links.isClosed());
      return pairs;
    }
    Pairing pairs = new Pairing();
    if (one.type() == LineType.DISCRETE || other.type() == LineType.DISCRETE) {
      int count = Math.max(one.segmentCount(), other.segmentCount());
      pairs.split(one, count, pairs.from.type(LineType.DISCRETE));
      pairs.split(other, count, pairs.to);
    } else {
      pairs.matchByLength(whole(one), whole(other));
    }
    return pairs;
  }

  private void repeat(PointList points, int count, LinePath out) {
    for (long i = 0; i < count; i++) {
      out.add(points.point((int) (i * points.pointCount() / count), point));
    }
  }

  private void split(LinePath line, long count, LinePath out) {
    int segments = line.segmentCount();
    for (int segment = 0; segment < segments; segment++) {
      double parts = (double) ((segment + 1) * count / segments - segment * count / segments);
      for (int part = 0; part < parts; part++) {
        out.add(line.pointOn(segment, part / parts, point));
        out.add(line.pointOn(segment, (part + 1) / parts, point));
      }
    }
  }

  /** Each line gets a point wherever either has one, so both keep their corners. */
  private void matchByLength(LinePath one, LinePath given) {
    boolean loops = one.isClosed() && given.isClosed();
    LinePath other = loops ? aligned(given, one) : given;
    int here = 0;
    int there = 0;
    while (here < one.segmentCount() && there < other.segmentCount()) {
      double at = Math.max(fractionAt(one, here), fractionAt(other, there));
      from.add(pointAt(one, here, at));
      to.add(pointAt(other, there, at));
      double lead = fractionAt(one, here + 1) - fractionAt(other, there + 1);
      // A last segment is not left while the other line has more.
      boolean hereIsLast = here == one.segmentCount() - 1;
      boolean thereIsLast = there == other.segmentCount() - 1;
      here += thereIsLast || (!hereIsLast && lead < SAME) ? 1 : 0;
      there += hereIsLast || (!thereIsLast && lead > -SAME) ? 1 : 0;
    }
    if (!loops) {
      from.add(one.pointOn(one.segmentCount() - 1, 1, point));
      to.add(other.pointOn(other.segmentCount() - 1, 1, point));
    }
    from.closed(loops);
  }

  private Vector3 pointAt(LinePath line, int segment, double fraction) {
    double start = fractionAt(line, segment);
    double share =
        fraction - start < SAME ? 0 : (fraction - start) / (fractionAt(line, segment + 1) - start);
    return line.pointOn(segment, Math.min(1, share), point);
  }

  /**
   * A loop that starts where, and runs the way that, it lies nearest to another, so that the morph
   * does not twist.
   */
  private LinePath aligned(LinePath loop, LinePath guide) {
    PointList own = samples(loop);
    PointList wanted = samples(guide);
    double least = Double.POSITIVE_INFINITY;
    int best = 0;
    for (int choice = 0; choice < 2 * STARTS; choice++) {
      double sum = 0;
      for (int i = 0; i < STARTS; i++) {
        own.point(Math.floorMod(choice < STARTS ? choice + i : choice - i, STARTS), point);
        sum += point.dst2(wanted.x(i), wanted.y(i), wanted.z(i));
      }
      if (sum < least) {
        least = sum;
        best = choice;
      }
    }
    LinePath turned = new LinePath().closed(true).add(own.point(best % STARTS, point));
    int segment = loop.segmentAtFraction((float) (best % STARTS) / STARTS);
    int count = loop.pointCount();
    for (int i = 0; i < count; i++) {
      turned.add(
          loop.point(Math.floorMod(best < STARTS ? segment + 1 + i : segment - i, count), point));
    }
    return turned;
  }

  private PointList samples(LinePath loop) {
    PointList samples = new PointList();
    for (int i = 0; i < STARTS; i++) {
      samples.add(loop.pointAtFraction((float) i / STARTS, point));
    }
    return samples;
  }

  private static double fractionAt(LinePath line, int segment) {
    double length = line.distanceTo(line.segmentCount());
    return length == 0 ? (double) segment / line.segmentCount() : line.distanceTo(segment) / length;
  }

  private static LinePath whole(LinePath line) {
    return new LinePath().setAll(line).closed(line.isClosed());
  }

  private static PointList middleOf(PointList points) {
    Vector3 sum = new Vector3();
    Vector3 each = new Vector3();
    for (int i = 0; i < points.pointCount(); i++) {
      sum.mulAdd(points.point(i, each), 1f / points.pointCount());
    }
    return new PointList().add(sum);
  }
}
