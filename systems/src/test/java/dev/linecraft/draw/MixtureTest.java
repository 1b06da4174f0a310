package dev.linecraft.draw;

import dev.linecraft.support.EachContext;
import dev.linecraft.support.InContexts;
import dev.linecraft.support.Look;
import dev.linecraft.support.Picture;
import dev.linecraft.support.WorldCanvas;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@InContexts
class MixtureTest {
  private static final int COUNT = 60;

  @ParameterizedTest
  @ValueSource(ints = {120, 300})
  void overlappingEntitiesLookAsIfDrawnOneAtATime(int size) {
    try (WorldCanvas canvas = new WorldCanvas(EachContext.profile(), size, size)) {
      Random random = new Random(size);
      int[] entities =
          IntStream.range(0, COUNT)
              .map(i -> Look.inMixture(i, COUNT).addTo(canvas.lines, random, size, size))
              .toArray();
      canvas.frame(0.1f);
      Picture together = canvas.frame();

      IntStream.of(entities).forEach(entity -> canvas.lines.edit(entity).active(false));
      canvas.frame().assertNoInk("with none active");
      for (int entity : entities) {
        canvas.lines.edit(entity).active(true);
        canvas.world.process();
        canvas.lines.edit(entity).active(false);
      }
      WorldCanvas.assertSame(together, Picture.of(canvas.screen), "in one draw");
    }
  }
}
