package dev.linecraft.bench;

import com.badlogic.gdx.math.Rectangle;
import dev.linecraft.bench.Look.Trait;
import dev.linecraft.bench.Stage.Motion;
import java.util.Locale;

/** The workloads that look like a game: many small shapes in many looks, which overlap. */
enum GameScene {
  WIRES("2,500 jagged outlines that move and turn"),
  DISCS("2,500 filled polygons of 28 corners"),
  SHIPS("1,500 moving shapes, filled and outlined"),
  BLOBS("250 concave fills, and every point moves"),
  GLASS("600 translucent strokes; some cross themselves"),
  DASHES("The same lines, opaque and dashed"),
  NEON("wires, with a halo under each"),
  ART("A drawing of curved shapes; the camera zooms");

  final String work;

  GameScene(String work) {
    this.work = work;
  }

  String workload() {
    return name().toLowerCase(Locale.ROOT);
  }

  Show show(Settings settings) {
    return switch (this) {
      case WIRES -> new Stage(Outlines.jagged(2500), Look.of(2, Trait.CLOSED), Motion.TRANSFORMS);
      case DISCS ->
          new Stage(Outlines.discs(2500), Look.of(0, Trait.CLOSED, Trait.FILLED), Motion.NONE);
      case SHIPS ->
          new Stage(
              Outlines.jagged(1500), Look.of(2, Trait.CLOSED, Trait.FILLED), Motion.TRANSFORMS);
      case BLOBS ->
          new Stage(Outlines.blobs(250), Look.of(0, Trait.CLOSED, Trait.FILLED), Motion.RIPPLES);
      case GLASS -> new Stage(strands(), Look.of(9, Trait.TRANSLUCENT), Motion.NONE);
      case DASHES -> new Stage(strands(), Look.of(3, Trait.DASHED), Motion.NONE);
      case NEON ->
          new Stage(Outlines.jagged(2500), Look.of(2, Trait.CLOSED, Trait.HALO), Motion.TRANSFORMS);
      case ART -> new Artwork(settings.svg(), settings.warnings());
    };
  }

  /** They turn sharply enough for some to cross themselves. */
  static Polylines strands() {
    return Polylines.wandering(
        600, 40, 11, 0.8f, new Rectangle(0, 0, Harness.WIDTH, Harness.HEIGHT));
  }
}
