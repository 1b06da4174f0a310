package dev.linecraft.extrusion;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.internal.stroke.DashMeasure;
import dev.linecraft.internal.stroke.End;
import dev.linecraft.internal.stroke.Part;
import dev.linecraft.internal.stroke.Ruler;
import dev.linecraft.internal.stroke.StrokeSink;
import dev.linecraft.internal.stroke.StrokeWalker;
import dev.linecraft.style.Dashes;
import dev.linecraft.style.StrokeStyle;
import org.jspecify.annotations.Nullable;

/** Walks a line in the world, and keeps its stretches as {@link Span}s. */
final class Spans implements Ruler, StrokeSink {
  /** Finer dashes than this many on a line could not be seen, and it is left solid. */
  private static final int MOST_DASHES = 1_000_000;

  /** Whether the line is a ribbon, whose corners turn in the plane that it lies in. */
  boolean isRibbon;

  /** The way that a ribbon faces, unless it faces an eye. */
  final Vector3 facing = new Vector3();

  @Nullable Vector3 eye;

  private final StrokeWalker walker = new StrokeWalker(this, StrokeWalker.Sees.SHAPE_AND_COLOR);
  private final DashMeasure measure = new DashMeasure();
  private final Array<Span> spans = new Array<>();
  private final Vector3 direction = new Vector3();
  private final Vector3 own = new Vector3();
  private final Vector3 other = new Vector3();
  private final Vector3 corner = new Vector3();
  private final Vector3 up = new Vector3();
  private final LinePath path;
  private final StrokeStyle style;
  private final Affine3 matrix;
  private int count;
  private float tileLength;

  Spans(LinePath path, StrokeStyle style, Affine3 matrix) {
    this.path = path;
    this.style = style;
    this.matrix = matrix;
  }

  int count() {
    return count;
  }

  /** A span by its index, which starts again after the last. */
  Span get(int index) {
    return spans.get(index % count);
  }

  void cut(float textureAspect) {
    count = 0;
    tileLength = textureAspect * (style.width() > 0 ? style.width() : 1);
    measure.set(matrix, false, null, false);
    walker.set(path.points(), path, style);
    if (path.segmentCount() > 0) {
      walker.walkAll(this);
    }
  }

  /** Writes the way that a ribbon faces at a place to {@code out}, and returns that. */
  Vector3 facingAt(Vector3 place, Vector3 out) {
    return eye == null || eye.epsilonEquals(place, 0)
        ? out.set(facing)
        : out.set(eye).sub(place).nor();
  }

  @Override
  public boolean enter(Part part) {
    Dashes dashes = style.dashes();
    double share = path.segmentLength(part.segment) / path.distanceTo(path.segmentCount());
    walker.mostLaps = dashes == null ? 0 : share * MOST_DASHES / dashes.count();
    directionOf(part.segment, direction);
    return hasLength(part.segment);
  }

  @Override
  public boolean hasLength(int segment) {
    return path.segmentLength(segment, matrix) > 0;
  }

  @Override
  public boolean turn(End end) {
    own.set(direction);
    directionOf(end.neighbour, other);
    if (isRibbon) {
      facingAt(matrix.applyTo(path.pointOn(walker.part.segment, end.along, corner)), up);
      Ring.squareTo(own, up);
      Ring.squareTo(other, up);
    }
    end.cos = own.dot(other);
    end.sin = own.crs(other).len();
    return true;
  }

  /** A lit line has no pixels, so world units stand in for them. */
  @Override
  public double pixelsAt(double along) {
    return 1;
  }

  @Override
  public double distanceAt(int segment, double along) {
    return measure.distanceAt(path, segment, along);
  }

  @Override
  public boolean add(End start, End end) {
    if (count == spans.size) {
      spans.add(new Span());
    }
    Span span = spans.get(count++);
    span.direction.set(direction);
    span.joined = start.cap == null;
    span.join = end.join;
    set(span.start, start);
    set(span.end, end);
    return false;
  }

  private void directionOf(int segment, Vector3 out) {
    matrix.applyToDirection(path.directionOf(segment, out)).nor();
  }

  private void set(Span.End out, End end) {
    int segment = walker.part.segment;
    matrix.applyTo(path.pointOn(segment, end.along, out.place));
    out.radius = (float) end.radius;
    walker.colorAt(segment, end.along, end.fraction, out.color);
    out.distance = distanceAt(segment, end.along);
    double copies =
        switch (style.textureMode()) {
          case STRETCH -> style.fractionAt(path, segment, (float) end.along);
          case TILE -> out.distance / tileLength;
          case DISTRIBUTE -> (segment + end.along) / path.segmentCount();
          case REPEAT -> segment + end.along;
        };
    out.u = (float) (copies / style.textureScale() + style.textureOffset());
  }
}
