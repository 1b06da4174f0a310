package dev.linecraft.motion;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.component.Trail;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the line of one {@link Trail}. A step touches only its two ends: the tail is hidden by the
 * draw range, and dropped once it is as long as the rest.
 */
final class Wake {
  /** Fewer hidden segments than this are not worth dropping. */
  private static final int LEAST_DROP = 32;

  /** Where the source was at the last step. */
  private final Vector3 head = new Vector3();

  private final Vector3 point = new Vector3();
  private @Nullable Transform source;
  private int jumps;
  private boolean grew;

  /** Notes where the source is, and leaves no mark. */
  void startAt(@Nullable Transform newSource, Vector3 place) {
    source = newSource;
    jumps = newSource == null ? 0 : newSource.jumps();
    head.set(place);
  }

  void step(Trail trail, LinePath line, @Nullable Transform now, Vector3 place, double seconds) {
    line.type(LineType.DISCRETE);
    if (line.pointCount() != trail.times.size) {
      clear(trail, line);
    }
    trail.clock += seconds;
    grew = follows(trail, now) && !place.equals(head);
    if (grew) {
      extend(trail, line, place, seconds);
    }
    startAt(now, place);
    // What expired in this step is still drawn in the frames that lead up to it.
    int dead = expired(trail, line, seconds);
    if (dead > 0 && dead == line.segmentCount()) {
      clear(trail, line);
    } else if (dead >= Math.max(LEAST_DROP, line.segmentCount() - dead)) {
      drop(trail, line, 2 * dead);
    }
    hideTail(trail, line, 0);
  }

  /**
   * Makes the line that of a frame, which lies some seconds before the last step, until {@link
   * #restore}.
   */
  void show(
      Trail trail,
      LinePath line,
      @Nullable Transform now,
      Vector3 place,
      Vector3 drawn,
      double before) {
    if (follows(trail, now) && !drawn.equals(head)) {
      if (!place.equals(head)) {
        line.add(head).add(drawn);
      } else if (grew && line.pointCount() > 0) {
        line.set(line.pointCount() - 1, drawn.x, drawn.y, drawn.z);
      }
    }
    hideTail(trail, line, before);
  }

  void restore(Trail trail, LinePath line) {
    int count = trail.times.size;
    if (line.pointCount() > count) {
      line.resize(count);
    }
    if (line.pointCount() == count && count > 0) {
      if (grew && !line.point(count - 1, point).equals(head)) {
        line.set(count - 1, head.x, head.y, head.z);
      }
      hideTail(trail, line, 0);
    }
  }

  private boolean follows(Trail trail, @Nullable Transform now) {
    return trail.emitting && now != null && now == source && now.jumps() == jumps;
  }

  private void extend(Trail trail, LinePath line, Vector3 place, double seconds) {
    int last = line.pointCount() - 1;
    if (last > 0
        && line.point(last, point).equals(head)
        && line.segmentLength(last / 2) < trail.spacing) {
      line.set(last, place.x, place.y, place.z);
      trail.times.set(last, (float) trail.clock);
    } else {
      line.add(head).add(place);
      trail.times.add((float) (trail.clock - seconds), (float) trail.clock);
    }
  }

  /**
   * The number of segments that had run out some seconds ago. It is sought from the last answer.
   */
  private static int expired(Trail trail, LinePath line, double before) {
    float cutoff = cutoff(trail, before);
    int segments = trail.times.size / 2;
    int count = Math.min(segments, line.drawStart() / 2);
    while (count > 0 && trail.times.get(2 * count - 1) > cutoff) {
      count--;
    }
    while (count < segments && trail.times.get(2 * count + 1) <= cutoff) {
      count++;
    }
    return count;
  }

  private static void hideTail(Trail trail, LinePath line, double before) {
    int first = expired(trail, line, before);
    double distance = line.distanceTo(first);
    if (2 * first < trail.times.size) {
      float born = trail.times.get(2 * first);
      float overdue = cutoff(trail, before) - born;
      distance +=
          overdue > 0
              ? line.segmentLength(first) * overdue / (trail.times.get(2 * first + 1) - born)
              : 0;
    }
    line.drawStart(2 * first)
        .drawFraction(
            distance == 0 ? 0 : (float) (distance / line.distanceTo(line.segmentCount())), 1);
  }

  private static float cutoff(Trail trail, double before) {
    return (float) (trail.clock - before - trail.seconds);
  }

  /** Also turns the clock back, so that the times keep their precision. */
  private static void drop(Trail trail, LinePath line, int points) {
    line.removeRange(0, points).drawStart(0);
    trail.times.removeRange(0, points - 1);
    float shift = trail.times.first();
    trail.times.incr(-shift);
    trail.clock -= shift;
  }

  private static void clear(Trail trail, LinePath line) {
    line.removeRange(0, line.pointCount());
    trail.times.clear();
    trail.clock = 0;
  }
}
