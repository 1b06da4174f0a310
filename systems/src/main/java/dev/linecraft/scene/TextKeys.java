package dev.linecraft.scene;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.format.Limits;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.shape.Detail;
import dev.linecraft.text.HorizontalAlign;
import dev.linecraft.text.LetterCase;
import dev.linecraft.text.StrokeFont;
import dev.linecraft.text.VerticalAlign;

/**
 * Reads a text: a string, or an object with the string and the settings of a {@link StrokeFont}.
 */
final class TextKeys {
  private TextKeys() {}

  static LinePath text(SceneValue value) {
    StrokeFont font = new StrokeFont();
    Vector3 at = new Vector3();
    StringBuilder text = new StringBuilder();
    if (value.isObject()) {
      value
          .fields()
          .either("segments", "tolerance")
          .on("string", key -> text.append(key.text()))
          .on("position", key -> at.set(key.vector(0)))
          .on("size", key -> font.size(key.number()))
          .on("case", key -> font.letterCase(key.choice(LetterCase.class)))
          .on("characterSpacing", key -> font.characterSpacing(key.number()))
          .on("lineSpacing", key -> font.lineSpacing(key.number()))
          .on("align", key -> font.align(key.choice(HorizontalAlign.class)))
          .on("verticalAlign", key -> font.align(key.choice(VerticalAlign.class)))
          .on("segments", key -> font.detail(Detail.segments(key.integer())))
          .on("tolerance", key -> font.detail(Detail.tolerance(key.number())))
          .on("hinting", key -> font.hinting(key.number()))
          .on("wrap", key -> text.replace(0, text.length(), font.wrap(text, key.number())))
          .read();
    } else {
      text.append(value.text());
    }
    long points = value.checked(() -> font.pointCount(text));
    if (points > Limits.POINTS) {
      throw value.fault("it needs " + points + " points; the limit is 10,000,000");
    }
    LinePath path = value.checked(() -> font.path(text, at.x, at.y));
    for (int i = 0; at.z != 0 && i < path.pointCount(); i++) {
      path.set(i, path.x(i), path.y(i), at.z);
    }
    return path;
  }
}
