package dev.linecraft.internal.scene.keys;

import static dev.linecraft.internal.scene.declare.SceneValues.COLOR;
import static dev.linecraft.internal.scene.declare.SceneValues.NUMBER;
import static dev.linecraft.internal.scene.declare.SceneValues.TEXT;
import static dev.linecraft.internal.scene.declare.SceneValues.anyOf;
import static dev.linecraft.internal.scene.declare.SceneValues.choice;
import static dev.linecraft.internal.scene.declare.SceneValues.mapOf;
import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.internal.scene.declare.Given;
import dev.linecraft.internal.scene.declare.Keys;
import dev.linecraft.internal.scene.declare.ValueType;
import dev.linecraft.internal.scene.json.Node;
import dev.linecraft.style.EndCap;
import dev.linecraft.style.EndCaps;
import dev.linecraft.style.Tip;
import dev.linecraft.style.WidthCurve;

/** Declares end caps and their tips. */
public final class EndCapKeys {
  private enum Outline {
    ARROW,
    DIAMOND
  }

  private static final ValueType<Tip> BUILT_IN =
      choice(Outline.values()).map(name -> name == Outline.ARROW ? Tip.ARROW : Tip.DIAMOND);

  private static final ValueType<Tip> OUTLINE =
      anyOf(BUILT_IN, StopKeys.CURVE)
          .readBy(
              value ->
                  value.isText()
                      ? BUILT_IN.read(value)
                      : Tip.of(StopKeys.CURVE.read(value), Tip.ARROW.length(), Tip.ARROW.width()))
          .writtenAs(
              (tip, out) ->
                  tip == Tip.ARROW ? Outline.ARROW : StopKeys.CURVE.write(outline(tip), out));

  private static final ValueType<Tip> TIP =
      Keys.of(() -> Tip.ARROW)
          .on("outline", "A built-in outline, or a curve of widths along the tip.")
          .with(
              OUTLINE,
              tip -> outline(Tip.ARROW).equals(tip.outline()) ? Tip.ARROW : tip,
              (t, shape) -> shape)
          .savedIf(EndCapKeys::isDrawn)
          .on("length", "Its length, in widths of the line; a built-in outline has its own.")
          .with(NUMBER.above(0), Tip::length, (tip, to) -> Tip.of(outline(tip), to, tip.width()))
          .savedIf(EndCapKeys::isDrawn)
          .on("width", "Its width, in widths of the line.")
          .with(NUMBER.above(0), Tip::width, (tip, to) -> Tip.of(outline(tip), tip.length(), to))
          .savedIf(EndCapKeys::isDrawn)
          .on("texture", "A picture, in place of an outline.")
          .with(TextureKeys.TEXTURE, Tip::texture, (tip, picture) -> Tip.of(picture))
          .on("offset", "How far it is moved outwards, in its own lengths.")
          .with(NUMBER, Tip::offset, Tip::withOffset)
          .on("scale", "Multiplies its size.")
          .with(NUMBER.above(0), Tip::scale, Tip::withScale)
          .on("color", "Its colour; that of the line's end if left out.")
          .with(COLOR, tip -> tip.hasColor() ? tip.getColor(new Color()) : null, Tip::withColor)
          .excludes("texture", "outline", "length", "width")
          .orText(BUILT_IN, (tip, named) -> named)
          .type()
          .named("tip");

  static final ValueType<EndCap> END_CAP =
      Keys.<EndCap>withoutModel()
          .on("front", "The tip at the line's front.")
          .gives(TIP, cap -> isMirrored(cap) ? null : cap.frontTip())
          .on("back", "The tip at the line's back.")
          .gives(TIP, cap -> isMirrored(cap) ? null : cap.backTip())
          .on("mirrored", "One tip for both ends.")
          .gives(TIP, cap -> isMirrored(cap) ? cap.frontTip() : null)
          .excludes("mirrored", "front", "back")
          .type(EndCapKeys::endCap)
          .named("endCap");

  static final ValueType<EndCap> NAMED_OR_OWN =
      anyOf(TEXT, END_CAP)
          .readBy(
              cap ->
                  cap.isObject() ? END_CAP.read(cap) : SceneAssets.of(cap).endCaps.get(cap.text()))
          .writtenAs((cap, out) -> SharedValues.of(out).endCap(cap, out));

  /** A scene's end caps, for {@link #define}. */
  public static final ValueType<?> BY_NAME = mapOf(TEXT, END_CAP);

  private EndCapKeys() {}

  /** Reads end caps by name into a scene's, which its strokes can then refer to. */
  public static void define(Node object, EndCaps caps) {
    SceneAssets.of(object).endCaps = caps;
    object.members().forEach((name, cap) -> cap.check(() -> caps.define(name, END_CAP.read(cap))));
  }

  private static EndCap endCap(Given<EndCap> given) {
    Tip front = given.find("front", Tip.class);
    Tip back = given.find("back", Tip.class);
    Tip mirrored = given.find("mirrored", Tip.class);
    if (mirrored != null) {
      return EndCap.mirrored(mirrored);
    }
    if (front != null) {
      return back == null ? EndCap.front(front) : EndCap.both(front, back);
    }
    if (back == null) {
      throw given.value.fault(
          "it has no tip; give it \"front\", \"back\", both of those, or \"mirrored\"");
    }
    return EndCap.back(back);
  }

  private static boolean isMirrored(EndCap cap) {
    return cap.frontTip() == cap.backTip();
  }

  private static boolean isDrawn(Tip tip) {
    return tip.outline() != null;
  }

  private static WidthCurve outline(Tip tip) {
    return requireNonNull(tip.outline());
  }
}
