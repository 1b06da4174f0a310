package dev.linecraft.scene;

import static java.util.Objects.requireNonNull;

import dev.linecraft.style.EndCap;
import dev.linecraft.style.Tip;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Reads end caps and their tips. */
final class EndCapKeys {
  private enum Outline {
    ARROW,
    DIAMOND
  }

  private Tip tip = Tip.ARROW;

  private EndCapKeys() {}

  static void define(SceneValue object, SceneAssets assets) {
    SceneAssets.forEachName(
        object, (name, value) -> assets.endCaps.define(name, endCap(value, assets)));
  }

  static EndCap endCap(SceneValue object, SceneAssets assets) {
    Map<String, Tip> tips = new HashMap<>();
    SceneFields fields = object.fields().either("mirrored", "front").either("mirrored", "back");
    for (String end : Arrays.asList("front", "back", "mirrored")) {
      fields.on(end, value -> tips.put(end, new EndCapKeys().tip(value, assets)));
    }
    fields.read();
    Tip front = tips.get("front");
    Tip back = tips.get("back");
    Tip mirrored = tips.get("mirrored");
    if (mirrored != null) {
      return EndCap.mirrored(mirrored);
    }
    if (front != null) {
      return back == null ? EndCap.front(front) : EndCap.both(front, back);
    }
    if (back == null) {
      throw object.fault(
          "it has no tip; give it \"front\", \"back\", both of those, or \"mirrored\"");
    }
    return EndCap.back(back);
  }

  private Tip tip(SceneValue object, SceneAssets assets) {
    if (object.isText()) {
      return builtIn(object);
    }
    object
        .fields()
        .either("texture", "outline")
        .either("texture", "length")
        .either("texture", "width")
        .on(
            "outline",
            value ->
                tip =
                    value.isText()
                        ? builtIn(value)
                        : Tip.of(StopKeys.curve(value), tip.length(), tip.width()))
        .on(
            "length",
            value -> tip = Tip.of(requireNonNull(tip.outline()), value.number(), tip.width()))
        .on(
            "width",
            value -> tip = Tip.of(requireNonNull(tip.outline()), tip.length(), value.number()))
        .on("texture", value -> tip = Tip.of(assets.texture(value)))
        .on("offset", value -> tip = tip.withOffset(value.number()))
        .on("scale", value -> tip = tip.withScale(value.number()))
        .on("color", value -> tip = tip.withColor(value.color()))
        .read();
    return tip;
  }

  private static Tip builtIn(SceneValue name) {
    return name.choice(Outline.class) == Outline.ARROW ? Tip.ARROW : Tip.DIAMOND;
  }
}
