package dev.linecraft.bench;

import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.math.MathUtils;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.PointList;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the subjects of a drawn workload all show: some polylines, how they move, and how far the
 * camera is zoomed out.
 */
final class Stage {
  /** What changes in every frame, besides the camera. */
  enum Motion {
    NONE,
    POINTS,
    TRANSFORMS
  }

  final Polylines data;
  final Motion motion;

  /** World units in a pixel. */
  final float zoom;

  /** For {@link Motion#TRANSFORMS}: each line's x, y and degrees. */
  final float[] poses;

  private final float[][] rest;
  private final Bounds[] bounds;
  private final float[] scratch;

  Stage(Polylines data, Motion motion, float zoom) {
    this.data = data;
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
        points[i][at] -= rest[i][at % 2];
      }
    }
  }

  /** Works out a frame's motion. It is the game's work, and is not timed. */
  void advance(int frame) {
    for (int i = 0; motion != Motion.NONE && i < rest.length; i++) {
      poses[3 * i] = rest[i][0] + 8 * MathUtils.sin(i + frame / 9f);
      poses[3 * i + 1] = rest[i][1] + 8 * MathUtils.cos(i + frame / 9f);
      poses[3 * i + 2] = i + 2f * frame;
      for (int at = 0; motion == Motion.POINTS && at < scratch.length; at++) {
        int point = at / 2;
        data.points()[i][at] =
            rest[i][at] + 2 * MathUtils.sin(i + frame / 5f + point / 8f + at % 2);
      }
    }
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
    float across = (camera.viewportWidth / 2 + data.width()) * zoom;
    float up = (camera.viewportHeight / 2 + data.width()) * zoom;
    boolean isSeen =
        box.maxX > camera.position.x - across
            && box.minX < camera.position.x + across
            && box.maxY > camera.position.y - up
            && box.minY < camera.position.y + up;
    return isSeen ? xy : null;
  }
}
