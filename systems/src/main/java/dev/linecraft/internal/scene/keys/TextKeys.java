package dev.linecraft.internal.scene.keys;

import static dev.linecraft.internal.scene.declare.SceneValues.INTEGER;
import static dev.linecraft.internal.scene.declare.SceneValues.NUMBER;
import static dev.linecraft.internal.scene.declare.SceneValues.TEXT;
import static dev.linecraft.internal.scene.declare.SceneValues.VECTOR;
import static dev.linecraft.internal.scene.declare.SceneValues.choice;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.format.Limits;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.internal.scene.declare.Keys;
import dev.linecraft.internal.scene.declare.ValueType;
import dev.linecraft.internal.scene.json.Node;
import dev.linecraft.shape.Detail;
import dev.linecraft.text.HorizontalAlign;
import dev.linecraft.text.LetterCase;
import dev.linecraft.text.StrokeFont;
import dev.linecraft.text.VerticalAlign;
import java.util.function.BiConsumer;

/**
 * Declares a text: a string, or an object with the string and the settings of a {@link StrokeFont}.
 */
final class TextKeys {
  private static final Keys<TextKeys> KEYS =
      detail(
              Keys.of(TextKeys::new)
                  .on("string", "The text.")
                  .is(TEXT, text -> text.string, (text, string) -> text.string = string)
                  .shorthand()
                  .on("position", "The point that it is aligned to.")
                  .is(VECTOR, text -> text.at, (text, at) -> text.at.set(at))
                  .on("size", "The height of a capital, in the line's units.")
                  .is(
                      NUMBER.above(0),
                      text -> text.font.size(),
                      (text, size) -> text.font.size(size))
                  .on("case", "Whether small letters are drawn as capitals.")
                  .sets(choice(LetterCase.values()), (text, as) -> text.font.letterCase(as))
                  .byDefault(LetterCase.MIXED)
                  .on("characterSpacing", "The step from one character to the next, in sizes.")
                  .sets(NUMBER.above(0), (text, step) -> text.font.characterSpacing(step))
                  .byDefault(5 / 6f)
                  .on("lineSpacing", "The step from one baseline to the next, in sizes.")
                  .sets(NUMBER.above(0), (text, step) -> text.font.lineSpacing(step))
                  .byDefault(1.75f)
                  .on("align", "Which part of each row is at the position.")
                  .sets(choice(HorizontalAlign.values()), (text, align) -> text.font.align(align))
                  .byDefault(HorizontalAlign.LEFT)
                  .on("verticalAlign", "Which height of the text is at the position.")
                  .sets(choice(VerticalAlign.values()), (text, align) -> text.font.align(align))
                  .byDefault(VerticalAlign.BASELINE),
              (text, detail) -> text.font.detail(detail))
          .on("hinting", "The stroke's width in pixels, for crisp small text.")
          .sets(NUMBER.atLeast(0), (text, width) -> text.font.hinting(width))
          .byDefault(0f)
          .on("wrap", "The width to wrap it to.")
          .sets(
              NUMBER.atLeast(0), (text, width) -> text.string = text.font.wrap(text.string, width));

  static final ValueType<LinePath> LETTERING =
      KEYS.type().named("text").readBy(value -> KEYS.read(value).model().path(value));

  private final StrokeFont font = new StrokeFont();
  private final Vector3 at = new Vector3();
  private String string = "";

  private TextKeys() {}

  /** Declares how finely curves are cut, in text and in shapes. */
  static <M> Keys<M> detail(Keys<M> keys, BiConsumer<M, Detail> setter) {
    return keys.on("segments", "The number of segments in a curve.")
        .sets(INTEGER.atLeast(1).map(Detail::segments), setter)
        .on("tolerance", "The farthest that the segments may lie from the true curve.")
        .sets(NUMBER.above(0).map(Detail::tolerance), setter)
        .oneOf("segments", "tolerance");
  }

  private LinePath path(Node value) {
    long points = value.checked(() -> font.pointCount(string));
    if (points > Limits.POINTS) {
      throw value.fault("it needs " + points + " points; the limit is 10,000,000");
    }
    LinePath path = value.checked(() -> font.path(string, at.x, at.y));
    for (int i = 0; at.z != 0 && i < path.pointCount(); i++) {
      path.set(i, path.x(i), path.y(i), at.z);
    }
    return path;
  }
}
