package dev.linecraft.internal.scene.keys;

import static dev.linecraft.internal.scene.declare.SceneValues.BOOLEAN;
import static dev.linecraft.internal.scene.declare.SceneValues.COLOR;
import static dev.linecraft.internal.scene.declare.SceneValues.DIRECTION;
import static dev.linecraft.internal.scene.declare.SceneValues.INTEGER;
import static dev.linecraft.internal.scene.declare.SceneValues.NUMBER;
import static dev.linecraft.internal.scene.declare.SceneValues.NUMBERS;
import static dev.linecraft.internal.scene.declare.SceneValues.PRECISE;
import static dev.linecraft.internal.scene.declare.SceneValues.SCALE;
import static dev.linecraft.internal.scene.declare.SceneValues.VECTOR;
import static dev.linecraft.internal.scene.declare.SceneValues.anyOf;
import static dev.linecraft.internal.scene.declare.SceneValues.listOf;
import static dev.linecraft.internal.scene.declare.SceneValues.literal;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.component.Timed;
import dev.linecraft.component.Tween;
import dev.linecraft.component.Tweens;
import dev.linecraft.format.InputException;
import dev.linecraft.internal.scene.declare.Given;
import dev.linecraft.internal.scene.declare.Keys;
import dev.linecraft.internal.scene.declare.ValueType;
import dev.linecraft.internal.scene.json.Node;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Declares tweens, and the timing that morphs share with them. */
final class TweenKeys {
  private static final String FOREVER = "forever";

  private static final ValueType<Integer> REPEATS =
      anyOf(INTEGER.atLeast(Timed.FOREVER), literal(FOREVER))
          .readBy(TweenKeys::repeats)
          .writtenAs((count, out) -> count == Timed.FOREVER ? FOREVER : count);

  /** While it is read, the model holds only the timing and the tag that its changes share. */
  private static final Keys<Tween> TWEEN =
      timing(
          Keys.of(() -> Tween.moveBy(0, 0))
              .on("moveTo", "The position to end at, relative to the parent.")
              .gives(change(VECTOR.readBy(TweenKeys::moveTo)), only(Tween.Kind.MOVE_TO))
              .on("moveBy", "How far to move.")
              .gives(
                  change(VECTOR.map(by -> Tween.moveBy(by.x, by.y, by.z))),
                  only(Tween.Kind.MOVE_BY))
              .withoutDefault()
              .on("turnTo", "The rotation to end at, by the short way.")
              .gives(
                  change(anyOf(NUMBER, NUMBERS.sized(3, 3)).readBy(TweenKeys::turnTo)),
                  only(Tween.Kind.TURN_TO))
              .on("turnBy", "Degrees to turn about the axis.")
              .gives(change(NUMBER.readBy(TweenKeys::turnBy)), only(Tween.Kind.TURN_BY))
              .on("axis", "The axis of turnBy.")
              .gives(
                  DIRECTION, t -> t.kind() == Tween.Kind.TURN_BY ? new Vector3(t.target()) : null)
              .byDefault(new Vector3(Vector3.Z))
              .on("scaleTo", "The scale to end at.")
              .gives(
                  change(SCALE.map(to -> Tween.scaleTo(to.x, to.y, to.z))),
                  only(Tween.Kind.SCALE_TO))
              .on("colorTo", "The stroke's colour to end at.")
              .gives(change(COLOR.map(Tween::colorTo)), only(Tween.Kind.COLOR_TO))
              .on("fillTo", "The fill's colour to end at.")
              .gives(change(COLOR.map(Tween::fillTo)), only(Tween.Kind.FILL_TO))
              .on("widthTo", "The width to end at.")
              .gives(change(NUMBER.atLeast(0).map(Tween::widthTo)), only(Tween.Kind.WIDTH_TO))
              .on("opacityTo", "The opacity to end at.")
              .gives(
                  change(NUMBER.atLeast(0).atMost(1).map(Tween::opacityTo)),
                  only(Tween.Kind.OPACITY_TO))
              .on("drawTo", "The drawn fraction to end at, or the two ends of it.")
              .gives(
                  change(GeometryKeys.FRACTIONS.readBy(TweenKeys::drawTo)),
                  only(Tween.Kind.DRAW_TO))
              .on("from", "The value to start from, for a tween of one change.")
              .gives(anyOf(NUMBER, NUMBERS).readBy(Node::oneOrMoreNumbers), Tween::from)
              .on("tag", "A number that its end event carries.")
              .is(INTEGER, Tween::tag, Tween::tag)
              .on("then", "Whether it waits for the tweens before it.")
              .gives(BOOLEAN)
              .byDefault(false)
              .oneOf("moveTo", "moveBy")
              .oneOf("turnTo", "turnBy"));

  private TweenKeys() {}

