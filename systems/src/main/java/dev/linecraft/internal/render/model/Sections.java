package dev.linecraft.internal.render.model;

import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One line's points cut into sections, and which of them an edit has touched. */
public final class Sections {
  /**
   * A long line's sections are bounded in groups of this many, so that an edit or a view skips most
   * of them.
   */
  public static final int GROUP = 64;

  private static final Section[] NONE = {};
  private static final Bounds[] NO_GROUPS = {};

  public Section[] items = NONE;
  public int size;

  /** Round each group of sections, where there is more than one group. */
  public Bounds[] groups = NO_GROUPS;

  /** The number of segments or dots. */
  public int segments;

  private final PointList points;
  private final @Nullable LinePath path;
  private boolean isEdited = true;

  /** No section outside this range has been edited. */
  private int firstEdited;

  private int lastEdited = Integer.MAX_VALUE;

  /** Cuts up a path, or its points as dots if there is no path. */
  Sections(PointList points, @Nullable LinePath path) {
    this.points = points;
    this.path = path;
  }

  /** Notes an edit of some points. A point shapes the corners of two segments on each side. */
  void touch(int from, int to) {
    int perSegment = isDiscrete() ? 2 : 1;
    int first = from / perSegment - 2;
    int last = to / perSegment + 1;
    int end = Math.min(size - 1, last / Section.SEGMENTS);
    for (int i = Math.max(0, first) / Section.SEGMENTS; i <= end; i++) {
      items[i].isEdited = true;
    }
    firstEdited = Math.min(firstEdited, Math.max(0, first) / Section.SEGMENTS);
    lastEdited = Math.max(lastEdited, last / Section.SEGMENTS);
    if (size > 1 && path != null && path.isClosed() && (first < 0 || last >= segments)) {
      items[0].isEdited = true;
      items[size - 1].isEdited = true;
      items[size - 2].isEdited = true;
      firstEdited = 0;
      lastEdited = Integer.MAX_VALUE;
    }
    isEdited = true;
  }

  /**
   * Notes new colours or widths of some segments. Their neighbours blend into them, and read them.
   */
  void restyle(int from, int to) {
    int end = Math.min(size - 1, to / Section.SEGMENTS + 1);
    for (int i = Math.max(0, from / Section.SEGMENTS - 1); i <= end; i++) {
      items[i].styleVersion++;
    }
    if (size > 0 && path != null && path.isClosed()) {
      items[0].styleVersion++;
      items[size - 1].styleVersion++;
    }
  }

  boolean isEdited() {
    return isEdited;
  }

  /** Bounds what was edited, and writes the bounds of all to {@code bounds}, which it returns. */
  Bounds update(Bounds bounds) {
    segments = path == null ? points.pointCount() : path.segmentCount();
    boolean isLonePoint = points.pointCount() == 1 && !isDiscrete();
    int oldSize = size;
    resize(isLonePoint ? 1 : (segments + Section.SEGMENTS - 1) / Section.SEGMENTS);
    int groupCount = (size + GROUP - 1) / GROUP;
    boolean all = oldSize <= GROUP || size <= GROUP;
    if (groupCount > 1 && groupCount > groups.length) {
      Bounds[] known = groups;
      groups = new Bounds[2 * groupCount];
      Arrays.setAll(groups, group -> group < known.length ? known[group] : new Bounds());
    }
    bounds.clear();
    for (int group = 0; group < groupCount; group++) {
      int end = (group + 1) * GROUP;
      boolean isStale =
          all || end >= Math.min(oldSize, size) || (end > firstEdited && end - GROUP <= lastEdited);
      if (isStale) {
        update(end - GROUP, Math.min(end, size), groupCount == 1 ? bounds : groups[group].clear());
      }
      if (groupCount > 1) {
        bounds.include(groups[group]);
      }
    }
    isEdited = false;
    firstEdited = Integer.MAX_VALUE;
    lastEdited = -1;
    return bounds;
  }

  /** A section that has gone is kept for when the line grows again, as a trail does. */
  private void resize(int count) {
    if (count > items.length) {
      items = Arrays.copyOf(items, Math.max(count, 2 * size));
    }
    for (int i = size; i < count; i++) {
      items[i] = items[i] == null ? new Section(i * Section.SEGMENTS) : items[i];
      items[i].isEdited = true;
    }
    size = count;
  }

  private void update(int from, int to, Bounds box) {
    for (int i = from; i < to; i++) {
      Section section = items[i];
      int count = Math.min(Section.SEGMENTS, segments - section.from);
      if (section.isEdited || section.segments != count) {
        measure(section, count);
      }
      box.include(section.bounds);
    }
  }

  private void measure(Section section, int count) {
    int from = section.from;
    section.isEdited = false;
    section.version++;
    section.segments = count;
    Bounds box = section.bounds.clear();
    if (path == null || count == 0) {
      box.include(points, from, from + Math.max(1, count));
    } else {
      int last = path.endOf(from + count - 1);
      box.include(points, path.startOf(from), last == 0 ? points.pointCount() : last + 1);
      if (last == 0) {
        box.include(points, 0, 1);
      }
    }
  }

  private boolean isDiscrete() {
    return path != null && path.type() == LineType.DISCRETE;
  }
}
