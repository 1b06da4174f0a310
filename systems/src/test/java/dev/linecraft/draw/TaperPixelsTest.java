package dev.linecraft.draw;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linecraft.support.EachContext;
import dev.linecraft.support.InContexts;
import dev.linecraft.support.Picture;
import dev.linecraft.support.SceneCanvas;
import dev.linecraft.support.Taper;
import dev.linecraft.support.WorldCanvas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A line that tapers between round caps has the outline of a disc swept along it. */
@InContexts
class TaperPixelsTest {
  @Test
  void theSidesAreTangentToBothCaps() {
    try (SceneCanvas scene = new SceneCanvas("steep-taper-round-cap")) {
      assertSweptDisc(new Taper(70, 150, 7, 190, 150, 70, 1), scene.canvas.frame(), 0.5, 1);
    }
  }

  @ParameterizedTest
  @MethodSource("dev.linecraft.support.Taper#steep")
  void soTheyAreEitherWayAndOverSeveralSegments(Taper taper) {
    try (WorldCanvas canvas = new WorldCanvas(EachContext.profile(), Taper.SIZE, Taper.SIZE)) {
      int entity = taper.addTo(canvas.lines).id();
      assertSweptDisc(taper, canvas.frame(), 1, 0);
      canvas.lines.stroke(entity).color(1, 1, 1, 0.6f);
      assertSweptDisc(taper, canvas.frame(), 0.6, 0);
    }
  }

  private static void assertSweptDisc(Taper taper, Picture picture, double inside, double outside) {
    assertThat(taper.misjudged(1, (x, y) -> Math.abs(picture.ink(x, y) - inside) < 0.02))
        .as("pixels that lack the line's ink, or have it outside")
        .isEmpty();
    assertThat(taper.misjudged(1, (x, y) -> Math.abs(picture.ink(x, y) - outside) > 0.02))
        .as("pixels with some ink outside")
        .isEmpty();
  }
}
