package dev.linecraft.internal.render.geometry;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.internal.render.model.LineItem;
import dev.linecraft.internal.stroke.DrawnSpan;
import dev.linecraft.style.Blending;
import dev.linecraft.style.Cap;
import dev.linecraft.style.EndCap;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.StrokeShader;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.Tip;
import dev.linecraft.style.WidthUnit;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A line in one of its materials. Each coat has a slot and records of its own, so that an outline,
 * a halo and the line over them are drawn in one call.
 */
public final class Coat extends Shape {
  private static final FullPiece[] NO_PIECES = {};

  public final LineItem line;

  /** The pen, kept here so that planning a plain line reads nothing else. A border is included. */
  public float halfWidth;

  public boolean isInWorldUnits;
  public Join join = Join.MITER;
  public float miterLimit;
  public boolean hasRoundCaps;

  /** Whether drawing a pixel of it twice changes nothing. */
  public boolean isOpaque;

  /** Whether it must be blended once where it lies over itself. */
  public boolean blendsOnce;

  /**
   * Null for a coat that is drawn whole with nothing but a colour, a pen and a border or a glow.
   */
  public @Nullable Patterning patterning;

  /** Whether it is a border round a line of no width, whose ends are round whatever its cap. */
  public boolean hasHollowEnds;

  /** The number of its line's sections. */
  public int pieceCount;

  /** Which of the style's materials it is. */
  final int index;

  StrokeMaterial material = StrokeMaterial.ALPHA;

  /** Whether its border is simply a greater width. */
  private boolean isWidened;

  private @Nullable FullPiece first;

  /** The pieces after the first, each made once its section has been in view. */
  private @Nullable FullPiece[] later = NO_PIECES;

  /** Its clearance, and the points and the corners that this was found for. */
  private float clearance;

  private int clearanceVersion;
  private float clearancePen;

  Coat(ShapeStore store, LineItem line, int slot, int index) {
    super(store, line, slot);
    this.line = line;
    this.index = index;
  }

  /** Its piece on one of the line's sections, up to date. */
  public FullPiece piece(int section) {
    FullPiece piece = section == 0 ? first : later[section - 1];
    if (piece == null) {
      piece = new FullPiece(this, line.sections.items[section]);
      if (section == 0) {
        first = piece;
      } else {
        later[section - 1] = piece;
      }
    }
    piece.update();
    return piece;
  }

  /** Whether it glows. */
  public boolean glows() {
    return material.glow() > 0;
  }

  /** Whether its colour or its alpha differs from place to place. */
  public boolean varies() {
    EndCap endCap = line.style.endCap();
    return Overlaps.varies(line.style, material)
        || (endCap != null && (hasOwnLook(endCap.frontTip()) || hasOwnLook(endCap.backTip())));
  }

  /** How far its ink lies from the line at most, in the width's unit, tips and cap length aside. */
  public float reach() {
    float corner = join == Join.MITER ? miterLimit : 1;
    return greatestHalfWidth() * Math.max(corner, hasRoundCaps ? 1 : (float) Math.sqrt(2));
  }

  /** Whether no part of it lies on another in a view, so that it blends once if drawn directly. */
  public boolean isClear(Framing framing) {
    LinePath path = line.path;
    float scale = framing.faceOnScale(line);
    if (path == null || scale == 0 || !line.isFlat() || !Overlaps.followsPath(this)) {
      return false;
    }
    boolean hasSquareEnds = !path.isClosed() && !hasRoundCaps;
    float limit = join == Join.MITER ? miterLimit : 1;
    if (clearanceVersion != line.points.version()
        || clearancePen != (hasSquareEnds ? -limit : limit)) {
      clearanceVersion = line.points.version();
      clearancePen = hasSquareEnds ? -limit : limit;
      clearance = store.clearance.of(path, limit, hasSquareEnds);
    }
    return 2 * Piece.reachOf(greatestHalfWidth() * unitOf(framing)) <= clearance * scale;
  }

  /** Whether it hides the half pixel to each side of a closed path, where a fill's edge fades. */
  public boolean hidesItsPath(Framing framing) {
    LinePath path = line.path;
    return isOpaque
        && !framing.isFaded
        && patterning == null
        && path != null
        && path.isClosed()
        && path.type() == LineType.CONTINUOUS
        && join != Join.NONE
        && !line.isFogged()
        && !(isInWorldUnits && framing.projectionOf(line).isPerspective())
        && halfWidth * unitOf(framing) >= 1;
  }

  /** The real pixels in the unit of its width, where w is 1. */
  public float unitOf(Framing framing) {
    return framing.pixelScale * (isInWorldUnits ? framing.projectionOf(line).pixelsPerUnit() : 1);
  }

  @Override
  public @Nullable Texture texture() {
    return patterning == null || patterning.region == null ? null : patterning.region.getTexture();
  }

  @Override
  public @Nullable StrokeShader shader() {
    return material.shader();
  }

