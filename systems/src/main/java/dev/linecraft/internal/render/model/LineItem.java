package dev.linecraft.internal.render.model;

import dev.linecraft.change.Changes;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.style.StrokeStyle;
import org.jspecify.annotations.Nullable;

/**
 * A line or a set of dots. It has a coat for each material of its style, and a slot for each coat.
 */
public class LineItem extends Item {
  private static final int[] NO_SLOTS = {};

  /** Null for dots. */
  public final @Nullable LinePath path;

  public final Sections sections;
  public StrokeStyle style;

  private int[] laterSlots = NO_SLOTS;
  private Changes.Subscription styleEdits;
  private boolean isRestyled = true;

  /** Makes a line of a path, or dots of some points if there is no path. */
  public LineItem(ItemSet owner, PointList points, @Nullable LinePath path, StrokeStyle style) {
    super(owner, points);
    this.path = path;
    this.style = style;
    sections = new Sections(points, path);
    styleEdits = follow(style);
  }

  /**
   * Checks a style's lists against a line, unless the style is an entity's, which checks its own.
   */
  public static void requireFit(StrokeStyle style, PointList points, @Nullable LinePath path) {
    if (style.subject() == null || style.subject() instanceof SoleLine) {
      style.requireFit(new SoleLine(points, path).segmentCount());
    }
  }

  /** Follows another style from now on. */
  public void style(StrokeStyle newStyle) {
    if (newStyle != style) {
      requireFit(newStyle, points, path);
      unfollow();
      style = newStyle;
      styleEdits = follow(newStyle);
      styleChanged(0, Integer.MAX_VALUE);
    }
  }

  /** The number of coats, as of the last update. */
  public int coatCount() {
    return 1 + laterSlots.length;
  }

  /** The slot of one of them. */
  public int slotOf(int coat) {
    return coat == 0 ? slot : laterSlots[coat - 1];
  }

  @Override
  public void transform(Affine3 transform) {
    for (int later : laterSlots) {
      owner.slots.writeMatrix(later, transform);
    }
    super.transform(transform);
  }

  @Override
  public void release() {
    super.release();
    unfollow();
    keepCoats(1);
  }

  @Override
  void touch(int from, int to) {
    sections.touch(from, to);
  }

  @Override
  void updateShape() {
    if (sections.isEdited()) {
      bound(sections.update(ownBounds()));
    }
    if (isRestyled) {
      reach(style.materials().isEmpty() ? 0 : style.pixelReach(), style.worldReach());
      keepCoats(wantedCoats());
      isRestyled = false;
    }
  }

  int wantedCoats() {
    return Math.max(1, style.materials().size());
  }

  private void keepCoats(int count) {
    if (count != coatCount()) {
      for (int later : laterSlots) {
        owner.slots.free(later);
      }
      laterSlots = new int[count - 1];
      for (int i = 0; i < laterSlots.length; i++) {
        laterSlots[i] = owner.slots.allocate();
        owner.slots.writeMatrix(laterSlots[i], matrix());
      }
    }
  }

  private Changes.Subscription follow(StrokeStyle followed) {
    // A style that serves several lines cannot check a list against one of them.
    if (followed.subject() == null || followed.subject() instanceof SoleLine) {
      followed.subject(followed.changes().hasListeners() ? null : new SoleLine(points, path));
    }
    return followed.changes().subscribe(this::styleChanged);
  }

  private void unfollow() {
    styleEdits.cancel();
    if (style.subject() instanceof SoleLine) {
      style.subject(null);
    }
  }

  private void styleChanged(int from, int to) {
    if (from < to) {
      sections.restyle(from, to);
    }
    isRestyled = true;
    changed();
  }

  /** The one line that a style serves. */
  private record SoleLine(PointList points, @Nullable LinePath path)
      implements StrokeStyle.Subject {
    @Override
    public int segmentCount() {
      return path == null ? points.pointCount() : path.segmentCount();
    }

    @Override
    public boolean isClosed() {
      return path != null && path.isClosed();
    }
  }
}
