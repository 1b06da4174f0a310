package dev.linecraft.svgout;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.Space;
import dev.linecraft.placement.FogSettings;
import dev.linecraft.style.Blending;
import dev.linecraft.style.StrokeMaterial;

/** The colours that a figure has in one material, after its opacity and its fog. */
final class Coat {
  final StrokeMaterial material;
  final Lens lens;
  private final Figure figure;
  private final FogSettings fog;
  private final boolean isFogged;
  private final Color scratch = new Color();

  Coat(Figure figure, StrokeMaterial material, FogSettings fog, Lens lens) {
    this.figure = figure;
    this.material = material;
    this.fog = fog;
    this.lens = lens;
    isFogged = lens.projection.equals(lens.view.projection(Space.WORLD));
  }

  /** Whether the fog changes along a segment. */
  boolean varies() {
    return isFogged && figure.fog().isSmooth();
  }

  /** The RGBA8888 that a colour, which is spoilt, has at a point of the world. */
  int apply(Color color, Vector3 point) {
    if (material.hasColor()) {
      material.getColor(scratch);
      color.set(scratch.r, scratch.g, scratch.b, scratch.a * color.a);
    }
    float opacity =
        material.blending() == Blending.OPAQUE
            ? 1
            : color.a * material.opacity() * figure.placement().opacity();
    float brightness = isFogged ? brightnessAt(point) : 1;
    float haze = fog.getColor(scratch).a * (1 - brightness);
    color.a = 1;
    if (haze > 0) {
      color.lerp(scratch.r, scratch.g, scratch.b, 1, haze / (haze + brightness));
    }
    return Figure.pack(color, opacity * (haze + brightness));
  }

  private float brightnessAt(Vector3 point) {
    if (!varies()) {
      return figure.fog().brightness();
    }
    float distance = point.dst(lens.projection.eye());
    return MathUtils.clamp((fog.fadeOut() - distance) / (fog.fadeOut() - fog.fullBright()), 0, 1);
  }
}
