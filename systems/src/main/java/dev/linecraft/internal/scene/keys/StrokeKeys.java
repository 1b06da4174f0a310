package dev.linecraft.internal.scene.keys;

import static dev.linecraft.internal.scene.declare.SceneValues.BOOLEAN;
import static dev.linecraft.internal.scene.declare.SceneValues.COLOR;
import static dev.linecraft.internal.scene.declare.SceneValues.INTEGER;
import static dev.linecraft.internal.scene.declare.SceneValues.NUMBER;
import static dev.linecraft.internal.scene.declare.SceneValues.anyOf;
import static dev.linecraft.internal.scene.declare.SceneValues.choice;
import static dev.linecraft.internal.scene.declare.SceneValues.listOf;
import static dev.linecraft.internal.scene.declare.ValueType.lazy;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.LineBuilder;
import dev.linecraft.component.Stroke;
import dev.linecraft.internal.scene.declare.Keys;
import dev.linecraft.internal.scene.declare.ValueType;
import dev.linecraft.internal.scene.json.Node;
import dev.linecraft.internal.scene.load.EntityDraft;
import dev.linecraft.style.Alignment;
import dev.linecraft.style.Cap;
import dev.linecraft.style.CurveSpan;
import dev.linecraft.style.Dashes;
import dev.linecraft.style.Join;
import dev.linecraft.style.Overlap;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.TextureMode;
import dev.linecraft.style.WidthUnit;
import java.util.List;

/** Declares {@code stroke}. */
final class StrokeKeys {
  private static final ValueType<Float> AMOUNT = NUMBER.atLeast(0);

  private static final ValueType<float[]> DASH =
      anyOf(NUMBER.above(0), listOf(AMOUNT).sized(0, Dashes.MOST_LENGTHS))
          .readBy(Node::oneOrMoreNumbers);

  private StrokeKeys() {}

  static Keys<Stroke> stroke() {
    return pattern(outline(colors(widths(Keys.of(Stroke::new))))).copiedBy(LineBuilder::style);
  }

  private static Keys<Stroke> widths(Keys<Stroke> keys) {
    SegmentKeys<Float> widths =
        new SegmentKeys<>(
            "width",
            AMOUNT,
            Stroke::hasSegmentWidths,
            (style, i) -> style.hasOwnWidth(i) ? style.widthOf(i) : null);
    return keys.on("width", "The width, in its unit.")
        .is(AMOUNT, Stroke::width, Stroke::width)
        .on("unit", "Pixels are the same at any depth, and world units shrink with it.")
        .is(choice(WidthUnit.values()), Stroke::unit, Stroke::unit)
        .on("widths", "A width for each segment.")
        .reads(listOf(AMOUNT), (stroke, list) -> fit(stroke.widths(list.numbers()), list))
        .savedFrom(widths::each)
        .on("segmentWidths", "Widths for ranges of segments.")
        .reads(widths.type(), widths.reader(Stroke::segmentWidths))
        .savedFrom(widths::runs)
        .on("smoothWidth", "Whether a segment's width blends into the next.")
        .is(BOOLEAN, Stroke::isSmoothWidth, Stroke::smoothWidth)
        .on(
            "widthCurve",
            "Factors of the width along the line: spread evenly, or as [fraction, factor].")
        .is(StopKeys.CURVE, Stroke::widthCurve, Stroke::widthCurve)
        .on("alignment", "Facing the camera, or flat in the transform's XY plane.")
        .is(choice(Alignment.values()), Stroke::alignment, Stroke::alignment)
        .on("curveSpan", "The part of the line that the gradient and the width curve span.")
        .is(choice(CurveSpan.values()), Stroke::curveSpan, Stroke::curveSpan)
        .on("crisp", "Whether odd widths are shifted half a pixel, to fill whole pixels.")
        .is(BOOLEAN, Stroke::isCrisp, Stroke::crisp);
  }

