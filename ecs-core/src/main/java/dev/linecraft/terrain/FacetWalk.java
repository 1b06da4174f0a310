package dev.linecraft.terrain;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.Ray;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;

/**
 * Follows a straight line over a height map from facet to facet, to drape it or to find where it
 * hits.
 */
final class FacetWalk {
  /** Crossings closer than this, in cells, are one. */
  private static final double SAME = 1e-5;

  final Vector3 normal = new Vector3();
  private final HeightMap map;
  private final Borders columns = new Borders();
  private final Borders rows = new Borders();
  private final Borders diagonals = new Borders();
  private final Interval within = new Interval();

  FacetWalk(HeightMap map) {
    this.map = map;
  }

  void drape(LinePath line, float offset, LinePath out, PointList normals) {
    boolean discrete = line.type() == LineType.DISCRETE;
    out.clear().type(line.type()).closed(line.isClosed());
    normals.clear();
    for (int segment = 0; segment < line.segmentCount(); segment++) {
      int a = line.startOf(segment);
      int b = line.endOf(segment);
      begin(
          line.x(a), line.z(a), (double) line.x(b) - line.x(a), (double) line.z(b) - line.z(a), 0);
      double least = SAME / Math.hypot(columns.rate, rows.rate);
      double last = 0;
      addPoint(0, offset, out, normals);
      for (double t = next(); t < 1 - least; t = next()) {
        if (t > last + least) {
          last = t;
          addPoint(t, offset, out, normals);
          if (discrete) {
            addPoint(t, offset, out, normals);
          }
        }
      }
      if (discrete || (segment == line.segmentCount() - 1 && b != 0)) {
        addPoint(1, offset, out, normals);
      }
    }
    if (line.pointCount() == 1 && out.pointCount() == 0) {
      begin(line.x(0), line.z(0), 0, 0, 0);
      addPoint(0, offset, out, normals);
    }
  }

  boolean pick(Ray ray, Vector3 out) {
    Vector3 from = ray.origin;
    Vector3 way = ray.direction;
    within.set(0, Double.POSITIVE_INFINITY);
    if (!within.clip(from.x, way.x, 0, map.width())
        || !within.clip(from.z, way.z, 0, map.depth())) {
      return false;
    }
    double t = within.from;
    begin(from.x, from.z, way.x, way.z, t);
    double gap = clearance(ray, t);
    if (gap != 0 && way.x == 0 && way.z == 0) {
      if (gap * way.y >= 0) {
        return false;
      }
      gap = 0;
    }
    while (gap != 0) {
      if (t >= within.to) {
        return false;
      }
      double end = Math.min(next(), within.to);
      double endGap = clearance(ray, end);
      if ((gap > 0) != (endGap > 0)) {
        t += (end - t) * gap / (gap - endGap);
        break;
      }
      t = end;
      gap = endGap;
    }
    out.set((float) (from.x + t * way.x), (float) heightAt(t), (float) (from.z + t * way.z));
    return true;
  }

  private double clearance(Ray ray, double t) {
    return ray.origin.y + t * ray.direction.y - heightAt(t);
  }

  private double heightAt(double t) {
    return map.interpolate(columns.at(t), rows.at(t));
  }

  private void addPoint(double t, float offset, LinePath out, PointList normals) {
    double u = columns.at(t);
    double v = rows.at(t);
    normals.add(map.blendedNormal(u, v, normal));
    out.add(
        (float) (u * map.spacing() + offset * normal.x),
        (float) (heightAt(t) + offset * normal.y),
        (float) (v * map.spacing() + offset * normal.z));
  }

  private void begin(double x, double z, double alongX, double alongZ, double t) {
    columns.begin(map.inCells(x), map.inCells(alongX), t, 0, map.columns() - 1);
    rows.begin(map.inCells(z), map.inCells(alongZ), t, 0, map.rows() - 1);
    diagonals.begin(
        columns.start - rows.start, columns.rate - rows.rate, t, 2 - map.rows(), map.columns() - 2);
  }

  /** Passes the next border and returns its parameter, which is infinite after the last. */
  private double next() {
    Borders first = columns.next() <= rows.next() ? columns : rows;
    if (diagonals.next() < first.next()) {
      first = diagonals;
    }
    double t = first.next();
    first.index += Math.signum(first.rate);
    return t;
  }

  /** One family of parallel borders, at the whole values of a coordinate. */
  private static final class Borders {
    double start;
    double rate;
    double index;
    private int low;
    private int high;

    void begin(double newStart, double newRate, double t, int newLow, int newHigh) {
      start = newStart;
      rate = newRate;
      low = newLow;
      high = newHigh;
      index =
          rate > 0 ? Math.max(low, Math.floor(at(t)) + 1) : Math.min(high, Math.ceil(at(t)) - 1);
    }

    double at(double t) {
      return start + t * rate;
    }

    double next() {
      return rate == 0 || index < low || index > high
          ? Double.POSITIVE_INFINITY
          : (index - start) / rate;
    }
  }
}
