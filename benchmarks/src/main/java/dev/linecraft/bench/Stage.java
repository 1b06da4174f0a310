package dev.linecraft.bench;

import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.math.MathUtils;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.PointList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Some polylines, their look, how they move, and how far the camera is zoomed out. */
final class Stage implements Show {
  /** What changes in every frame, besides the camera. */
  enum Motion {
    NONE,
    /** Every point sways by two pixels. */
    POINTS,
    /** Waves run round an outline, and move every point to and from its origin. */
    RIPPLES,
    TRANSFORMS;

    boolean movesPoints() {
      return this == POINTS || this == RIPPLES;
    }
  }

  /** Beyond this, Skia takes about a second a frame on a software rasteriser. */
  private static final int MOST_POINTS_FOR_SKIA = 100_000;

  final Polylines data;
  final Look look;
  final Motion motion;

  /** For {@link Motion#TRANSFORMS}: each line's x, y and degrees. */
  final float[] poses;

  private final float zoom;
  private final float[][] rest;
  private final Bounds[] bounds;
  private final float[] scratch;

  Stage(Polylines data, Look look, Motion motion) {
    this(data, look, motion, 1);
  }

  Stage(Polylines data, Look look, Motion motion, float zoom) {
    this.data = data;
    this.look = look;
    this.motion = motion;
    this.zoom = zoom;
    float[][] points = data.points();
    rest = Stream.of(points).map(float[]::clone).toArray(float[][]::new);
    bounds =
        Stream.of(points)
            .map(xy -> new Bounds().include(PointList.of2D(xy), 0, xy.length / 2))
            .toArray(Bounds[]::new);
    poses = new float[3 * points.length];
    scratch = new float[points[0].length];
    for (int i = 0; motion == Motion.TRANSFORMS && i < points.length; i++) {
      for (int at = 0; at < scratch.length; at++) {
        points[i][at] -= data.origins()[i][at % 2];
      }
    }
  }

  @Override
  public void advance(int frame) {
    for (int i = 0; motion != Motion.NONE && i < rest.length; i++) {
      poses[3 * i] = data.origins()[i][0] + 8 * MathUtils.sin(i + frame / 9f);
      poses[3 * i + 1] = data.origins()[i][1] + 8 * MathUtils.cos(i + frame / 9f);
      poses[3 * i + 2] = i + 2f * frame;
      for (int at = 0; motion.movesPoints() && at < scratch.length; at++) {
        data.points()[i][at] = rest[i][at] + shift(i, at, i + frame / 5f);
      }
    }
  }

  private float shift(int line, int at, float phase) {
    int point = at / 2;
    if (motion == Motion.POINTS) {
      return 2 * MathUtils.sin(phase + point / 8f + at % 2);
    }
    float angle = MathUtils.PI2 * point / (scratch.length / 2f);
    return 0.08f
        * MathUtils.sin(phase + 2 * angle)
        * (rest[line][at] - data.origins()[line][at % 2]);
  }

  @Override
  public float zoom(int frame) {
    return zoom;
  }

  @Override
  public Subject linecraft() {
    return new LinecraftLines(this, look);
  }

  @Override
  public List<Subject> peers(Consumer<String> warnings) {
    if (look.is(Look.Trait.HALO)) {
      return List.of(LinecraftLines.withoutHalo(this));
    }
    List<Subject> peers = new ArrayList<>();
    // ShapeRenderer would blend every joint and crossing twice.
    if (!look.is(Look.Trait.TRANSLUCENT)) {
      peers.add(new ShapeRendererSubject(this));
    }
    peers.add(new NanoVgLines(this));
    if (rest.length * (scratch.length / 2) <= MOST_POINTS_FOR_SKIA) {
      SkiaSubject.tryToStart(() -> new SkiaLines(this), warnings).ifPresent(peers::add);
    }
    return peers;
  }

  /** A coordinate of a line's origin in the world: 0 for x, and 1 for y. */
  float origin(int line, int axis) {
    return motion == Motion.TRANSFORMS ? poses[3 * line + axis] : data.origins()[line][axis];
  }

  /**
   * A line's points in the world, for a peer that has no transforms; null if its bounds are out of
   * view. The array may be used again.
   */
  float @Nullable [] visiblePoints(int line, OrthographicCamera camera) {
    float[] xy = data.points()[line];
    if (motion == Motion.TRANSFORMS) {
      float sin = MathUtils.sinDeg(poses[3 * line + 2]);
      float cos = MathUtils.cosDeg(poses[3 * line + 2]);
      for (int at = 0; at < xy.length; at += 2) {
        scratch[at] = poses[3 * line] + xy[at] * cos - xy[at + 1] * sin;
        scratch[at + 1] = poses[3 * line + 1] + xy[at] * sin + xy[at + 1] * cos;
      }
      return scratch;
    }
    Bounds box = bounds[line];
    float across = (camera.viewportWidth / 2 + look.width()) * zoom;
    float up = (camera.viewportHeight / 2 + look.width()) * zoom;
    boolean isSeen =
        box.maxX > camera.position.x - across
            && box.minX < camera.position.x + across
            && box.maxY > camera.position.y - up
            && box.minY < camera.position.y + up;
    return isSeen ? xy : null;
  }
}