  private static Keys<Stroke> colors(Keys<Stroke> keys) {
    ValueType<List<Color>> list = listOf(COLOR);
    SegmentKeys<Color> colors =
        new SegmentKeys<>(
            "color",
            COLOR,
            Stroke::hasSegmentColors,
            (style, i) -> style.hasOwnColor(i) ? style.colorOf(i, new Color()) : null);
    return keys.on("color", "A CSS colour.")
        .is(COLOR, stroke -> stroke.getColor(new Color()), Stroke::color)
        .on("colors", "A colour for each segment.")
        .reads(list, (stroke, all) -> fit(stroke.colors(list.read(all).toArray(new Color[0])), all))
        .savedFrom(colors::each)
        .on("segmentColors", "Colours for ranges of segments.")
        .reads(colors.type(), colors.reader(Stroke::segmentColors))
        .savedFrom(colors::runs)
        .on("smoothColor", "Whether a segment's colour blends into the next.")
        .is(BOOLEAN, Stroke::isSmoothColor, Stroke::smoothColor)
        .on("gradient", "Colours along the line: spread evenly, or as [fraction, colour].")
        .is(StopKeys.GRADIENT, Stroke::gradient, Stroke::gradient)
        .on("materials", "A material, or several that are drawn in turn.")
        .is(
            lazy(() -> MaterialKeys.MATERIALS),
            Stroke::materials,
            (stroke, all) -> stroke.materials(all.toArray(new StrokeMaterial[0])))
        .on("overlap", "How a translucent line is blended where it lies over itself.")
        .is(choice(Overlap.values()), Stroke::overlap, Stroke::overlap);
  }

  /** Vertices make a join or a cap round, so they come first and the file has the last word. */
  private static Keys<Stroke> outline(Keys<Stroke> keys) {
    return keys.on("cornerVertices", "The extra vertices of a round corner; 0 is a true arc.")
        .is(INTEGER.atLeast(0), Stroke::cornerVertices, Stroke::cornerVertices)
        .on("join", "The shape of corners.")
        .is(choice(Join.values()), Stroke::join, Stroke::join)
        .impliedBy(stroke -> stroke.cornerVertices() > 0 ? Join.ROUND : null)
        .on("miterLimit", "A longer miter, in widths, is bevelled.")
        .is(NUMBER.atLeast(1), Stroke::miterLimit, Stroke::miterLimit)
        .on(
            "maxWeldDistance",
            "A miter whose tip is more pixels than this from its point is bevelled.")
        .is(AMOUNT, Stroke::maxWeldDistance, Stroke::maxWeldDistance)
        .on("capVertices", "The extra vertices of a round cap; 0 is a true arc.")
        .is(INTEGER.atLeast(0), Stroke::capVertices, Stroke::capVertices)
        .on("cap", "The shape of ends and dots.")
        .is(choice(Cap.values()), Stroke::cap, Stroke::cap)
        .impliedBy(stroke -> stroke.capVertices() > 0 ? Cap.ROUND : null)
        .on("capLength", "Pixels added to both ends.")
        .is(AMOUNT, Stroke::capLength, Stroke::capLength)
        .on("endCap", "An end cap, or the name of one.")
        .is(lazy(() -> EndCapKeys.NAMED_OR_OWN), Stroke::endCap, Stroke::endCap);
  }

  private static Keys<Stroke> pattern(Keys<Stroke> keys) {
    return keys.on("dash", "Lengths on and off in turn, in the width's unit.")
        .is(DASH, s -> s.dashes() == null ? new float[0] : s.dashes().lengths(), Stroke::dash)
        .on("dashOffset", "How far into the dashes the line starts.")
        .is(NUMBER, Stroke::dashOffset, Stroke::dashOffset)
        .on("texture", "An image, or a region of an atlas.")
        .is(lazy(() -> TextureKeys.TEXTURE), Stroke::texture, Stroke::texture)
        .on("textureMode", "How the texture is laid along the line.")
        .is(choice(TextureMode.values()), Stroke::textureMode, Stroke::textureMode)
        .on("textureScale", "Multiplies the length of a copy of the texture.")
        .is(NUMBER, Stroke::textureScale, Stroke::textureScale)
        .on("textureOffset", "How far into the texture the line starts, in copies.")
        .is(NUMBER, Stroke::textureOffset, Stroke::textureOffset);
  }

  private static void fit(Stroke stroke, Node list) {
    stroke.style().requireFit(EntityDraft.of(list).segmentCount());
  }
}
