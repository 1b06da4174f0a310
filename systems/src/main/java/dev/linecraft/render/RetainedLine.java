package dev.linecraft.render;

import dev.linecraft.change.Changes;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.Space;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.WidthUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line, or a set of dots, that a {@link LineRenderer} keeps and draws. Edits to its points and
 * its style show in the next draw.
 */
public final class RetainedLine extends Retained<RetainedLine> {
  final @Nullable LinePath path;
  final Pieces pieces;

  /** Null unless there is just one, as for most lines. */
  @Nullable Piece onlyPiece;

  /** Null for a line that is drawn whole with nothing but its colour and its pen. */
  @Nullable Decoration decoration;

  /** Whether it is a tip whose size is in pixels, and so keeps its shape in perspective. */
  boolean isEvenTip;

  /** Whether it is drawn once, as the style has it, with nothing that a ribbon cannot do. */
  boolean isPlain;

  /** The style's pen, kept here so that planning a plain line reads nothing else. */
  float halfWidth;

  boolean isInWorldUnits;
  Join join = Join.MITER;
  float miterLimit;
  boolean hasRoundCaps;

  private StrokeStyle style;
  private Changes.Subscription styleEdits;
  private int styleFeatures;

  RetainedLine(LineSet owner, PointList points, @Nullable LinePath path, StrokeStyle style) {
    super(owner, points);
    this.path = path;
    this.style = style;
    pieces = new Pieces(points, path);
    styleEdits = follow(style);
  }

  /** The live style. */
  public StrokeStyle style() {
    return style;
  }

  /** Follows another style from now on. Its lists of colours and widths must suit the line. */
  public RetainedLine style(StrokeStyle newStyle) {
    requireLive();
    if (newStyle != style) {
      requireFit(newStyle, points(), path);
      unfollow();
      style = newStyle;
      styleEdits = follow(newStyle);
      styleChanged(0, Integer.MAX_VALUE);
    }
    return this;
  }

  /**
   * Checks a style's lists against a line, unless the style is an entity's, which checks its own.
   */
  static void requireFit(StrokeStyle style, PointList points, @Nullable LinePath path) {
    if (style.subject() == null || style.subject() instanceof SoleLine) {
      style.requireFit(new SoleLine(points, path).segmentCount());
    }
  }

  @Override
  void release() {
    super.release();
    unfollow();
    pieces.resize(0, owner.store);
    if (decoration != null) {
      decoration.release();
    }
  }

  @Override
  void forgetContext() {
    super.forgetContext();
    for (int i = 0; i < pieces.size; i++) {
      pieces.items[i].tessellated = false;
    }
    if (decoration != null) {
      decoration.forgetContext();
    }
  }

  @Override
  void touch(int from, int to) {
    pieces.touch(from, to);
  }

  @Override
  void updateShape() {
    if (pieces.isEdited()) {
      writeBounds(pieces.update(owner.store, ownBounds()));
      onlyPiece = pieces.size == 1 ? pieces.items[0] : null;
    }
  }

  @Override
  boolean looksDifferentWhenMoved() {
    return decoration != null;
  }

  @Override
  boolean updateLook() {
    if (isRestyled) {
      halfWidth = style.width() / 2;
      isInWorldUnits = style.unit() == WidthUnit.WORLD;
      join = style.join();
      miterLimit = style.miterLimit();
      hasRoundCaps = style.cap() == Cap.ROUND;
      styleFeatures = Features.of(style, path == null);
      worldReach = style.worldReach();
      pixelReach = style.pixelReach();
    }
    features |= space == Space.WORLD ? styleFeatures : styleFeatures & ~Features.FLAT;
    List<StrokeMaterial> materials = style.materials();
    boolean hasOneMaterial = materials.size() == 1 && materials.get(0).equals(StrokeMaterial.ALPHA);
    boolean isDecorated =
        styleFeatures != 0
            || !hasOneMaterial
            || style.endCap() != null
            || Span.isCut(points(), path);
    if (isDecorated && decoration == null) {
      decoration = new Decoration(this);
      isRestyled = true;
    } else if (!isDecorated && decoration != null) {
      decoration.release();
      decoration = null;
    }
    if (decoration != null && isMoved) {
      decoration.pattern.forget();
    }
    isPlain =
        !isDecorated
            && (features & ~Features.PLACING) == 0
            && !Features.blendsOnce(this, StrokeMaterial.ALPHA);
    if (isRestyled) {
      owner.table.writePen(this);
    }
    return pixelReach > 0;
  }

  private Changes.Subscription follow(StrokeStyle followed) {
    // A style that serves several lines cannot check a list against one of them.
    if (followed.subject() == null || followed.subject() instanceof SoleLine) {
      followed.subject(followed.changes().hasListeners() ? null : new SoleLine(points(), path));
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
      pieces.restyle(from, to);
    }
    isRestyled = true;
    owner.enqueue(this);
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