  static Keys<Tweens> tweens() {
    ValueType<Tween> one = TWEEN.type().named("oneTween");
    ValueType<List<Tween>> all =
        anyOf(one, listOf(one)).readBy(TweenKeys::read).writtenAs(listOf(one)::write);
    return Keys.bare(
        Tweens::new, all, TweenKeys::list, (tweens, list) -> list.forEach(tweens.clear()::add));
  }

  static <T extends Timed<T>> Keys<T> timing(Keys<T> keys) {
    return keys.on("seconds", "The length of one run.")
        .is(NUMBER.atLeast(0), T::seconds, T::seconds)
        .on("delay", "Seconds before the first run.")
        .is(PRECISE.atLeast(0), T::delay, T::delay)
        .on("interpolation", "One of libGDX's interpolations.")
        .is(Interpolations.TYPE, T::interpolation, T::interpolation)
        .on("repeat", "Runs after the first.")
        .is(REPEATS, T::repeat, T::repeat)
        .on("yoyo", "Whether every second run goes backwards.")
        .is(BOOLEAN, T::isYoyo, T::yoyo)
        .on("elapsed", "The seconds so far, with the delay.")
        .is(PRECISE.atLeast(0), T::elapsed, T::elapsed);
  }

  private static List<Tween> list(Tweens tweens) {
    return IntStream.range(0, tweens.count()).mapToObj(tweens::get).collect(Collectors.toList());
  }

  private static List<Tween> read(Node value) {
    Tweens tweens = new Tweens();
    value.oneOrMore().forEach(object -> add(TWEEN.read(object), tweens));
    return list(tweens);
  }

  private static void add(Given<Tween> given, Tweens tweens) {
    List<Tween> changes = given.all(Tween.class);
    Node from = given.node("from");
    if (from != null) {
      if (changes.size() != 1) {
        throw from.fault(
            "the tween has " + changes.size() + " changes; a start can be given for exactly one");
      }
      from.check(() -> changes.get(0).from(given.get("from", float[].class)));
    }
    if (changes.isEmpty()) {
      throw given.value.fault(
          "it changes nothing; give it a key such as \"moveTo\", \"turnBy\" or \"colorTo\"");
    }
    double wait = given.get("then", Boolean.class) ? tweens.secondsLeft() : 0;
    if (Double.isInfinite(wait)) {
      throw given.value.fault(
          "an earlier tween repeats for ever, so none can follow it; put that one last");
    }
    Tween shared = given.model();
    for (Tween tween : changes) {
      tween.timing().set(shared.timing()).delay(shared.delay() + wait);
      tweens.add(tween.tag(shared.tag()));
    }
  }

  private static Function<Tween, @Nullable Tween> only(Tween.Kind kind) {
    return tween -> tween.kind() == kind ? tween : null;
  }

  /** A change, which is saved as its target. */
  private static ValueType<Tween> change(ValueType<Tween> type) {
    return type.writtenAs(
        (tween, out) -> {
          float[] to = tween.target();
          return switch (tween.kind()) {
            case MOVE_TO, MOVE_BY, TURN_TO, SCALE_TO, DRAW_TO -> to;
            case TURN_BY -> to[3];
            case COLOR_TO, FILL_TO -> new Color(to[0], to[1], to[2], to[3]);
            case WIDTH_TO, OPACITY_TO -> to[0];
          };
        });
  }

  private static Tween turnBy(Node degrees) {
    Node axis = degrees.sibling("axis");
    return axis == null
        ? Tween.turnBy(degrees.number())
        : Tween.turnBy(DIRECTION.read(axis), degrees.number());
  }

  private static int repeats(Node value) {
    if (value.isText() && !value.text().equals(FOREVER)) {
      throw value.fault(
          "it must be a whole number or \"forever\", and is " + InputException.quote(value.text()));
    }
    return value.isText() ? Timed.FOREVER : value.integer();
  }

  private static Tween moveTo(Node value) {
    Vector3 to = value.vector(0);
    return value.items().size() == 2 ? Tween.moveTo(to.x, to.y) : Tween.moveTo(to.x, to.y, to.z);
  }

  private static Tween turnTo(Node value) {
    float[] angles = value.isNumber() ? new float[] {0, 0, value.number()} : value.numbers();
    if (angles.length != 3) {
      throw value.fault(
          "it has " + angles.length + " angles; it must be one about z, or three about x, y and z");
    }
    return Tween.turnTo(angles[0], angles[1], angles[2]);
  }

  private static Tween drawTo(Node value) {
    if (value.isNumber()) {
      return Tween.drawTo(0, value.number());
    }
    float[] ends = value.numbers();
    if (ends.length != 2) {
      throw value.fault(
          "it must be one fraction, or two as in [0.25, 0.75], and has " + ends.length);
    }
    return Tween.drawTo(ends[0], ends[1]);
  }
}