  @Override
  public void place(@Nullable Place place) {
    super.place(place);
    if (patterning != null && patterning.tips != null) {
      patterning.tips.place(place);
    }
  }

  Patterning patterning() {
    return requireNonNull(patterning);
  }

  @Override
  int restyle() {
    keepPieces(line.sections.size);
    StrokeStyle style = line.style;
    material = style.materials().get(index);
    int features =
        Feature.of(style, line)
            | (material.shader() == null ? 0 : Feature.SHADED | Feature.DETAILED);
    blendsOnce = Overlaps.blendsOnce(line, material, store.color);
    // A quad's name in the atlas is the address of its details.
    features |= blendsOnce && needsDepth() ? Feature.DETAILED : 0;
    boolean isPatterned =
        features != Feature.STROKES
            || style.endCap() != null
            || DrawnSpan.isCut(line.points, line.path);
    Cap cap =
        glows()
            ? Cap.ROUND
            : line.path == null && style.cap() == Cap.BUTT ? Cap.SQUARE : style.cap();
    hasHollowEnds = cap != Cap.ROUND && style.width() < 0.02f * material.spread();
    isWidened = !isPatterned && !glows() && !hasHollowEnds && widensEvenly(cap);
    halfWidth = style.width() / 2 + material.spread();
    isInWorldUnits = style.unit() == WidthUnit.WORLD;
    join = glows() && style.join() != Join.NONE ? Join.ROUND : style.join();
    miterLimit = style.miterLimit();
    hasRoundCaps = cap == Cap.ROUND;

    writeColor(style);
    writePen(style, cap);
    if (isPatterned) {
      patterning = patterning == null ? new Patterning(this) : patterning;
      patterning.restyle(features);
    } else if (patterning != null) {
      patterning.release();
      patterning = null;
      Extra.writeDefaults(store.data, extras);
    }
    if (material.spread() > 0 && !isWidened) {
      writeCoat();
      return features | Feature.SPREAD;
    }
    return features;
  }

  @Override
  void writeCoat() {
    setExtra(Extra.COAT, isWidened ? 0 : material.spread(), material.glow(), line.depthBias, 0);
  }

  @Override
  void release() {
    if (patterning != null) {
      patterning.release();
    }
    keepPieces(0);
    super.release();
  }

  private static boolean hasOwnLook(@Nullable Tip tip) {
    return tip != null && (tip.hasColor() || tip.texture() != null);
  }

  private float greatestHalfWidth() {
    return line.style.greatestWidth() / 2 + material.spread();
  }

  /**
   * A border also lengthens a butt end. In the scene, a greater width would bring it in front of
   * the line.
   */
  private boolean widensEvenly(Cap cap) {
    LinePath path = line.path;
    boolean hasNoEnds = path != null && path.isClosed() && line.style.join() != Join.NONE;
    return (cap != Cap.BUTT || (hasNoEnds && requireNonNull(path).type() == LineType.CONTINUOUS))
        && !line.isInScene();
  }

  private void writeColor(StrokeStyle style) {
    Color color = material.getColor(store.color);
    float r = color.r;
    float g = color.g;
    float b = color.b;
    float alpha = color.a * material.opacity() * line.opacity;
    // Segments' own colours are multiplied by this one.
    color = style.hasSegmentColors() ? color.set(Color.WHITE) : style.getColor(color);
    color.a = material.blending() == Blending.OPAQUE ? 1 : color.a * alpha;
    if (material.hasColor()) {
      color.r = r;
      color.g = g;
      color.b = b;
    }
    isOpaque = color.a >= 1 && !glows() && !varies() && material.blending() != Blending.ADDITIVE;
    setColor(color);
  }

  private void writePen(StrokeStyle style, Cap cap) {
    float own = isWidened ? halfWidth : style.width() / 2;
    // The sign gives the unit, so it must survive a width of 0.
    setPen(
        isInWorldUnits ? -Math.max(own, Float.MIN_NORMAL) : own,
        miterLimit,
        PenCode.JOIN.of(join)
            + PenCode.CAP.of(cap)
            + PenCode.ADDITIVE.when(material.blending() == Blending.ADDITIVE)
            + PenCode.OPAQUE.when(material.blending() == Blending.OPAQUE)
            + PenCode.TINTED.when(material.hasColor())
            + PenCode.TEXTURED.when(style.texture() != null)
            + PenCode.SHADED.when(material.shader() != null));
  }

  /** Frees the records of the pieces past the line's end. */
  private void keepPieces(int count) {
    for (; pieceCount > count; pieceCount--) {
      FullPiece piece = pieceCount == 1 ? first : later[pieceCount - 2];
      if (piece != null) {
        piece.release();
      }
    }
    pieceCount = count;
    if (count - 1 > later.length) {
      later = Arrays.copyOf(later, Math.max(count - 1, 2 * later.length));
    }
  }
}
