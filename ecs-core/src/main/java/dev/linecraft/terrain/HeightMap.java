package dev.linecraft.terrain;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.Ray;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;
import dev.linecraft.surface.Ground;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/**
 * Heights along y, sampled on a square grid that runs from the origin along x (columns) and z
 * (rows). Each cell is two flat facets, which meet on the diagonal from its lowest column and row.
 * Places off the map read as the nearest place on it. It is for one thread at a time.
 */
public final class HeightMap implements Ground {
  /** The cells along one side of a tile, which is the unit of rebuilding. */
  public static final int TILE_CELLS = 32;

  private static final int MOST_SAMPLES = 1 << 28;
  private static final float GREATEST_HEIGHT = 1e10f;
  final float[] heights;
  private final int columns;
  private final int rows;
  private final float spacing;
  private final int tilesAcross;
  private final int[] tileVersions;
  private final FacetWalk walk = new FacetWalk(this);
  private int version;

  /** Makes a map of height 0, with at least 2 by 2 samples that are {@code spacing} units apart. */
  public HeightMap(int columns, int rows, float spacing) {
    this.columns = Require.atLeast("the number of columns", columns, 2);
    this.rows = Require.atLeast("the number of rows", rows, 2);
    this.spacing = Require.positive("the spacing", spacing);
    Require.finite("the map's extent", spacing * Math.max(columns, rows));
    if ((long) columns * rows > MOST_SAMPLES) {
      throw new IllegalArgumentException(
          "the map has "
              + columns
              + " by "
              + rows
              + " samples; the limit is "
              + MOST_SAMPLES
              + " in all");
    }
    heights = new float[columns * rows];
    tilesAcross = (columns - 2) / TILE_CELLS + 1;
    tileVersions = new int[tilesAcross * ((rows - 2) / TILE_CELLS + 1)];
  }

  /** The number of samples along x. */
  public int columns() {
    return columns;
  }

  /** The number of samples along z. */
  public int rows() {
    return rows;
  }

  /** The distance between neighbouring samples. */
  public float spacing() {
    return spacing;
  }

  /** The extent along x. */
  public float width() {
    return place(columns - 1);
  }

  /** The extent along z. */
  public float depth() {
    return place(rows - 1);
  }

  /** The height of one sample. */
  public float height(int column, int row) {
    return heights[index(column, row)];
  }

  /** Sets the height of one sample. */
  public HeightMap set(int column, int row, float height) {
    int sample = index(column, row);
    heights[sample] = requireHeight("the height", height);
    touch(sample, sample + 1);
    return this;
  }

  /** Sets every height, row by row. */
  public HeightMap setAll(float[] values) {
    if (values.length != heights.length) {
      throw new IllegalArgumentException(
          "there are " + values.length + " heights; the map needs " + heights.length);
    }
    for (float value : values) {
      requireHeight("a height", value);
    }
    System.arraycopy(values, 0, heights, 0, values.length);
    Arrays.fill(tileVersions, ++version);
    return this;
  }

