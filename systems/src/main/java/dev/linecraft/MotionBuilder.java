package dev.linecraft;

import static java.util.Objects.requireNonNull;

import dev.linecraft.component.Billboard;
import dev.linecraft.component.Lifetime;
import dev.linecraft.component.Line;
import dev.linecraft.component.Morph;
import dev.linecraft.component.Stroke;
import dev.linecraft.component.Trail;
import dev.linecraft.component.Tween;
import dev.linecraft.component.Tweens;
import dev.linecraft.geometry.EditablePoints;
import dev.linecraft.geometry.LineType;
import dev.linecraft.internal.Require;
import dev.linecraft.style.Cap;
import dev.linecraft.style.ColorGradient;
import dev.linecraft.style.CurveSpan;
import dev.linecraft.style.Join;
import dev.linecraft.style.WidthCurve;
import dev.linecraft.text.HorizontalAlign;
import dev.linecraft.text.StrokeFont;
import dev.linecraft.text.VerticalAlign;

/** The calls of {@link LineBuilder} for lifetimes, trails, morphs, tweens and billboards. */
public interface MotionBuilder extends EntityBuilder {
  /** Deletes the entity some seconds from now, through a {@link Lifetime}. */
  default LineBuilder lifetime(float seconds) {
    return lifetime(seconds, 0);
  }

  /** Like {@link #lifetime(float)}, and fades the entity out over the last {@code fade} seconds. */
  default LineBuilder lifetime(float seconds, float fade) {
    Require.atLeast("the lifetime", seconds, 0);
    Require.atLeast("the fade", fade, 0);
    Lifetime lifetime = lines().obtain(id(), Lifetime.class);
    lifetime.seconds = seconds;
    lifetime.fade = fade;
    lifetime.age = 0;
    return builder();
  }

  /**
   * Makes this entity the {@link Trail} of another, which it outlives until it has run out. Its
   * stroke tapers and fades towards the tail, unless it has a width curve or a gradient already.
   */
  default LineBuilder trail(int source, float seconds) {
    return trail(source, seconds, 0);
  }

  /** Like {@link #trail(int, float)}, with points at least {@code spacing} apart. */
  default LineBuilder trail(int source, float seconds, float spacing) {
    Require.atLeast("the trail's seconds", seconds, 0);
    Require.atLeast("the trail's spacing", spacing, 0);
    if (source == id()) {
      throw new IllegalArgumentException(
          "entity " + source + " cannot be its own trail; make another entity for that");
    }
    lines().transform(source);
    Trail trail = lines().obtain(id(), Trail.class);
    trail.source = source;
    trail.seconds = seconds;
    trail.spacing = spacing;
    lines().obtain(id(), Line.class).type(LineType.DISCRETE);
    Stroke stroke = lines().stroke(id()).curveSpan(CurveSpan.DRAWN);
    if (stroke.widthCurve() == null) {
      stroke.widthCurve(WidthCurve.of(0, 1));
    }
    if (stroke.gradient() == null) {
      stroke.gradient(ColorGradient.fade(0, 1));
    }
    return builder();
  }

  /**
   * Eases the entity's points into others, at an even pace. It replaces any morph that is running.
   */
  default LineBuilder morph(EditablePoints<?> target, float seconds) {
    return morph(new Morph().to(target).seconds(seconds));
  }

  /** Runs a copy of a morph, in place of any that is running. */
  default LineBuilder morph(Morph morph) {
    requireNonNull(morph, "morph");
    lines().obtain(id(), Morph.class).set(morph);
    return builder();
  }

  /** Runs a copy of a tween, beside any others. */
  default LineBuilder tween(Tween tween) {
    requireNonNull(tween, "tween");
    lines().obtain(id(), Tweens.class).add(tween);
    return builder();
  }

  /** Runs a copy of a tween once the entity's others have ended. */
  default LineBuilder then(Tween tween) {
    requireNonNull(tween, "tween");
    lines().obtain(id(), Tweens.class).then(tween);
    return builder();
  }

  /** Keeps the entity facing the camera, at its size in the world. */
  default LineBuilder billboard() {
    return billboard(0);
  }

  /**
   * Keeps the entity facing the camera, with each of its units spanning some logical pixels at any
   * distance.
   */
  default LineBuilder billboard(float pixelsPerUnit) {
    Require.atLeast("pixels per unit", pixelsPerUnit, 0);
    lines().transform(id());
    lines().obtain(id(), Billboard.class).pixelsPerUnit(pixelsPerUnit);
    return builder();
  }

  /**
   * Makes the entity a text that faces the camera, centred above its position, with capitals 12
   * pixels high.
   */
  default LineBuilder label(CharSequence text) {
    return label(new StrokeFont().align(HorizontalAlign.CENTER).align(VerticalAlign.BOTTOM), text);
  }

  /** Like {@link #label(CharSequence)}, in a font whose size is in pixels. */
  default LineBuilder label(StrokeFont font, CharSequence text) {
    return builder()
        .line(font.path(text))
        .width(Math.max(1, font.size() / 9))
        .cap(Cap.ROUND)
        .join(Join.ROUND)
        .billboard(1);
  }
}
