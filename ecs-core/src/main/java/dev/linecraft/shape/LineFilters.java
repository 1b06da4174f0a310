package dev.linecraft.shape;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.EditableLine;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.internal.Require;
import java.util.Arrays;
import java.util.List;

/**
 * Makes a new line with fewer, more or better placed points, in 2D or 3D. It has the type and space
 * of the original, is closed if that is, and has no draw range. Open ends stay where they are. On a
 * discrete line, consecutive segments that touch are worked on as one stretch, and gaps stay gaps.
 */
public final class LineFilters {
  private LineFilters() {}

  /**
   * Drops the points that the line can do without, by the Ramer-Douglas-Peucker method. No point of
   * the original is farther than the tolerance from the result. A closed line keeps its first point
   * and at least a triangle.
   */
  public static LinePath simplify(EditableLine<?> line, float tolerance) {
    Simplifier simplifier = new Simplifier(Require.atLeast("tolerance", tolerance, 0), 1);
    List<LinePath> runs = Runs.of(line);
    runs.replaceAll(simplifier::simplify);
    return Runs.like(line, runs);
  }

  /** Cuts every segment into equal parts. */
  public static LinePath subdivide(EditableLine<?> line, int parts) {
    limit(
        "subdividing this line",
        line,
        (double) line.segmentCount() * Require.atLeast("parts", parts, 1));
    List<LinePath> runs = Runs.of(line);
    runs.replaceAll(run -> cut(run, parts));
    return Runs.like(line, runs);
  }

  /**
   * Puts points at even distances along the line, so that it has a number of segments. Corners
   * between them are cut.
   */
  public static LinePath resample(EditableLine<?> line, int segments) {
    limit("resampling this line", line, segments);
    List<LinePath> runs = Runs.of(line);
    int extra = runs.stream().mapToInt(run -> leastSegments(run) - 1).sum();
    Require.atLeast("the number of segments", segments, Math.max(1, runs.size() + extra));
    int[] shares =
        Shares.of(segments - extra, runs.stream().mapToDouble(LineFilters::length).toArray());
    for (int i = 0; i < shares.length; i++) {
      runs.set(i, even(runs.get(i), shares[i] + leastSegments(runs.get(i)) - 1));
    }
    return Runs.like(line, runs);
  }

  /**
   * Like {@link #resample}, with the fewest points that are no farther apart along the line than a
   * spacing.
   */
  public static LinePath resampleEvery(EditableLine<?> line, float spacing) {
    return Runs.like(
        line, spaced("a spacing of " + spacing, line, Require.positive("spacing", spacing), 1));
  }

  /**
   * Takes the shake out of a hand-drawn line, however unevenly it was sampled, and hardly shrinks
   * its curves. The result has four points to a radius; {@link #simplify} thins them.
   *
   * @param radius how far along the line points are averaged: about the size of the wobbles to
   *     remove. At most an eighth of the length is used, and 0 changes nothing
   */
  public static LinePath smooth(EditableLine<?> line, float radius) {
    if (Require.atLeast("radius", radius, 0) == 0) {
      return Runs.like(line, Runs.of(line));
    }
    List<LinePath> runs =
        spaced(
            "smoothing by a radius of " + radius,
            line,
            (double) radius / Smoothing.SPREAD,
            Smoothing.LEAST_SEGMENTS);
    runs.replaceAll(run -> run.segmentCount() == 0 ? run : Smoothing.smooth(run));
    return Runs.like(line, runs);
  }

  private static List<LinePath> spaced(
      String what, EditableLine<?> line, double spacing, int least) {
    List<LinePath> runs = Runs.of(line);
    // A spacing that divides the length but for rounding must not add a segment.
    double[] counts =
        runs.stream()
            .mapToDouble(
                run ->
                    Math.max(
                        Math.max(least, leastSegments(run)),
                        Math.ceil(length(run) / spacing * (1 - 2e-7))))
            .toArray();
    limit(what, line, Arrays.stream(counts).sum());
    for (int i = 0; i < counts.length; i++) {
      runs.set(i, even(runs.get(i), (int) counts[i]));
    }
    return runs;
  }

  private static LinePath cut(LinePath run, int parts) {
    LinePath out = new LinePath().closed(run.isClosed());
    Vector3 point = new Vector3();
    for (int i = 0; i < run.segmentCount() * parts; i++) {
      out.add(run.pointOn(i / parts, (double) (i % parts) / parts, point));
    }
    return ended(out, run);
  }

  private static LinePath even(LinePath run, int segments) {
    LinePath out = new LinePath().closed(run.isClosed());
    Vector3 point = new Vector3();
    int segment = 0;
    for (int i = 0; i < segments && run.segmentCount() > 0; i++) {
      double distance = length(run) * i / segments;
      while (run.distanceTo(segment + 1) < distance) {
        segment++;
      }
      double length = run.segmentLength(segment);
      out.add(
          run.pointOn(
              segment, length == 0 ? 0 : (distance - run.distanceTo(segment)) / length, point));
    }
    return ended(out, run);
  }

  /** Adds the point of a run that starts no segment, if it has one. */
  private static LinePath ended(LinePath out, LinePath run) {
    return run.pointCount() == run.segmentCount()
        ? out
        : out.add(run.point(run.pointCount() - 1, new Vector3()));
  }

  private static int leastSegments(LinePath run) {
    return run.isClosed() ? 3 : 1;
  }

  private static double length(LinePath run) {
    return run.distanceTo(run.segmentCount());
  }

  private static void limit(String what, EditableLine<?> line, double segments) {
    Detail.limit(
        what,
        line.type() == LineType.DISCRETE ? 2 * segments : segments + (line.isClosed() ? 0 : 1));
  }
}
