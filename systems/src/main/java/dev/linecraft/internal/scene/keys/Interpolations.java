package dev.linecraft.internal.scene.keys;

import static dev.linecraft.internal.scene.declare.SceneValues.literal;

import com.badlogic.gdx.math.Interpolation;
import dev.linecraft.format.InputException;
import dev.linecraft.internal.scene.declare.ValueType;
import dev.linecraft.internal.scene.json.Node;
import dev.linecraft.internal.scene.json.Spelling;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The names of libGDX's interpolations. They are listed, since an Android build may rename the
 * fields.
 */
final class Interpolations {
  static final ValueType<Interpolation> TYPE =
      literal(byName().keySet().toArray())
          .named("interpolation")
          .readBy(Interpolations::named)
          .writtenAs((curve, out) -> nameOf(curve));

  private Interpolations() {}

  private static Interpolation named(Node name) {
    Map<String, Interpolation> all = byName();
    Interpolation found = all.get(name.text());
    if (found == null) {
      throw name.fault(
          "libGDX has no interpolation named "
              + InputException.quote(name.text())
              + Spelling.hint(name.text(), all.keySet()));
    }
    return found;
  }

  private static Map<String, Interpolation> byName() {
    Map<String, Interpolation> all = new LinkedHashMap<>();
    all.put("linear", Interpolation.linear);
    all.put("smooth", Interpolation.smooth);
    all.put("smooth2", Interpolation.smooth2);
    all.put("smoother", Interpolation.smoother);
    all.put("fade", Interpolation.fade);
    all.put("pow2", Interpolation.pow2);
    all.put("pow2In", Interpolation.pow2In);
    all.put("slowFast", Interpolation.slowFast);
    all.put("pow2Out", Interpolation.pow2Out);
    all.put("fastSlow", Interpolation.fastSlow);
    all.put("pow2InInverse", Interpolation.pow2InInverse);
    all.put("pow2OutInverse", Interpolation.pow2OutInverse);
    all.put("pow3", Interpolation.pow3);
    all.put("pow3In", Interpolation.pow3In);
    all.put("pow3Out", Interpolation.pow3Out);
    all.put("pow3InInverse", Interpolation.pow3InInverse);
    all.put("pow3OutInverse", Interpolation.pow3OutInverse);
    all.put("pow4", Interpolation.pow4);
    all.put("pow4In", Interpolation.pow4In);
    all.put("pow4Out", Interpolation.pow4Out);
    all.put("pow5", Interpolation.pow5);
    all.put("pow5In", Interpolation.pow5In);
    all.put("pow5Out", Interpolation.pow5Out);
    all.put("sine", Interpolation.sine);
    all.put("sineIn", Interpolation.sineIn);
    all.put("sineOut", Interpolation.sineOut);
    all.put("exp10", Interpolation.exp10);
    all.put("exp10In", Interpolation.exp10In);
    all.put("exp10Out", Interpolation.exp10Out);
    all.put("exp5", Interpolation.exp5);
    all.put("exp5In", Interpolation.exp5In);
    all.put("exp5Out", Interpolation.exp5Out);
    all.put("circle", Interpolation.circle);
    all.put("circleIn", Interpolation.circleIn);
    all.put("circleOut", Interpolation.circleOut);
    all.put("elastic", Interpolation.elastic);
    all.put("elasticIn", Interpolation.elasticIn);
    all.put("elasticOut", Interpolation.elasticOut);
    all.put("swing", Interpolation.swing);
    all.put("swingIn", Interpolation.swingIn);
    all.put("swingOut", Interpolation.swingOut);
    all.put("bounce", Interpolation.bounce);
    all.put("bounceIn", Interpolation.bounceIn);
    all.put("bounceOut", Interpolation.bounceOut);
    return all;
  }

  private static String nameOf(Interpolation interpolation) {
    for (Map.Entry<String, Interpolation> entry : byName().entrySet()) {
      if (entry.getValue() == interpolation) {
        return entry.getKey();
      }
    }
    throw new IllegalArgumentException(
        "its interpolation, a "
            + interpolation.getClass().getName()
            + ", has no name; use one of Interpolation's constants");
  }
}