  /** Sets every height to a function of x and z. */
  public HeightMap fill(DoubleBinaryOperator function) {
    float[] values = new float[heights.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) function.applyAsDouble(place(i % columns), place(i / columns));
    }
    return setAll(values);
  }

  /** A copy of the heights, row by row. */
  public float[] toArray() {
    return heights.clone();
  }

  /** The height of the facet at a place. */
  public float heightAt(float x, float z) {
    Require.finite("the place", x, 0, z);
    return (float) interpolate(inCells(x), inCells(z));
  }

  /** Writes the unit normal of the facet at a place to {@code out}, and returns that. */
  public Vector3 normalAt(float x, float z, Vector3 out) {
    Require.finite("the place", x, 0, z);
    double u = onMap(inCells(x), columns);
    double v = onMap(inCells(z), rows);
    int column = cell(u, columns);
    int row = cell(v, rows);
    int i = row * columns + column;
    int far = i + columns + 1;
    return u - column >= v - row
        ? normal(heights[i + 1] - heights[i], heights[far] - heights[i + 1], out)
        : normal(heights[far] - heights[far - 1], heights[far - 1] - heights[i], out);
  }

  /** The facet's angle to the level at a place, from 0 to 90 degrees. */
  public float slopeAt(float x, float z) {
    Vector3 normal = normalAt(x, z, walk.normal);
    return (float) Math.toDegrees(Math.atan2(Math.hypot(normal.x, normal.z), normal.y));
  }

  /**
   * Finds where a ray, in the map's coordinates, first meets it, from above or below. A miss leaves
   * {@code out} alone.
   */
  public boolean pick(Ray ray, Vector3 out) {
    Require.finite("the ray's origin", ray.origin.x, ray.origin.y, ray.origin.z);
    Require.finite("the ray's direction", ray.direction.x, ray.direction.y, ray.direction.z);
    return walk.pick(ray, out);
  }

  /**
   * Drops a line straight down or up onto the map. The normals are blended between samples, so that
   * a lifted line has no steps.
   */
  @Override
  public void drape(LinePath line, float offset, LinePath out, PointList normals) {
    walk.drape(
        line == out ? line.copy() : line, Require.finite("the offset", offset), out, normals);
  }

  @Override
  public int version() {
    return version;
  }

  /** The number of tiles. They are numbered row by row. */
  public int tileCount() {
    return tileVersions.length;
  }

  /** The tile that holds a place. */
  public int tileAt(float x, float z) {
    Require.finite("the place", x, 0, z);
    return cell(inCells(z), rows) / TILE_CELLS * tilesAcross
        + cell(inCells(x), columns) / TILE_CELLS;
  }

  /** The {@link #version} at which a tile last changed. */
  @Internal
  public int tileVersion(int tile) {
    return tileVersions[Require.index("tile", tile, tileCount())];
  }

  int firstColumn(int tile) {
    return Require.index("tile", tile, tileCount()) % tilesAcross * TILE_CELLS;
  }

  int firstRow(int tile) {
    return tile / tilesAcross * TILE_CELLS;
  }

  /** The x of a column, or the z of a row. */
  float place(int index) {
    return index * spacing;
  }

  double inCells(double place) {
    return place / spacing;
  }

  /** The first of {@code count} columns or rows that is at or after a place, or {@code count}. */
  int firstFrom(double place, int count) {
    int index = (int) Math.max(0, Math.min(count, Math.ceil(inCells(place))));
    // Samples lie at rounded places, which the division can miss.
    while (index > 0 && place(index - 1) >= place) {
      index--;
    }
    while (index < count && place(index) < place) {
      index++;
    }
    return index;
  }

  /** Notes a change of the samples of one row, from one index up to but not including another. */
  void touch(int from, int to) {
    version++;
    int row = from / columns;
    int first = Math.max(0, from % columns - 1) / TILE_CELLS;
    int last = Math.min((to - 1) % columns, columns - 2) / TILE_CELLS;
    for (int band = Math.max(0, row - 1) / TILE_CELLS;
        band <= Math.min(row, rows - 2) / TILE_CELLS;
        band++) {
      Arrays.fill(tileVersions, band * tilesAcross + first, band * tilesAcross + last + 1, version);
    }
  }

  /** The height at a place that is given in cells. */
  double interpolate(double u, double v) {
    int column = cell(u, columns);
    int row = cell(v, rows);
    double across = onMap(u, columns) - column;
    double down = onMap(v, rows) - row;
    int i = row * columns + column;
    double more = Math.max(across, down);
    double less = Math.min(across, down);
    return heights[i] * (1 - more)
        + heights[across >= down ? i + 1 : i + columns] * (more - less)
        + heights[i + columns + 1] * less;
  }

  /** The normal of the mean slope over a cell each way from a place that is given in cells. */
  Vector3 blendedNormal(double u, double v, Vector3 out) {
    double left = onMap(onMap(u, columns) - 1, columns);
    double right = onMap(onMap(u, columns) + 1, columns);
    double back = onMap(onMap(v, rows) - 1, rows);
    double front = onMap(onMap(v, rows) + 1, rows);
    return normal(
        (interpolate(right, v) - interpolate(left, v)) / (right - left),
        (interpolate(u, front) - interpolate(u, back)) / (front - back),
        out);
  }

  static float requireHeight(String what, float height) {
    if (Math.abs(Require.finite(what, height)) > GREATEST_HEIGHT) {
      throw new IllegalArgumentException(
          what + " is " + height + "; it must be within " + GREATEST_HEIGHT + " of 0");
    }
    return height;
  }

  private Vector3 normal(double riseX, double riseZ, Vector3 out) {
    double length = Math.sqrt(riseX * riseX + riseZ * riseZ + (double) spacing * spacing);
    return out.set(
        (float) (-riseX / length), (float) (spacing / length), (float) (-riseZ / length));
  }

  private int index(int column, int row) {
    return Require.index("row", row, rows) * columns + Require.index("column", column, columns);
  }

  private static double onMap(double cells, int count) {
    return Math.max(0, Math.min(count - 1, cells));
  }

  private static int cell(double cells, int count) {
    return Math.min(count - 2, (int) onMap(cells, count));
  }
}
