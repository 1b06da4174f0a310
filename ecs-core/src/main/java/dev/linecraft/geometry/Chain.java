package dev.linecraft.geometry;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.internal.Welding;
import java.util.Arrays;

/**
 * Strings a discrete line's segments into one run of points that adds as little ink as it can. At a
 * dead end it goes back the way it came to a segment not yet drawn, and it jumps only between parts
 * that do not touch.
 */
final class Chain {
  private final LinePath pairs;
  private final PointList chain = new PointList();
  private final Vector3 point = new Vector3();
  private final int[] places;
  private final boolean[] drawn;

  /** The segment ends in each place, as linked lists in rising order that end with -1. */
  private final int[] firstEnd;

  private final int[] nextEnd;

  private Chain(LinePath pairs) {
    this.pairs = pairs;
    drawn = new boolean[pairs.segmentCount()];
    places = Welding.firsts(pairs.list.xyz, 2 * drawn.length);
    firstEnd = new int[places.length];
    nextEnd = new int[places.length];
    Arrays.fill(firstEnd, -1);
    for (int end = places.length - 1; end >= 0; end--) {
      nextEnd[end] = firstEnd[places[end]];
      firstEnd[places[end]] = end;
    }
  }

  static PointList of(LinePath pairs) {
    Chain walk = new Chain(pairs);
    for (int segment = 0; segment < walk.drawn.length; segment++) {
      if (!walk.drawn[segment]) {
        walk.drawPart(2 * segment);
      }
    }
    return walk.chain;
  }

  private void drawPart(int start) {
    IntArray trail = IntArray.with(start);
    add(start);
    int drawnUpTo = chain.size;
    while (trail.notEmpty()) {
      int leaving = undrawnAt(trail.peek());
      if (leaving >= 0) {
        drawn[leaving / 2] = true;
        trail.add(leaving ^ 1);
        add(leaving ^ 1);
        drawnUpTo = chain.size;
      } else {
        trail.pop();
        if (trail.notEmpty()) {
          add(trail.peek());
        }
      }
    }
    chain.resize(drawnUpTo);
  }

  /** The end of an undrawn segment in the same place as another end, or -1. */
  private int undrawnAt(int end) {
    int place = places[end];
    if (end + 1 < places.length && places[end + 1] == place && !drawn[(end + 1) / 2]) {
      return end + 1;
    }
    while (firstEnd[place] >= 0 && drawn[firstEnd[place] / 2]) {
      firstEnd[place] = nextEnd[firstEnd[place]];
    }
    return firstEnd[place];
  }

  private void add(int end) {
    chain.add(pairs.point(end, point));
  }
}
